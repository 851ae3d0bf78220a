#include "core/simulation/seasons/rails/reshuffle_route.h"

#include <algorithm>
#include <numeric>
#include <stdexcept>

namespace reslot {
namespace {

/// Takes out of both what stays: the sections of a longest common subsequence of their products.
void cancelWhatSlides(std::span<Hanging> before, std::span<Hanging> after) {
    const std::size_t row = after.size() + 1;
    std::vector<int> longest((before.size() + 1) * row);
    for (std::size_t a = before.size(); a-- > 0;) {
        for (std::size_t b = after.size(); b-- > 0;) {
            longest[a * row + b] = before[a].section.sku == after[b].section.sku
                                       ? longest[(a + 1) * row + b + 1] + 1
                                       : std::max(longest[(a + 1) * row + b], longest[a * row + b + 1]);
        }
    }
    for (std::size_t a = 0, b = 0; a < before.size() && b < after.size();) {
        if (before[a].section.sku == after[b].section.sku) {
            const Units staying = std::min(before[a].section.count, after[b].section.count);
            before[a++].section.count -= staying;
            after[b++].section.count -= staying;
        } else {
            if (longest[(a + 1) * row + b] >= longest[a * row + b + 1]) {
                ++a;
            } else {
                ++b;
            }
        }
    }
}

} // namespace

std::vector<Carry> carriesBetween(const Rails& before, const Rails& after, const RailFloor& floor) {
    std::vector<Hanging> sources = layOut(before, floor);
    std::vector<Hanging> targets = layOut(after, floor);
    std::span<Hanging> sourcesLeft = sources;
    std::span<Hanging> targetsLeft = targets;
    for (const RailId rail : before.ids()) {
        if (!before.on(rail).empty() && !after.on(rail).empty()) {
            cancelWhatSlides(sourcesLeft.first(before.on(rail).size()),
                             targetsLeft.first(after.on(rail).size()));
        }
        sourcesLeft = sourcesLeft.subspan(before.on(rail).size());
        targetsLeft = targetsLeft.subspan(after.on(rail).size());
    }
    for (std::vector<Hanging>* hangings : {&sources, &targets}) {
        std::erase_if(*hangings, [](const Hanging& one) { return one.section.count == 0; });
        std::ranges::stable_sort(
            *hangings, {}, [](const Hanging& one) { return std::pair(one.section.sku, one.section.count); });
    }
    std::vector<Carry> carries;
    auto source = sources.begin();
    auto target = targets.begin();
    while (source != sources.end() && target != targets.end() && source->section.sku == target->section.sku) {
        const Units count =
            carries
                .emplace_back(Carry{*source, *target, std::min(source->section.count, target->section.count)})
                .count;
        source->section.count -= count;
        target->section.count -= count;
        source += source->section.count == 0 ? 1 : 0;
        target += target->section.count == 0 ? 1 : 0;
    }
    if (source != sources.end() || target != targets.end()) {
        throw std::logic_error("a reshuffle would gain or lose garments");
    }
    return carries;
}

std::int64_t reshuffleRoute(std::span<const Carry> carries, const RailFloor& floor, Units limit,
                            std::vector<ReshuffleStop>* stops) {
    std::vector<std::size_t> waiting(carries.size());
    std::iota(waiting.begin(), waiting.end(), 0);
    std::vector<std::size_t> inHand;
    Units load = 0;
    std::int64_t length = 0;
    RailSpot at;
    while (!waiting.empty() || !inHand.empty()) {
        ReshuffleStop next;
        Millimetres least = std::numeric_limits<Millimetres>::max();
        const auto consider = [&](std::size_t carry, bool isPickUp) {
            const Hanging& hanging = isPickUp ? carries[carry].from : carries[carry].to;
            for (const RailSpot end :
                 {RailSpot{hanging.lane, hanging.from}, RailSpot{hanging.lane, hanging.to}}) {
                if (const Millimetres away = floor.distance(at, end); away < least) {
                    least = away;
                    next = {end, carry, isPickUp};
                }
            }
        };
        std::ranges::for_each(inHand, [&](std::size_t carry) { consider(carry, false); });
        if (load < limit) {
            std::ranges::for_each(waiting, [&](std::size_t carry) { consider(carry, true); });
        }
        std::erase(next.isPickUp ? waiting : inHand, next.carry);
        if (next.isPickUp) {
            inHand.push_back(next.carry);
        }
        load += (next.isPickUp ? 1 : -1) * carries[next.carry].count;
        length += least;
        at = next.spot;
        if (stops != nullptr) {
            stops->push_back(next);
        }
    }
    return length + floor.distance(at, {});
}

} // namespace reslot
