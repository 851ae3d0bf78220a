#include "core/scenario/crew/step_groups.h"

#include <algorithm>
#include <numeric>

namespace reslot {

std::vector<StepGroup> groupsOf(std::span<const CrewStep> steps, const Setup& setup) {
    std::vector<StockMove> moves(steps.size());
    std::ranges::transform(steps, moves.begin(), &CrewStep::move);
    const std::vector<std::size_t> numbers = groupsOfLinked(moves);
    const Floor& floor = *setup.floor;
    std::vector<StepGroup> groups;
    for (std::size_t step = 0; step < steps.size(); ++step) {
        groups.resize(std::max(groups.size(), numbers[step] + 1));
        StepGroup& group = groups[numbers[step]];
        group.steps.push_back(step);
        group.time += steps[step].time;
        for (const SlotId slot : {moves[step].from, moves[step].to}) {
            if (slot == noSlot) {
                continue;
            }
            group.zones.insert(setup.pickZones.ofSlot[slot]);
            if (group.farthest == noSlot ||
                floor.distanceFromDepot(slot) > floor.distanceFromDepot(group.farthest)) {
                group.farthest = slot;
            }
        }
    }
    return groups;
}

std::vector<std::vector<GroupList>> eveningsFor(std::span<const StepGroup> groups, std::size_t people,
                                                Seconds length, const Floor& floor) {
    std::vector<std::vector<GroupList>> evenings;
    GroupList left(groups.size());
    std::iota(left.begin(), left.end(), 0);
    while (!left.empty()) {
        const StepGroup& first = groups[left.front()];
        std::stable_sort(left.begin() + 1, left.end(), [&](std::size_t one, std::size_t other) {
            const auto remoteness = [&](const StepGroup& group) {
                const auto elsewhere = std::ranges::count_if(
                    group.zones, [&](std::uint32_t zone) { return !first.zones.contains(zone); });
                return std::tuple(elsewhere, first.zones.size() - (group.zones.size() - elsewhere),
                                  floor.distance(floor.spotOf(first.farthest), floor.spotOf(group.farthest)));
            };
            return remoteness(groups[one]) < remoteness(groups[other]);
        });
        std::vector<GroupList>& evening = evenings.emplace_back(people);
        std::vector<Seconds> busy(people);
        GroupList later;
        for (const std::size_t group : left) {
            const auto person = static_cast<std::size_t>(std::ranges::min_element(busy) - busy.begin());
            if (evening[person].empty() || busy[person] + groups[group].time <= length) {
                evening[person].push_back(group);
                busy[person] += groups[group].time;
            } else {
                later.push_back(group);
            }
        }
        std::erase(evening, GroupList());
        left = std::move(later);
        std::ranges::sort(left);
    }
    return evenings;
}

std::vector<std::vector<GroupList>> partsByWorth(std::span<const StepGroup> groups, std::size_t partCount) {
    Seconds total = 0;
    std::ranges::for_each(groups, [&total](const StepGroup& group) { total += group.time; });
    const Seconds stretchLength = std::clamp<Seconds>(total / 5, oneHour / 2, 4 * oneHour);
    std::vector<std::vector<GroupList>> parts;
    Seconds inStretch = 0;
    Seconds done = 0;
    for (std::size_t group = 0; group < groups.size(); ++group) {
        const Seconds endOfPart = total * static_cast<double>(parts.size()) / static_cast<double>(partCount);
        if (parts.empty() || (parts.size() < partCount && done + groups[group].time / 2 > endOfPart)) {
            parts.emplace_back();
        }
        if (parts.back().empty() || inStretch >= stretchLength) {
            parts.back().emplace_back();
            inStretch = 0;
        }
        parts.back().back().push_back(group);
        inStretch += groups[group].time;
        done += groups[group].time;
    }
    return parts;
}

} // namespace reslot
