#include "core/methods/in_route/payback/wanted_plan.h"

#include "core/methods/slotting/search/lane_annealer.h"
#include "core/model/run_settings.h"

namespace reslot {
namespace {

/// What sells together takes far more tours to learn than what sells.
constexpr std::size_t mostPicksKept = 200'000;
constexpr std::size_t mostToursKept = 10'000;
/// With less evidence the search would fit chance.
constexpr std::size_t leastPicksPerSku = 10;
constexpr int toursPerRound = 500;
constexpr std::size_t stepsPerPick = 2;
/// Warm enough for single SKUs to change their minds, and cool enough to keep the groups.
constexpr double firstHeat = 0.5;
constexpr double lastHeat = 0.02;
/// The oldest tour counts about a tenth.
constexpr double recency = 2.3;

SlotCosts costsOn(const TourSet& tours, const PolicyContext& context) {
    // Without sizes or an arrangement the costs read only the tours.
    const Orders noOrders(Catalog(), Orders::Parts{});
    const SlottingProblem problem{context.stock.floor(),
                                  context.rules,
                                  noOrders.catalog(),
                                  noOrders,
                                  0,
                                  tours.skus().size(),
                                  context.settings,
                                  {}};
    return {problem, tours, SlotCosts::pullFor(tours, problem)};
}

} // namespace

struct WantedPlan::Round {
    Round(const PolicyContext& context, TourSet latest, const Plan& today, const Plan& start,
          Metres leastGainPerTour, Router& router, Random random)
        : tours(std::move(latest)), costs(costsOn(tours, context)),
          model(LaneModel::fit(tours, start, router)),
          limit(today, {}, tours, {today.size(), leastGainPerTour * static_cast<double>(tours.size())},
                start),
          annealer(context.rules, tours, model, costs, start, random, &limit) {}

    TourSet tours;
    SlotCosts costs;
    LaneModel model;
    MoveLimit limit;
    LaneAnnealer annealer;
};

bool WantedPlan::suits(const PolicyContext& context) {
    const Floor& floor = context.stock.floor();
    // A round begins by going through every place, and through every lane for every tour.
    constexpr std::size_t mostPlaces = 200'000;
    constexpr std::size_t mostLanes = 1000;
    std::size_t places = 0;
    std::ranges::for_each(floor.allSlots().toVector(), [&](SlotId slot) { places += floor.placesIn(slot); });
    return places <= mostPlaces && floor.lanes().size() <= mostLanes && !context.rules.haveSizes() &&
           !context.rules.arrangement().isAnyInForce() &&
           !(context.stock.isCounted() && floor.layout().unitsPerSlot > 0);
}

WantedPlan::WantedPlan(const PolicyContext& context, Router& router)
    : context_(context), floor_(context.stock.floor()), router_(router) {}

WantedPlan::~WantedPlan() = default;

void WantedPlan::observe(std::span<const SkuId> tour) {
    tours_.emplace_back(tour.begin(), tour.end());
    picksKept_ += tour.size();
    while (picksKept_ > mostPicksKept || tours_.size() > mostToursKept) {
        picksKept_ -= tours_.front().size();
        tours_.pop_front();
    }
}

std::vector<SkuId> WantedPlan::search(std::size_t picks, Metres leastGainPerTour) {
    if (toursInRound_ == 0) {
        startRound(leastGainPerTour);
    }
    const double heat =
        firstHeat * std::pow(lastHeat / firstHeat, static_cast<double>(toursInRound_) / toursPerRound);
    for (std::size_t step = 0; round_ && step < stepsPerPick * picks; ++step) {
        round_->annealer.step(heat);
    }
    toursInRound_ = (toursInRound_ + 1) % toursPerRound;
    std::vector<SkuId> changed;
    if (toursInRound_ == 0 && round_) {
        const Plan& found = round_->annealer.plan();
        std::ranges::copy_if(found.ids().toVector(), std::back_inserter(changed),
                             [&](SkuId sku) { return !wants(sku, floor_.laneOf(found[sku])); });
        plan_ = found;
        round_.reset();
    }
    return changed;
}

void WantedPlan::startRound(Metres leastGainPerTour) {
    const std::size_t skuCount = context_.stock.skus().size();
    Plan now = picksKept_ < leastPicksPerSku * skuCount ? Plan() : today();
    if (now.size() == 0) {
        return;
    }
    const Plan start = plan_.size() > 0 ? plan_ : now;
    // A SKU that has reached its lane owes no further move, whichever slot it found there.
    for (const SkuId sku : now.ids()) {
        if (floor_.laneOf(now[sku]) == floor_.laneOf(start[sku])) {
            now[sku] = start[sku];
        }
    }
    TourSet::Builder latest;
    std::ranges::for_each(tours_, [&](const std::vector<SkuId>& tour) { latest.add(tour); });
    round_ = std::make_unique<Round>(
        context_, weighedByAge(std::move(latest).build(skuCount), recency), now, start, leastGainPerTour,
        router_, Random(context_.settings[setting::seed], RandomStream::Policy, ++rounds_));
}

Plan WantedPlan::today() const {
    Plan plan = context_.stock.homes();
    std::vector<SlotId> spare;
    for (const SlotId slot : floor_.allSlots()) {
        spare.insert(spare.end(), context_.stock.freePlaces(slot), slot);
    }
    for (SlotId& slot : plan) {
        if (slot == noSlot && spare.empty()) {
            return {};
        }
        if (slot == noSlot) {
            slot = spare.back();
            spare.pop_back();
        }
    }
    return plan;
}

} // namespace reslot
