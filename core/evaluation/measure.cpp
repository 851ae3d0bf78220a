#include "core/evaluation/measure.h"

#include "core/base/errors.h"
#include "core/base/jobs/parallel.h"

#include <atomic>

namespace reslot {

namespace {

/// If they are, several threads can each take some of them.
bool areWavesIndependent(const WorkModel& model, const Stock& stock, const MeasureOptions& options) {
    return !options.beforeWave && !options.onTour && !options.atTheEnd && !stock.isCounted() &&
           !model.rules->haveSizes() && model.inRoute.policy == Policy::NoMoves &&
           !model.batching.isSearchedByTheClock();
}

/// A number that does not depend on the machine, so that the sums are rounded alike on all.
std::size_t wavesInATask(const WorkModel& model) {
    if (dependsOnSlots(model.batching.rule)) {
        return 1;
    }
    return model.hasSlowRouter() ? 500 : 100'000;
}

/// Only of the periods that a task has met.
using WorkByPeriod = std::map<std::size_t, Work>;

void pickWave(OrderRange wave, PickingRun& run, const Periods& periods, const MeasureOptions& options,
              WorkByPeriod& work) {
    if (options.beforeWave) {
        options.beforeWave(wave, run.picker().warehouse());
    }
    const std::vector<Batch>& batches = run.batchesOf(wave, options.stop);
    for (std::size_t tour = 0; tour < batches.size(); ++tour) {
        throwIfCancelled(options.stop);
        work[periods.periodOfTour(tour, batches.size(), wave)] += run.pick(batches[tour], options.onTour);
    }
    run.endWave();
}

} // namespace

Work Measurement::total() const {
    Work sum;
    for (const Work& one : work) {
        sum += one;
    }
    return sum;
}

Measurement Measurement::part(std::size_t first, std::size_t count) const {
    const std::span<const Work> some = std::span(work).subspan(first, count);
    return {labour, {some.begin(), some.end()}};
}

Measurement measure(const WorkModel& model, const Stock& stock, const Orders& orders, const Periods& periods,
                    const MeasureOptions& options) {
    const Waves waves = periods.wavesOf(orders, model.batching);
    const std::size_t taskLength = areWavesIndependent(model, stock, options)
                                       ? wavesInATask(model)
                                       : std::max<std::size_t>(waves.size(), 1);
    std::vector<WorkByPeriod> tasks((waves.size() + taskLength - 1) / taskLength);
    const std::size_t threads = std::min(model.batching.threads, tasks.size());
    // Each thread takes the next task when it is free, since cores differ in speed.
    std::atomic<std::size_t> next = 0;
    forEachInParallel(threads, threads, [&](std::size_t /*thread*/) {
        PickingRun run(model, stock, orders, periods.all());
        run.learnFrom(orders, {0, periods.all().first}, options.stop);
        for (std::size_t task = next++; task < tasks.size(); task = next++) {
            for (std::size_t wave = task * taskLength; wave < std::min((task + 1) * taskLength, waves.size());
                 ++wave) {
                pickWave(waves[wave], run, periods, options, tasks[task]);
            }
        }
        if (options.atTheEnd) {
            options.atTheEnd(run.picker().warehouse().stock());
        }
    });
    Measurement measured{model.labour, std::vector<Work>(periods.size())};
    for (const WorkByPeriod& task : tasks) {
        for (const auto& [period, work] : task) {
            measured.work[period] += work;
        }
    }
    periods.scaleUp(measured.work);
    return measured;
}

Work evaluate(const Setup& setup, const OnTour& onTour) {
    return measure(workModelOf(setup), setup.startingStock.policy, *setup.orders,
                   Periods(setup.waves.orders()), {.onTour = onTour})
        .total();
}

} // namespace reslot
