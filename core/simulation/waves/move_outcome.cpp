#include "core/simulation/waves/move_outcome.h"

#include "core/evaluation/work_model.h"

#include <algorithm>

namespace reslot {
namespace {

/// The lines of each of the wave's tours that picks the SKU.
std::vector<OrderLines> toursPicking(SkuId sku, std::size_t wave, ComparedRun comparedRun,
                                     const Trace& trace) {
    std::vector<OrderLines> tours;
    const auto keepIfItDoes = [&](OrderLines lines) {
        if (std::ranges::find(lines, sku, &OrderLine::sku) != lines.end()) {
            tours.push_back(lines);
        }
    };
    if (const std::vector<Batch>* batches = trace.batchesIn(wave, comparedRun)) {
        for (const Batch& batch : *batches) {
            keepIfItDoes(batch.lines);
        }
    } else {
        const OrderRange orders = trace.setup().waves[wave];
        for (std::size_t order = orders.first; order < orders.end; ++order) {
            keepIfItDoes(trace.setup().orders->lines(order));
        }
    }
    return tours;
}

} // namespace

MoveOutcome outcomeOf(std::size_t move, ComparedRun comparedRun, const Trace& trace,
                      const Stock& afterItsWave) {
    // These two keep it quick enough to be worked out between two frames.
    constexpr int mostToursWalked = 150;
    constexpr int gainsToChooseFrom = 8;
    constexpr Metres leastGain = 0.5;
    const Move& made = trace.moves(comparedRun)[move];
    const Floor& floor = *trace.setup().floor;
    const std::unique_ptr<Router> router = workModelOf(trace.setup(), comparedRun).forSearching().router();
    IdVector<SkuId, SlotId> homes = afterItsWave.homes();
    const auto lengthWithItIn = [&](SlotId slot, OrderLines lines) {
        std::vector<SpotId> spots;
        for (const OrderLine& line : lines) {
            if (const SlotId home = line.sku == made.sku ? slot : homes[line.sku]; home != noSlot) {
                spots.push_back(floor.spotOf(home));
            }
        }
        return router->length(spots);
    };

    MoveOutcome outcome;
    Metres owed = made.handling * trace.labour().walkingSpeed;
    int toursWalked = 0;
    int gains = 0;
    for (std::size_t wave = trace.waveOfMove(move, comparedRun) + 1;
         wave < trace.waveCount() && toursWalked < mostToursWalked &&
         (!outcome.paidBackIn || gains < gainsToChooseFrom);
         ++wave) {
        for (const OrderLines lines : toursPicking(made.sku, wave, comparedRun, trace)) {
            const Metres gain = lengthWithItIn(made.from, lines) - lengthWithItIn(made.to, lines);
            owed -= gain;
            ++toursWalked;
            if (gain > leastGain && ++gains <= gainsToChooseFrom &&
                gain > outcome.clearestGain.value_or(MoveOutcome::Gain()).metres) {
                outcome.clearestGain = {wave, gain};
            }
        }
        if (!outcome.paidBackIn && gains > 0 && owed <= 0) {
            outcome.paidBackIn = wave;
        }
        for (const Move& later : trace.movesIn(wave, comparedRun)) {
            if (later.sku == made.sku) {
                return outcome;
            }
            homes[later.sku] = later.to;
        }
    }
    return outcome;
}

} // namespace reslot
