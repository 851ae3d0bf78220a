#include "core/project/lessons/exercises.h"
#include "tests/support/suite.h"

#include <numeric>

namespace reslot::test {

class ExercisesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void onlyAShortestSequenceScoresAHundred() {
        RouteExercise exercise(3);
        const Floor& floor = *exercise.setup()->floor;
        const std::span<const SlotId> picks = exercise.picks();
        std::vector<std::size_t> sequence(picks.size());
        std::iota(sequence.begin(), sequence.end(), 0);
        const auto lengthOf = [&] {
            Metres length = floor.distanceFromDepot(picks[sequence.front()]) +
                            floor.distanceFromDepot(picks[sequence.back()]);
            for (std::size_t next = 1; next < sequence.size(); ++next) {
                length += floor.distance(floor.spotOf(picks[sequence[next - 1]]),
                                         floor.spotOf(picks[sequence[next]]));
            }
            return length;
        };
        std::ranges::for_each(sequence, [&](std::size_t pick) { exercise.visit(pick); });
        QCOMPARE(exercise.route().length, lengthOf());
        QVERIFY(exercise.score() > 0);
        QVERIFY(exercise.score() < 100);

        std::pair best(lengthOf(), sequence);
        while (std::ranges::next_permutation(sequence).found) {
            if (lengthOf() < best.first) {
                best = std::pair(lengthOf(), sequence);
            }
        }
        std::ranges::for_each(sequence, [&](std::size_t) { exercise.takeBack(); });
        QCOMPARE(exercise.score(), 0);
        std::ranges::for_each(best.second, [&](std::size_t pick) { exercise.visit(pick); });
        QCOMPARE(exercise.score(), 100);
    }

    void theOptimisersOwnMovesScoreAHundredAndNoMoreAreAllowed() {
        ReslotExercise exercise(1);
        QCOMPARE(exercise.score(), 0);
        for (const SkuId sku : exercise.today().ids()) {
            QVERIFY(exercise.exchange(exercise.plan()[sku], exercise.optimisers()[sku]));
        }
        QCOMPARE(exercise.score(), 100);
        QCOMPARE(exercise.moves(), ReslotExercise::mostMoves);
        std::vector<SkuId> unmoved = exercise.today().ids().toVector();
        std::erase_if(unmoved, [&](SkuId sku) { return exercise.plan()[sku] != exercise.today()[sku]; });
        QVERIFY(!exercise.exchange(exercise.plan()[unmoved[0]], exercise.plan()[unmoved[1]]));
        exercise.takeBack();
        QVERIFY(exercise.moves() < ReslotExercise::mostMoves);
    }
};

RESLOT_SUITE(ExercisesTest);

} // namespace reslot::test

#include "exercises_test.moc"
