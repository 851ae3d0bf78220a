#include "core/simulation/seasons/rails/rail_floor.h"

#include "core/simulation/seasons/common/season_settings.h"

namespace reslot {
namespace {

Millimetres toMillimetres(Metres length) {
    return static_cast<Millimetres>(std::lround(1000 * length.value()));
}

} // namespace

RailFloor::RailFloor(const Settings& settings)
    : racks_(settings[setting::racksPerSide]), railLength_(toMillimetres(settings[setting::railLength])),
      pitch_(toMillimetres(settings[setting::railPitch])),
      inner_(toMillimetres(settings[setting::middleAisle] / 2)),
      railStart_(inner_ + toMillimetres(settings[setting::railMargin])),
      outer_(2 * railStart_ - inner_ + railLength_), byAisleEnds_(settings[setting::byAisleEnds]) {}

Point RailFloor::pointOf(RailSpot spot) const {
    const int aisle = spot.lane / 2;
    return {toMetres(spot.lane % 2 == 0 ? -spot.out : spot.out), toMetres(pitch_) * aisle};
}

std::vector<Point> RailFloor::cornersBetween(RailSpot from, RailSpot to) const {
    if (from.lane / 2 == to.lane / 2 && !(from.lane == to.lane && goesByAnEnd(from, to))) {
        return {pointOf(to)};
    }
    const bool staysInWing = (from.lane ^ to.lane) % 2 == 0;
    const Millimetres crossing =
        staysInWing && 2 * outer_ - from.out - to.out < byInner(from, to) ? outer_ : inner_;
    const int wing = (from.out == 0 ? to : from).lane % 2;
    return {pointOf({from.lane / 2 * 2 + wing, crossing}), pointOf({to.lane / 2 * 2 + wing, crossing}),
            pointOf(to)};
}

} // namespace reslot
