#include "core/model/floor/floor_settings.h"

#include "core/base/settings/lists.h"

namespace reslot {

SettingList gridSettings() {
    return {&setting::aisles, &setting::bays, &setting::levels, &setting::blocks};
}

SettingList floorSettings() {
    using namespace setting;
    SettingList all = gridSettings();
    all.insert(all.end(), {&skusPerSlot, &unitsPerSlot, &aislePitch, &bayWidth, &endGap, &depotAisle,
                           &depotCrossAisle, &aisleGaps, &aisleBays, &crossAisleWidths});
    return all;
}

Layout spacingFrom(const Settings& settings) {
    std::vector<int> aisleBays;
    std::ranges::transform(numbersIn(settings, setting::aisleBays), std::back_inserter(aisleBays),
                           [](double bays) { return static_cast<int>(bays); });
    return {.skusPerSlot = settings[setting::skusPerSlot],
            .unitsPerSlot = settings[setting::unitsPerSlot],
            .aislePitch = settings[setting::aislePitch],
            .bayWidth = settings[setting::bayWidth],
            .endGap = settings[setting::endGap],
            .depotAisle = settings[setting::depotAisle] - 1,
            .depotCrossAisle = settings[setting::depotCrossAisle],
            .aisleGaps = listIn<Metres>(settings, setting::aisleGaps),
            .crossAisleWidths = listIn<Metres>(settings, setting::crossAisleWidths),
            .aisleBays = aisleBays};
}

Layout layoutFrom(const Settings& settings) {
    Layout layout = spacingFrom(settings);
    layout.aisles = settings[setting::aisles];
    layout.bays = settings[setting::bays];
    layout.levels = settings[setting::levels];
    layout.blocks = settings[setting::blocks];
    return layout;
}

} // namespace reslot
