#include "core/evaluation/saving_tracker.h"

#include "core/base/errors.h"

namespace reslot {

SavingTracker::SavingTracker(const WorkModel& model, const Setup& setup, const Stock& today,
                             const Orders& orders, Periods periods, std::stop_token stop)
    : model_(model), setup_(setup), orders_(orders), periods_(std::move(periods)), stop_(std::move(stop)),
      run_(model, withoutNewcomers(today, setup), orders, periods_.all()) {
    if (keepsTours()) {
        keepTours();
    } else {
        now_ = measure(model_, run_.picker().warehouse().stock(), orders_, periods_, {stop_});
    }
    before_ = inAll();
}

Measurement SavingTracker::inAll() const {
    Measurement all = now_;
    if (keepsTours()) {
        periods_.scaleUp(all.work);
    }
    return all;
}

bool SavingTracker::keepsTours() const {
    const RefillRule& refills = model_.refills;
    const bool areRefillsByTheUnit =
        refills.when == Refilling::WhenEmpty && refills.count == RefillCount::InTheLongRun;
    return !dependsOnSlots(model_.batching.rule) && model_.batching.cartUnits == 0 &&
           (!model_.rules->haveSizes() || areRefillsByTheUnit);
}

void SavingTracker::keepTours() {
    now_ = {model_.labour, std::vector<Work>(periods_.size())};
    const Waves waves = periods_.wavesOf(orders_, model_.batching);
    TourSet::Builder skus;
    for (std::size_t wave = 0; wave < waves.size(); ++wave) {
        throwIfCancelled(stop_);
        const std::vector<Batch>& batches = run_.batchesOf(waves[wave], stop_);
        for (std::size_t tour = 0; tour < batches.size(); ++tour) {
            tours_.push_back({batches[tour], periods_.periodOfTour(tour, batches.size(), waves[wave]),
                              run_.pick(batches[tour])});
            now_.work[tours_.back().period] += tours_.back().work;
            skus.add(batches[tour].lines);
        }
    }
    skusOfTours_ = std::move(skus).build(setup_.catalog.size());
}

void SavingTracker::pickAgainToursWith(std::span<const SkuId> skus) {
    std::vector<bool> isDone(tours_.size());
    for (const SkuId sku : skus) {
        throwIfCancelled(stop_);
        for (const std::uint32_t number : skusOfTours_.toursWith(sku)) {
            if (!isDone[number]) {
                isDone[number] = true;
                KeptTour& tour = tours_[number];
                const Work work = run_.pick(tour.batch);
                now_.work[tour.period] += work - std::exchange(tour.work, work);
            }
        }
    }
}

Saving SavingTracker::savingOf(const Stock& planned) {
    Warehouse& warehouse = run_.picker().warehouse();
    const bool hasNewcomers =
        !setup_.rules.haveSizes() && std::ranges::any_of(planned.skus().toVector(), [&](SkuId sku) {
            return setup_.startingStock.policy.homeOf(sku) == noSlot && planned.homeOf(sku) != noSlot;
        });
    const std::vector<SkuId> moved = hasNewcomers ? warehouse.rearrangeAs(withoutNewcomers(planned, setup_))
                                                  : warehouse.rearrangeAs(planned);
    if (keepsTours()) {
        pickAgainToursWith(moved);
    } else if (!moved.empty()) {
        now_ = measure(model_, warehouse.stock(), orders_, periods_, {stop_});
    }
    return savingBetween(before_, inAll());
}

std::size_t SavingTracker::plansAffordable() const {
    // Counted in picks and not by the clock, so that the figures are the same on every machine.
    constexpr std::int64_t picksASecond = 10'000'000;
    constexpr std::int64_t slownessOfASlowRouter = 50;
    const bool isSlow = model_.hasSlowRouter();
    if (dependsOnSlots(model_.batching.rule)) {
        return 0;
    }
    if (keepsTours() && !isSlow && model_.pickFrom == PickFrom::Nearest) {
        return std::numeric_limits<std::size_t>::max();
    }
    return picksASecond / (isSlow || model_.pickFrom == PickFrom::Best ? slownessOfASlowRouter : 1) /
           (1 +
            before_.total().picks * periods_.ordersMeasured() / std::max<std::size_t>(orders().size(), 1));
}

} // namespace reslot
