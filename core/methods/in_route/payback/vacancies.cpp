#include "core/methods/in_route/payback/vacancies.h"

namespace reslot {

Vacancies::Vacancies(const Stock& stock, const Rules& rules, const Passings& passings)
    : stock_(stock), rules_(rules), passings_(passings), byLane_(stock.floor().lanes().size()) {}

void Vacancies::promise(SlotId slot, const Holding& load) {
    const std::span<Vacancy> vacancies = in(stock_.floor().laneOf(slot));
    std::ranges::find(vacancies, slot, &Vacancy::slot)->fillWith(load);
}

std::span<Vacancies::Vacancy> Vacancies::in(LaneId lane) {
    if (byLane_[lane]) {
        return *byLane_[lane];
    }
    std::vector<Vacancy>& vacancies = byLane_[lane].emplace();
    const Floor& floor = stock_.floor();
    int placesLeft = passings_.enters(lane) ? stock_.freePlaces(lane) : 0;
    for (std::size_t bays = 0; placesLeft > 0; ++bays) {
        const SpotId spot = floor.spotAtDepth(lane, bays);
        const std::optional<Passing> passing = passings_.at(spot);
        for (const SlotId slot : floor.slotsOf(spot)) {
            const int places = stock_.freePlaces(slot);
            placesLeft -= places;
            if (places > 0 && passing && rules_.isOpen(slot)) {
                // Weights and volumes are checked one load at a time.
                vacancies.push_back({slot, floor.depthOf(slot), *passing,
                                     rules_.haveLoadLimits() ? 1 : places, stock_.unreservedUnits(slot)});
            }
        }
    }
    return vacancies;
}

} // namespace reslot
