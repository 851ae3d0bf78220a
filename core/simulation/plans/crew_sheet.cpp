#include "core/simulation/plans/crew_sheet.h"

#include "core/base/words.h"
#include "core/scenario/crew/walking_order.h"
#include "core/simulation/plans/sheet_settings.h"

#include <algorithm>
#include <numeric>

namespace reslot {

namespace {

class SheetArranger {
public:
    SheetArranger(const MovePlan& plan, const StopValue& upTo)
        : setup_(*plan.setup), steps_(plan.stepsTo(upTo)), stops_(plan.sheets[upTo.sheet].stops),
          groups_(groupsOf(steps_, setup_)), isTaken_(steps_.size()) {}

    CrewSheet byEvenings(std::size_t people, Seconds length) && {
        for (const std::vector<PersonsEvening>& evening :
             eveningsFor(groups_, people, length, *setup_.floor)) {
            int person = 0;
            for (const PersonsEvening& work : evening) {
                sheet_.parts.push_back({sheet_.evenings, person++});
                std::vector<std::string> areas;
                for (const GroupList& some : work) {
                    addToPart(some);
                    areas.push_back(areaOf(some));
                }
                sheet_.parts.back().area =
                    std::accumulate(areas.begin() + 1, areas.end(), areas.front(),
                                    [](const std::string& before, const std::string& next) {
                                        return say("%1; then %2", before, next);
                                    });
            }
            ++sheet_.evenings;
        }
        if (!steps_.empty()) {
            sheet_.noteOnEvenings = wordsOnEvenings(people, length);
        }
        return std::move(sheet_);
    }

    CrewSheet byWorth(std::size_t partCount) && {
        for (const std::vector<GroupList>& part : partsByWorth(groups_, partCount)) {
            sheet_.parts.emplace_back();
            GroupList all;
            for (const GroupList& stretch : part) {
                addToPart(stretch);
                all.insert(all.end(), stretch.begin(), stretch.end());
            }
            sheet_.parts.back().area = areaOf(all);
        }
        return std::move(sheet_);
    }

private:
    void addToPart(const GroupList& some) {
        for (const WalkedStep& walked : inWalkingOrder(some, groups_, steps_, setup_)) {
            isTaken_[walked.position] = true;
            for (; firstOpen_ < steps_.size() && isTaken_[firstOpen_]; ++firstOpen_) {
                stagesDone_ += steps_[firstOpen_].endsStage ? 1 : 0;
            }
            sheet_.steps.push_back({walked.step, sheet_.parts.size() - 1, walked.group,
                                    walked.mayStop ? &stops_[stagesDone_] : nullptr});
            sheet_.parts.back().time += walked.step.time;
            ++sheet_.parts.back().steps;
        }
    }

    std::string areaOf(const GroupList& some) const {
        std::set<SlotId> touched;
        for (const std::size_t group : some) {
            for (const std::size_t step : groups_[group].steps) {
                touched.insert({steps_[step].move.from, steps_[step].move.to});
            }
        }
        touched.erase(noSlot);
        const Floor& floor = *setup_.floor;
        std::set<std::uint32_t> zones;
        std::set<int> aisles;
        for (const SlotId slot : touched) {
            zones.insert(setup_.pickZones.ofSlot[slot]);
            aisles.insert(floor.aisleOf(floor.laneOf(slot)));
        }
        if (setup_.pickZones.names.size() > 1) {
            std::string names;
            for (const std::uint32_t zone : zones) {
                names += (names.empty() ? "" : ", ") + setup_.pickZones.names[zone];
            }
            return names;
        }
        return aisles.size() == 1 ? say("aisle %1", floor.aisleName(*aisles.begin()))
                                  : say("aisles %1 to %2", floor.aisleName(*aisles.begin()),
                                        floor.aisleName(*aisles.rbegin()));
    }

    std::string wordsOnEvenings(std::size_t people, Seconds length) const {
        const std::string words = say("With a crew of %1 and %2 h an evening, it takes %3.", people,
                                      roughly(length / oneHour), counted(sheet_.evenings, "evening"));
        const Seconds longest = std::ranges::max(sheet_.parts, {}, &CrewSheet::Part::time).time;
        return longest <= length
                   ? words
                   : words + ' ' +
                         say("Some linked moves cannot be left half done, and take up to %1 h at a stretch.",
                             roughly(longest / oneHour));
    }

    const Setup& setup_;
    std::span<const CrewStep> steps_;
    const std::vector<StopValue>& stops_;
    std::vector<StepGroup> groups_;
    std::vector<bool> isTaken_;

    std::size_t firstOpen_ = 0;
    std::size_t stagesDone_ = 0;
    CrewSheet sheet_;
};

} // namespace

CrewSheet crewSheetOf(const MovePlan& plan, const StopValue& upTo) {
    const Settings& settings = plan.setup->settings();
    const auto people = static_cast<std::size_t>(settings[setting::crewSize]);
    if (const double hours = settings[setting::eveningHours]; hours > 0) {
        return SheetArranger(plan, upTo).byEvenings(people, hours * oneHour);
    }
    return SheetArranger(plan, upTo).byWorth(std::max<std::size_t>(settings[setting::sheetParts], people));
}

} // namespace reslot
