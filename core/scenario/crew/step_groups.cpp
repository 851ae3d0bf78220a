#include "core/scenario/crew/step_groups.h"

#include <algorithm>
#include <numeric>

namespace reslot {

namespace {

/// The groups that nobody has been given yet, the best first.
class OpenGroups {
public:
    OpenGroups(std::span<const StepGroup> groups, const Floor& floor)
        : groups_(groups), floor_(floor), left_(groups.size()) {
        std::iota(left_.begin(), left_.end(), 0);
    }

    bool isEmpty() const { return left_.empty(); }

    Seconds time() const {
        Seconds all = 0;
        std::ranges::for_each(left_, [&](std::size_t group) { all += groups_[group].time; });
        return all;
    }

    /// No more than fits into `length`, and nothing more once it is `enough`.
    PersonsEvening takeFor(Seconds length, Seconds enough) {
        PersonsEvening work;
        Seconds busy = 0;
        const auto fits = [&](std::size_t group) {
            return busy == 0 || (busy < enough && busy + groups_[group].time <= length);
        };
        for (bool isAreaFinished = true; isAreaFinished && !isEmpty() && fits(left_.front());) {
            GroupList& taken = work.emplace_back();
            for (const std::size_t group : inAreaOf(groups_[left_.front()])) {
                if (fits(group)) {
                    taken.push_back(group);
                    busy += groups_[group].time;
                    std::erase(left_, group);
                } else {
                    isAreaFinished = false;
                }
            }
        }
        return work;
    }

private:
    /// Those that need all its zones go first, since the others fit into other areas too.
    GroupList inAreaOf(const StepGroup& first) const {
        GroupList found = left_;
        std::erase_if(found, [&](std::size_t group) {
            const std::set<std::uint32_t>& zones = groups_[group].zones;
            // More than two zones are no area to keep to, so only those that have to are done there.
            return !std::ranges::includes(first.zones, zones) ||
                   (first.zones.size() > 2 && zones.size() <= 2);
        });
        std::ranges::stable_sort(found, {}, [&](std::size_t group) {
            return std::pair(
                first.zones.size() - groups_[group].zones.size(),
                floor_.distance(floor_.spotOf(first.farthest), floor_.spotOf(groups_[group].farthest)));
        });
        return found;
    }

    std::span<const StepGroup> groups_;
    const Floor& floor_;
    GroupList left_;
};

} // namespace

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

std::vector<std::vector<PersonsEvening>> eveningsFor(std::span<const StepGroup> groups, std::size_t people,
                                                     Seconds length, const Floor& floor) {
    std::vector<std::vector<PersonsEvening>> evenings;
    for (OpenGroups open(groups, floor); !open.isEmpty();) {
        std::vector<PersonsEvening>& evening = evenings.emplace_back();
        while (evening.size() < people && !open.isEmpty()) {
            // The last evening's work is shared evenly.
            evening.push_back(
                open.takeFor(length, open.time() / static_cast<double>(people - evening.size())));
        }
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
