#include "core/model/demand/product_names.h"
#include "core/simulation/waves/move_outcome.h"
#include "core/simulation/waves/replay.h"
#include "core/simulation/waves/simulation.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <set>

namespace reslot::test {

class MoveOutcomeTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// With one SKU in an order, a tour is the way to its slot and back, so the gain of a move has a closed
    /// form.
    void aMovePaysBackOnceItsPicksHaveSavedItsHandling() {
        const auto setup = prepare(
            scenarioOf("aisles=6 bays=12 products=100 starting_slots=random order_size=1 routing=optimal "
                       "skew=80 order_count=1500 move_seconds=20 margin=1 "));
        const Trace trace = simulate(setup);
        Replay replay(trace, 10);
        const Floor& floor = *setup->floor;
        int paid = 0;
        for (std::size_t move = 0; move < trace.moves().size(); ++move) {
            const Move& made = trace.moves()[move];
            const auto tourTo = [&](SlotId slot) { return 2 * floor.distanceFromDepot(slot); };
            const Metres gain = tourTo(made.from) - tourTo(made.to);
            std::optional<std::size_t> expected;
            Metres saved = 0;
            for (std::size_t wave = trace.waveOfMove(move) + 1; wave < trace.waveCount() && !expected;
                 ++wave) {
                const OrderLines lines = setup->orders->lines(setup->waves[wave].first);
                QCOMPARE(lines.size(), 1U);
                saved += gain * (lines.front().sku == made.sku ? 1.0 : 0.0);
                if (saved >= made.handling * trace.labour().walkingSpeed) {
                    expected = wave;
                }
                if (std::ranges::count(trace.movesIn(wave), made.sku, &Move::sku) > 0) {
                    break;
                }
            }
            replay.seek(trace.waveOfMove(move));
            const MoveOutcome outcome =
                outcomeOf(move, ComparedRun::Policy, trace, replay.stock(ComparedRun::Policy));
            QCOMPARE(outcome.paidBackIn, expected);
            if (expected) {
                QVERIFY(magnitude(outcome.clearestGain.value().metres - gain) < 1e-6);
                ++paid;
            }
        }
        QVERIFY(paid >= 3);
    }

    void noTwoGeneratedProductsHaveOneName() {
        std::set<std::string> names;
        for (std::size_t number = 0; number < 50'000; ++number) {
            QVERIFY(names.insert(madeUpProductName(number)).second);
        }
    }
};

RESLOT_SUITE(MoveOutcomeTest);

} // namespace reslot::test

#include "move_outcome_test.moc"
