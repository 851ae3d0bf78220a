#include "core/simulation/stations/station_design.h"

#include "core/simulation/stations/station_settings.h"

#include <algorithm>

namespace reslot {

Rack::Rack(std::size_t products, const Settings& settings)
    : binLength(settings[setting::binLength]), binHeight(settings[setting::binHeight]),
      speed(settings[setting::machineSpeed]), lift(settings[setting::liftSpeed]),
      grip(settings[setting::gripSeconds]),
      columns(settings[setting::rackColumns] > 0
                  ? settings[setting::rackColumns]
                  : std::max(std::lround(std::sqrt(static_cast<double>(products) * speed.value() /
                                                   binLength.value() * binHeight.value() / lift.value())),
                             1L)),
      rows((products + columns - 1) / columns) {}

Point Rack::pointOf(std::size_t cell) const {
    const std::size_t row = cell / columns;
    return {(static_cast<double>(cell % columns) + 0.5) * binLength,
            (static_cast<double>(row) + 0.5) * binHeight};
}

Seconds Rack::dualCycle() const {
    const auto [shorter, longer] = std::minmax(
        {static_cast<double>(columns) * binLength / speed, static_cast<double>(rows) * binHeight / lift});
    const double shape = shorter / longer;
    return longer / 30 * (40 + 15 * shape * shape - shape * shape * shape) + 4 * grip;
}

StationDesign::StationDesign(const Settings& settings, std::size_t products)
    : layout(settings[setting::stationLayout]),
      stations(layout == StationLayout::Single ? 1 : settings[setting::stations]),
      pickers(settings[setting::stationPickers]),
      rack(layout == StationLayout::Conveyor ? (products + stations - 1) / stations : products, settings),
      layers(settings[setting::faceLayers]), perLine(settings[setting::lineSeconds]),
      pickerSpeed(settings[setting::pickerSpeed]),
      perBin(settings[setting::reshuffleSeconds] > 0 ? settings[setting::reshuffleSeconds]
                                                     : rack.dualCycle()),
      bufferTotes(settings[setting::bufferTotes]),
      perLeg(settings[setting::stationSpacing] / settings[setting::conveyorSpeed]),
      perTote(rack.binLength / settings[setting::conveyorSpeed]), overlap(settings[setting::overlap]),
      realPositions(settings[setting::realPositions]), sharedBatches(settings[setting::sharedBatches]) {}

StationDesign StationDesign::withFixedStorage() const {
    StationDesign fixed = *this;
    fixed.layout = stations > 1 ? StationLayout::Conveyor : layout;
    fixed.overlap = fixed.realPositions = fixed.sharedBatches = false;
    fixed.kept = 0;
    fixed.batch = 1;
    fixed.isFixed = true;
    return fixed;
}

Point StationDesign::pointOf(std::size_t place) const {
    const std::size_t column = place / layers;
    return {(static_cast<double>(column) + 0.5) * rack.binLength,
            (static_cast<double>(place % layers) + 0.5) * rack.binHeight};
}

} // namespace reslot
