#include "core/methods/slotting/search/lane_crowding.h"

#include "core/methods/slotting/plan/plan_walking.h"
#include "core/model/rules/crew_settings.h"
#include "core/model/run_settings.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace reslot {

namespace {

/// How tours go with today's slots, by a sample of the latest.
struct UsualTour {
    double lanesPerPick = 0;
    double metresPerPick = 0;
    double toursPerPick = 0;
};

UsualTour usualTourOf(const SlottingProblem& problem, const TourSet& tours) {
    constexpr std::size_t toursSampled = 1000;
    const std::size_t first = tours.size() - std::min(tours.size(), toursSampled);
    double picks = 1e-9;
    double lanes = 0;
    double count = 0;
    for (std::size_t tour = first; tour < tours.size(); ++tour) {
        std::set<LaneId> entered;
        for (const SkuId sku : tours.skusOf(tour)) {
            if (problem.today[sku] != noSlot) {
                entered.insert(problem.floor.laneOf(problem.today[sku]));
                picks += tours.weights()[tour];
            }
        }
        lanes += tours.weights()[tour] * static_cast<double>(entered.size());
        count += tours.weights()[tour];
    }
    return {lanes / picks,
            walkingFor(problem.today, tours, *problem.quickRouter(), first, tours.size()).value() / picks,
            count / picks};
}

} // namespace

double LaneCrowding::Terms::waitingAt(double busy) const {
    // It would be a half for equal stays and arrivals at random. Pickers who follow each other meet less
    // often than that.
    constexpr double variability = 0.3;
    // A crew is not endless, so its queue does not grow without bound. From here on it grows in a straight
    // line.
    constexpr double nearlyAlways = 0.8;
    const double chance = busy * chancePerSecond;
    const double curved = std::min(chance, nearlyAlways);
    const double staysAhead =
        curved / (1 - curved) + (chance - curved) / ((1 - nearlyAlways) * (1 - nearlyAlways));
    return walkingSpeed * busy * variability * staysAhead;
}

std::shared_ptr<const LaneCrowding::Terms> LaneCrowding::Terms::of(const SlottingProblem& problem,
                                                                   const TourSet& tours) {
    const Floor& floor = problem.floor;
    const Settings& settings = problem.settings;
    if (!isCrowded(floor, settings) || tours.pickCount() == 0) {
        return nullptr;
    }
    Terms terms{.floor = &floor,
                .picks = tours.weightedPicks(),
                .walkingSpeed = settings[setting::walkingSpeed].value()};
    const UsualTour usual = usualTourOf(problem, tours);
    const double perPick = settings[setting::pickSeconds].value();
    for (const LaneId lane : floor.lanes()) {
        const double metres =
            std::min(usual.lanesPerPick * floor.lengthOf(lane).value(), usual.metresPerPick);
        terms.secondsPerPick.append(settings[setting::narrowAisles] || floor.isNarrow(lane)
                                        ? perPick + metres / terms.walkingSpeed
                                        : 0);
    }

    // The crew is taken to be at work all the time. That time includes its waiting, here with the picks
    // spread evenly.
    const double picks = std::accumulate(terms.picks.begin(), terms.picks.end(), 0.0);
    const double work = std::max(picks * (perPick + usual.metresPerPick / terms.walkingSpeed +
                                          usual.toursPerPick * settings[setting::depotSeconds].value()),
                                 1.0);
    const int others = crewOn(floor, settings) - 1;
    double tooShort = work;
    double enough = work * (others + 1);
    for (int halving = 0; halving < 30; ++halving) {
        const double time = (tooShort + enough) / 2;
        terms.chancePerSecond = others / time;
        double waiting = 0;
        for (const double seconds : terms.secondsPerPick) {
            waiting += terms.waitingAt(seconds * picks / static_cast<double>(floor.lanes().size())) /
                       terms.walkingSpeed;
        }
        (work + waiting > time ? tooShort : enough) = time;
    }
    return std::make_shared<const Terms>(std::move(terms));
}

LaneCrowding::LaneCrowding(std::shared_ptr<const Terms> terms, const Plan& plan)
    : terms_(std::move(terms)), plan_(plan), picksIn_(terms_->secondsPerPick.size()) {
    for (const SkuId sku : plan.ids()) {
        addPicks(plan[sku], terms_->picks[sku]);
    }
}

void LaneCrowding::addPicks(SlotId slot, double picks) {
    if (slot != noSlot) {
        picksIn_[terms_->floor->laneOf(slot)] += picks;
    }
}

double LaneCrowding::cost() const {
    double all = 0;
    for (const LaneId lane : picksIn_.ids()) {
        all += costOf(lane, picksIn_[lane]);
    }
    return all;
}

double LaneCrowding::changeOfSwap(SkuId sku, SlotId to, SkuId displaced) const {
    const Floor& floor = *terms_->floor;
    const SlotId from = plan_[sku];
    if (from != noSlot && to != noSlot && floor.laneOf(from) == floor.laneOf(to)) {
        return 0;
    }
    const auto changeAt = [&](SlotId slot, double more) {
        if (slot == noSlot) {
            return 0.0;
        }
        const LaneId lane = floor.laneOf(slot);
        return costOf(lane, picksIn_[lane] + more) - costOf(lane, picksIn_[lane]);
    };
    return changeAt(to, picksCarriedBy(sku, displaced)) + changeAt(from, -picksCarriedBy(sku, displaced));
}

void LaneCrowding::swap(SkuId sku, SlotId to, SkuId displaced) {
    addPicks(to, picksCarriedBy(sku, displaced));
    addPicks(plan_[sku], -picksCarriedBy(sku, displaced));
    if (displaced != noSku) {
        plan_[displaced] = plan_[sku];
    }
    plan_[sku] = to;
}

} // namespace reslot
