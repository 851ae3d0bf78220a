#include "core/simulation/stations/station_run.h"

#include "core/base/errors.h"
#include "core/simulation/stations/conveyor.h"

#include <algorithm>
#include <utility>

namespace reslot {
namespace {

/// Batches are chosen from up to so many batches' worth of waiting orders.
constexpr std::size_t batchesToChooseFrom = 4;

class StationRun {
public:
    StationRun(const StationDesign& design, const StationDemand& demand, const StationTrial& trial,
               StationTrace* trace, const std::stop_token& stop)
        : design_(design), trial_(trial), trace_(trace), stop_(stop), horizon_(trial.warmup + trial.span),
          stream_(demand, trial.interval, Random(trial.seed, RandomStream::Orders, trial.replication)),
          random_(trial.seed, RandomStream::Stations, trial.replication), next_(stream_.next()),
          wanted_(demand.productCount()) {
        if (trace != nullptr) {
            trace->stations.resize(design.stations);
        }
        for (std::size_t station = 0; std::cmp_less(station, design.stations); ++station) {
            // On a conveyor the products are dealt out by rank, which evens out the work.
            const bool isShared = design.layout == StationLayout::Conveyor;
            std::vector<SkuId> assortment;
            for (std::size_t rank = isShared ? station : 0; rank < demand.productCount();
                 rank += isShared ? design.stations : 1) {
                assortment.push_back(demand.ranking()[rank]);
            }
            stations_.emplace_back(design, demand.productCount(), std::move(assortment), random_,
                                   trace != nullptr ? &trace->stations[station] : nullptr);
        }
        if (design.layout == StationLayout::Conveyor) {
            conveyor_.emplace(design, stations_,
                              Conveyor::Listener{
                                  [this](std::size_t, Station::Service service) { noteService(service); },
                                  [this](const StationOrder& order, Seconds done) { noteDone(order, done); }},
                              horizon_, trace);
        }
    }

    StationOutcome run() {
        for (Seconds now = 0; now <= horizon_ && done_ < trial_.mostOrders &&
                              (!waiting_.empty() || next_.arrival <= horizon_);) {
            throwIfCancelled(stop_);
            now = design_.isFixed ? serveOne() : serveBatch(now);
        }
        if (conveyor_ && done_ < trial_.mostOrders) {
            conveyor_->drain();
        }
        StationOutcome outcome{.figures = {},
                               .perOrder = (lastDone_ - trial_.warmup) /
                                           static_cast<double>(std::max<std::size_t>(done_, 1))};
        for (const StationFigureName& name : stationFigureNames) {
            outcome.figures[name.figure] = sums_[name.figure] / std::max(counts_[name.figure], 1.0);
        }
        using enum StationFigure;
        if (design_.isFixed) {
            outcome.figures[OnFace] = static_cast<double>(stations_.front().face().size());
        }
        outcome.figures[PickArea] = design_.faceLength(outcome.figures[OnFace]).value();
        outcome.figures[OrderService] = sums_[OrderService] / std::max(counts_[Response], 1.0);
        if (!conveyor_ || design_.isFixed) {
            outcome.figures[WorkerTime] = outcome.figures[OrderService];
        }
        outcome.figures[Finished] = static_cast<double>(done_);
        if (done_ == 0) {
            outcome.perOrder = trial_.span;
        }
        while (trace_ != nullptr && next_.arrival <= horizon_ && trial_.interval > 0) {
            admit();
        }
        return outcome;
    }

private:
    /// A figure counts if it was complete within the time that is measured.
    void note(StationFigure figure, Seconds value, Seconds time) { note(figure, value.value(), time); }

    void note(StationFigure figure, double value, Seconds time) {
        if (time > trial_.warmup && time <= horizon_) {
            sums_[figure] += value;
            ++counts_[figure];
        }
    }

    void noteService(Station::Service service) {
        note(StationFigure::OrderService, service.end - service.start, service.end);
    }

    void noteDone(const StationOrder& order, Seconds time) {
        note(StationFigure::Response, time - order.arrival, time);
        if (time > trial_.warmup && time <= horizon_) {
            ++done_;
            lastDone_ = std::max(lastDone_, time);
        }
        if (trace_ != nullptr) {
            trace_->completions.insert(std::ranges::upper_bound(trace_->completions, time), time);
        }
    }

    StationOrder admit() {
        if (trace_ != nullptr) {
            trace_->arrivals.push_back(next_.arrival);
        }
        return std::exchange(next_, stream_.next());
    }

    /// With fixed storage. Returns when it was begun.
    Seconds serveOne() {
        const StationOrder order = admit();
        if (conveyor_) {
            return conveyor_->release(order, order.arrival);
        }
        const Station::Service service = stations_.front().pick(order, order.arrival);
        noteService(service);
        noteDone(order, service.end);
        return service.start;
    }

    /// Returns when the next batch could be begun.
    Seconds serveBatch(Seconds now) {
        const std::size_t size = design_.layout == StationLayout::Parallel
                                     ? design_.shareOfBatch() * stations_.size()
                                     : design_.batch;
        const std::size_t pool = design_.sharedBatches ? batchesToChooseFrom * size : size;
        // Only the very last of the user's orders make a batch that is not full.
        while (next_.arrival < std::numeric_limits<Seconds>::infinity() &&
               (waiting_.size() < size || (waiting_.size() < pool && next_.arrival <= now))) {
            waiting_.push_back(admit());
        }
        const Seconds formed = waiting_.back().arrival;
        const std::size_t count = std::min(size, waiting_.size());
        if (waiting_.size() > count) {
            bringAlikeForward(count);
        }
        const Seconds next = conveyor_ ? sendRound(std::span(waiting_).first(count), formed, now)
                                       : dealOut(std::span(waiting_).first(count), formed);
        waiting_.erase(waiting_.begin(), waiting_.begin() + static_cast<std::ptrdiff_t>(count));
        return next;
    }

    /// The oldest stays first, so none waits for ever. Each next one is that which needs the fewest further
    /// bins.
    void bringAlikeForward(std::size_t count) {
        const std::size_t groups = conveyor_ ? 1 : stations_.size();
        ++choice_;
        for (std::size_t chosen = 0; chosen < count; ++chosen) {
            const std::size_t group = chosen % groups;
            const std::uint32_t bit = 1U << group;
            const auto furtherBins = [&](const StationOrder& order) {
                return std::ranges::count_if(order.lines, [&](SkuId product) {
                    const bool isOnFace =
                        conveyor_ ? std::ranges::any_of(
                                        stations_, [&](const Station& one) { return one.hasOnFace(product); })
                                  : stations_[group].hasOnFace(product);
                    return !isOnFace &&
                           !(wanted_[product].first == choice_ && (wanted_[product].second & bit) != 0);
                });
            };
            const auto first = waiting_.begin() + static_cast<std::ptrdiff_t>(chosen);
            // Choosing all from the young would only put off the orders that are dear, so half a batch is the
            // oldest.
            const auto best =
                2 * chosen < count
                    ? first
                    : std::ranges::min_element(first, waiting_.end(), {}, [&](const StationOrder& order) {
                          return static_cast<double>(furtherBins(order)) /
                                 static_cast<double>(order.lines.size());
                      });
            std::rotate(first, best, best + 1);
            for (const SkuId product : first->lines) {
                wanted_[product] = {choice_,
                                    (wanted_[product].first == choice_ ? wanted_[product].second : 0U) | bit};
            }
        }
    }

    Station::Restocking restock(Station& station, std::span<const StationOrder* const> orders,
                                Seconds formed) {
        const Station::Restocking restocking = station.restockFor(orders, formed);
        note(StationFigure::OnFace, static_cast<double>(station.face().size()), restocking.end);
        note(StationFigure::Reshuffled, restocking.newBins, restocking.end);
        note(StationFigure::BatchReshuffle, restocking.took, restocking.end);
        return restocking;
    }

    Seconds dealOut(std::span<const StationOrder> batch, Seconds formed) {
        Seconds firstFree = std::numeric_limits<Seconds>::max();
        for (std::size_t number = 0; number < stations_.size(); ++number) {
            Station& station = stations_[number];
            std::vector<const StationOrder*> share;
            for (std::size_t order = number; order < batch.size(); order += stations_.size()) {
                share.push_back(&batch[order]);
            }
            const Station::Restocking restocking = restock(station, share, formed);
            Seconds began = std::numeric_limits<Seconds>::max();
            for (const StationOrder* order : share) {
                const Station::Service service = station.pick(*order, formed);
                began = std::min(began, service.start);
                noteService(service);
                noteDone(*order, service.end);
            }
            if (!share.empty()) {
                note(StationFigure::BatchService, station.lastDone() - began, station.lastDone());
                note(StationFigure::Cycle, station.lastDone() - (restocking.end - restocking.took),
                     station.lastDone());
            }
            firstFree = std::min(firstFree, std::max(station.lastDone(), formed));
        }
        return firstFree;
    }

    /// Stations restock as each comes free, but the totes are released only when all have picked the batch
    /// before.
    Seconds sendRound(std::span<const StationOrder> batch, Seconds formed, Seconds allFree) {
        std::vector<const StationOrder*> orders;
        std::ranges::transform(batch, std::back_inserter(orders),
                               [](const StationOrder& order) { return &order; });
        const Seconds released = std::max(formed, allFree);
        std::vector<Seconds> manned;
        for (Station& station : stations_) {
            const Station::Restocking restocking = restock(station, orders, formed);
            manned.push_back(
                std::max(design_.overlap ? restocking.end - restocking.took : restocking.end, released));
        }
        for (const StationOrder& order : batch) {
            conveyor_.value().release(order, released);
        }
        conveyor_.value().drain();
        Seconds done = released;
        Seconds present = 0;
        for (std::size_t station = 0; station < stations_.size(); ++station) {
            done = std::max(done, stations_[station].lastDone());
            present += std::max<Seconds>(stations_[station].lastDone() - manned[station], 0.0);
        }
        // Pickers who wait for a batch's totes cannot be sent elsewhere.
        note(StationFigure::WorkerTime, present * design_.pickers / static_cast<double>(batch.size()), done);
        note(StationFigure::BatchService, present / design_.stations, done);
        note(StationFigure::Cycle, done - released, done);
        return conveyor_.value().isEmpty() ? done : std::numeric_limits<Seconds>::infinity();
    }

    const StationDesign& design_;
    const StationTrial& trial_;
    StationTrace* trace_;
    const std::stop_token& stop_;
    Seconds horizon_;
    StationDemand::Stream stream_;
    Random random_;
    StationOrder next_;
    std::vector<StationOrder> waiting_;
    std::vector<Station> stations_;
    std::optional<Conveyor> conveyor_;
    /// For each product: the latest choice of a batch that wants it, and a bit for each station at which.
    IdVector<SkuId, std::pair<std::uint64_t, std::uint32_t>> wanted_;
    std::uint64_t choice_ = 0;
    StationFigures sums_;
    StationFigures counts_;
    std::size_t done_ = 0;
    Seconds lastDone_ = 0;
};

} // namespace

StationOutcome simulateStations(const StationDesign& design, const StationDemand& demand,
                                const StationTrial& trial, StationTrace* trace, const std::stop_token& stop) {
    return StationRun(design, demand, trial, trace, stop).run();
}

} // namespace reslot
