#include "core/methods/in_route/payback/detours.h"

namespace reslot {
namespace {

struct Errand {
    SlotId via{};
    Metres saving = 0;
};

/// The slot nearest to the lane's entrance that has room for the SKU, or noSlot.
SlotId roomFor(const Wish& wish, const PaybackState& state) {
    const Stock& stock = state.stock;
    const Floor& floor = stock.floor();
    const Units load = stock.holdingsOf(wish.sku).front().fullSize();
    for (std::size_t bays = 0; stock.freePlaces(wish.lane) > 0 && bays < floor.spotsOf(wish.lane).size();
         ++bays) {
        for (const SlotId slot : floor.slotsOf(floor.spotAtDepth(wish.lane, bays))) {
            if (stock.freePlaces(slot) > 0 && stock.unreservedUnits(slot) >= load &&
                state.rules.isOpen(slot) && state.rules.allow(wish.sku, slot, stock.skusIn(slot))) {
                return slot;
            }
        }
    }
    return noSlot;
}

/// For the best wishes of which the tour passes one end only.
std::vector<Errand> errandsOf(const PaybackState& state, const Passings& passings) {
    constexpr std::size_t wishesPerLane = 3;
    const Floor& floor = state.stock.floor();
    std::vector<Errand> errands;
    for (const LaneId lane : floor.lanes()) {
        const std::span<const Wish> wishes = state.wishes.firstWishesFor(lane);
        for (const Wish& wish : wishes.first(std::min(wishes.size(), wishesPerLane))) {
            const SlotId from = state.stock.homeOf(wish.sku);
            const SlotId to =
                passings.enters(lane) || passings.enters(floor.laneOf(from)) ? roomFor(wish, state) : noSlot;
            const bool passesSource = passings.at(floor.spotOf(from)).has_value();
            if (to != noSlot && passesSource != passings.at(floor.spotOf(to)).has_value()) {
                errands.push_back({passesSource ? to : from, wish.savingAt(floor.depthOf(to))});
            }
        }
    }
    return errands;
}

} // namespace

SlotId bestDetour(const PaybackState& state, const TourAhead& tour, const DetourTo& detourTo) {
    // Each costs a route.
    constexpr std::size_t mostTried = 8;
    std::vector<Errand> errands = errandsOf(state, tour.passings);
    std::ranges::stable_sort(errands, std::greater(), &Errand::saving);
    errands.resize(std::min(errands.size(), mostTried));
    Errand best{noSlot, state.pricer.handling()};
    for (const Errand& errand : errands) {
        if (const Metres net = errand.saving - detourTo(errand.via); net > best.saving) {
            best = {errand.via, net};
        }
    }
    return best.via;
}

} // namespace reslot
