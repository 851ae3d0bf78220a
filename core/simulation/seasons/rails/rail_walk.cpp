#include "core/simulation/seasons/rails/rail_walk.h"

#include <algorithm>
#include <utility>

namespace reslot {

RailWalk::Nearest RailWalk::nearestTo(RailSpot at) const {
    Nearest nearest;
    if (const std::vector<Stop>& stops = lanes_[at.lane]; !stops.empty() && !floor_.walksByAisleEnds()) {
        // The distance and the index in one number, so that the loop has no branch to mispredict.
        std::uint64_t least = std::numeric_limits<std::uint64_t>::max();
        for (std::size_t index = 0; index < stops.size(); ++index) {
            const auto away = static_cast<std::uint64_t>(
                std::min(std::abs(stops[index].from - at.out), std::abs(stops[index].to - at.out)));
            least = std::min(least, away << 32U | index);
        }
        const Stop& stop = stops[static_cast<std::uint32_t>(least)];
        const auto away = static_cast<Millimetres>(least >> 32U);
        nearest = {away,
                   {at.lane, std::abs(stop.from - at.out) == away ? stop.from : stop.to},
                   static_cast<std::uint32_t>(least)};
        if (away <= floor_.leastToLeave(at)) {
            return nearest;
        }
    }
    for (int lane = 0; lane < lanesUsed_; ++lane) {
        const std::vector<Stop>& stops = lanes_[lane];
        if ((lane == at.lane && !floor_.walksByAisleEnds()) || stops.empty()) {
            continue;
        }
        // Another lane is entered at one of its ends, so only its two outermost points can be the nearest.
        const auto first = std::ranges::min_element(stops, {}, &Stop::from);
        const auto last = std::ranges::max_element(stops, {}, &Stop::to);
        for (const auto& [stop, out] : {std::pair(first, first->from), std::pair(last, last->to)}) {
            if (const Millimetres away = floor_.distance(at, {lane, out}); away < nearest.away) {
                nearest = {away, {lane, out}, static_cast<std::size_t>(stop - stops.begin())};
            }
        }
    }
    return nearest;
}

void RailPicking::open(const Rails& rails) {
    layOut(rails, floor_, hangings_);
    if (wanted_.size() != rails.skuCount()) {
        wanted_ = IdVector<SkuId, Units>(rails.skuCount());
        smallest_ = IdVector<SkuId, std::uint32_t>(rails.skuCount());
    }
    smallest_.fill(none);
    nextLarger_.resize(hangings_.size());
    for (std::uint32_t number = 0; number < hangings_.size(); ++number) {
        std::uint32_t* link = &smallest_[hangings_[number].section.sku];
        while (*link != none && hangings_[*link].section.count <= hangings_[number].section.count) {
            link = &nextLarger_[*link];
        }
        nextLarger_[number] = std::exchange(*link, number);
    }
}

void RailPicking::sendFor(SkuId sku) {
    if (const std::uint32_t number = smallest_[sku]; number != none) {
        walk_.add(hangings_[number], number);
    } else {
        shortUnits_ += wanted_[sku];
    }
}

Millimetres RailPicking::pick(OrderLines list, RailPath* path) {
    for (const OrderLine& line : list) {
        wanted_[line.sku] = line.units;
        sendFor(line.sku);
    }
    const auto take = [this](std::uint32_t number, bool atInnerEnd) {
        Hanging& hanging = hangings_[number];
        const SkuId sku = hanging.section.sku;
        const Units taken = std::min(wanted_[sku], hanging.section.count);
        const Millimetres width = (hanging.to - hanging.from) / hanging.section.count * taken;
        hanging.from += atInnerEnd ? width : 0;
        hanging.to -= atInnerEnd ? 0 : width;
        hanging.section.count -= taken;
        wanted_[sku] -= taken;
        if (hanging.section.count == 0) {
            smallest_[sku] = nextLarger_[number];
        }
        if (wanted_[sku] > 0) {
            sendFor(sku);
        }
    };
    return walk_.walk(take, path);
}

Millimetres RailPicking::probe(OrderLines list) {
    for (const OrderLine& line : list) {
        std::uint32_t number = smallest_[line.sku];
        if (number == none) {
            continue;
        }
        for (Units gone = line.units; nextLarger_[number] != none && gone >= hangings_[number].section.count;
             number = nextLarger_[number]) {
            gone -= hangings_[number].section.count;
        }
        walk_.add(hangings_[number], number);
    }
    return walk_.walk([](std::uint32_t, bool) {});
}

void RailPicking::close(Rails& rails) const {
    auto next = hangings_.begin();
    rails.recount([&next](const Section&) { return next++->section.count; });
}

Millimetres putAwayTour(const Rails& rails, const RailFloor& floor, RailPath* path) {
    RailWalk walk(floor);
    for (const Hanging& hanging : layOut(rails, floor)) {
        if (hanging.section.isFresh) {
            walk.add(hanging, 0);
        }
    }
    return walk.walk([](std::uint32_t, bool) {}, path);
}

} // namespace reslot
