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

struct LaneCrowding final : AreaLoads::Terms {
    double costOf(std::uint32_t lane, double picksThere) const override {
        return waitingAt(picksThere * secondsPerPick[lane]);
    }
    /// As the walk that would take as long, if a lane is busy for so many seconds in all.
    double waitingAt(double busy) const;

    /// With its share of the walk through the lane. 0 for a wide lane.
    std::vector<double> secondsPerPick;
    double walkingSpeed = 1;
    /// The chance of finding another picker in a lane, for each second that it is busy.
    double chancePerSecond = 0;
};

double LaneCrowding::waitingAt(double busy) const {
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

} // namespace

std::shared_ptr<const AreaLoads::Terms> laneCrowdingOf(const SlottingProblem& problem, const TourSet& tours) {
    const Floor& floor = problem.floor;
    const Settings& settings = problem.settings;
    if (!isCrowded(floor, settings) || tours.pickCount() == 0) {
        return nullptr;
    }
    const auto made = std::make_shared<LaneCrowding>();
    LaneCrowding& terms = *made;
    terms.areaCount = floor.lanes().size();
    std::ranges::for_each(floor.allSlots().toVector(), [&](SlotId slot) {
        terms.areaOf.append(static_cast<std::uint32_t>(floor.laneOf(slot)));
    });
    terms.picks = linesOn(tours, problem);
    terms.walkingSpeed = settings[setting::walkingSpeed].value();
    const UsualTour usual = usualTourOf(problem, tours);
    const double perPick = settings[setting::pickSeconds].value();
    for (const LaneId lane : floor.lanes()) {
        const double metres =
            std::min(usual.lanesPerPick * floor.lengthOf(lane).value(), usual.metresPerPick);
        terms.secondsPerPick.push_back(settings[setting::narrowAisles] || floor.isNarrow(lane)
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
    return made;
}

} // namespace reslot
