#include "core/scenario/crew/walking_order.h"

#include "core/methods/slotting/moves/move_sheet.h"
#include "core/model/run_settings.h"

#include <algorithm>
#include <deque>

namespace reslot {

namespace {

class StepWalker {
public:
    explicit StepWalker(const Setup& setup) : setup_(setup), walk_(*setup.floor) {}

    void add(std::size_t group, std::span<const std::size_t> positions, std::span<const CrewStep> steps) {
        std::deque<WalkedStep>& left = groups_.emplace_back().left;
        for (const std::size_t position : positions) {
            left.push_back({steps[position], position, group});
            if (mayRideAlong(steps[position])) {
                CrewStep& lift = left.back().step;
                lift.time = lift.time / 2;
                WalkedStep put = left.back();
                put.step.from = lift.to = {Address::Kind::Trolley};
                put.step.limit.reset();
                left.push_back(put);
            }
        }
    }

    std::vector<WalkedStep> walk() && {
        while (!groups_.empty()) {
            take(std::ranges::min_element(groups_, {}, [this](const Progress& one) {
                const CrewStep& next = one.left.front().step;
                return std::pair(objectionTo(one),
                                 walk_.distanceTo(next.from.slot != noSlot ? next.from.slot : next.to.slot));
            }));
        }
        return std::move(walked_);
    }

private:
    struct Progress {
        std::deque<WalkedStep> left;
        bool isUnderWay = false;
        int loadsOnTrolley = 0;
    };
    /// From the slightest.
    enum class Objection : std::uint8_t { None, TrolleyIsFull, TooEarlyToBegin };

    bool mayRideAlong(const CrewStep& step) const {
        return step.task == CrewStep::Task::Move && step.from.isLocation() && step.to.isLocation() &&
               !step.needsForklift &&
               setup_.pickZones.ofSlot[step.from.slot] != setup_.pickZones.ofSlot[step.to.slot];
    }

    Objection objectionTo(const Progress& one) const {
        // Within one zone little walking is at stake, and places to stop are worth more.
        const bool hasZones = setup_.pickZones.names.size() > 1;
        const std::size_t mostUnderWay = hasZones ? 10 : 3;
        const std::size_t stepsBetweenStops = hasZones ? 16 : 4;
        const CrewStep& next = one.left.front().step;
        const bool isFull = next.to.isTrolley() && loadsOnTrolley_ > one.loadsOnTrolley &&
                            trolleyShare_ + next.shareOfTrolley > 1;
        if (!one.isUnderWay && (isFull || underWay_ >= mostUnderWay || sinceStop_ >= stepsBetweenStops)) {
            return Objection::TooEarlyToBegin;
        }
        return isFull ? Objection::TrolleyIsFull : Objection::None;
    }

    void take(std::vector<Progress>::iterator one) {
        const WalkedStep next = one->left.front();
        one->left.pop_front();
        walk_.goTo(next.step.from.slot);
        walk_.goTo(next.step.to.slot);
        const int loaded = (next.step.to.isTrolley() ? 1 : 0) - (next.step.from.isTrolley() ? 1 : 0);
        one->loadsOnTrolley += loaded;
        loadsOnTrolley_ += loaded;
        trolleyShare_ += loaded * next.step.shareOfTrolley;
        underWay_ += std::exchange(one->isUnderWay, true) ? 0 : 1;
        if (one->left.empty()) {
            groups_.erase(one);
            --underWay_;
        }
        // Two halves with nothing between them are one step again.
        if (!walked_.empty() && walked_.back().position == next.position) {
            walked_.back().step.to = next.step.to;
            walked_.back().step.time += next.step.time;
        } else {
            walked_.push_back(next);
        }
        walked_.back().mayStop = underWay_ == 0;
        sinceStop_ = underWay_ == 0 ? 0 : sinceStop_ + 1;
    }

    const Setup& setup_;
    CrewWalk walk_;
    std::vector<Progress> groups_;
    std::vector<WalkedStep> walked_;
    std::size_t underWay_ = 0;
    std::size_t sinceStop_ = 0;
    int loadsOnTrolley_ = 0;
    double trolleyShare_ = 0;
};

} // namespace

std::vector<WalkedStep> inWalkingOrder(const GroupList& some, std::span<const StepGroup> groups,
                                       std::span<const CrewStep> steps, const Setup& setup) {
    StepWalker walker(setup);
    std::ranges::for_each(some, [&](std::size_t group) { walker.add(group, groups[group].steps, steps); });
    return std::move(walker).walk();
}

void timeInWalkingOrder(std::span<CrewStep> steps, const Setup& setup) {
    const std::vector<StepGroup> groups = groupsOf(steps, setup);
    CrewWalk crew(*setup.floor);
    Metres arranged = 0;
    for (const std::vector<GroupList>& part : partsByWorth(groups, 1)) {
        for (const GroupList& stretch : part) {
            for (const WalkedStep& one : inWalkingOrder(stretch, groups, steps, setup)) {
                arranged += crew.goTo(one.step.from.slot);
                arranged += crew.goTo(one.step.to.slot);
            }
        }
    }
    Metres byStages = 0;
    std::ranges::for_each(steps, [&byStages](const CrewStep& step) { byStages += step.walked; });
    for (CrewStep& step : byStages > 0 ? steps : std::span<CrewStep>()) {
        const Metres saved = step.walked * (1 - arranged / byStages);
        step.walked -= saved;
        step.time -= saved / setup.settings()[setting::walkingSpeed];
    }
}

} // namespace reslot
