#include "core/base/errors.h"
#include "core/project/studies/stations_study.h"
#include "core/simulation/stations/station.h"
#include "core/simulation/stations/station_settings.h"
#include "core/simulation/stations/station_study.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <set>

namespace reslot::test {

class StationsTest : public QObject {
    Q_OBJECT

    using enum StationFigure;

    static StationOrder orderOf(std::initializer_list<std::uint32_t> products) {
        StationOrder order;
        std::ranges::transform(products, std::back_inserter(order.lines), idAt<SkuId>);
        return order;
    }

    static bool isNear(double value, double wanted, double share) {
        return std::abs(value / wanted - 1) < share;
    }

private Q_SLOTS:
    void theModelGivesTheStudysTable3() {
        const StationStudy study({});
        const StationModel::Point best = study.model()->best();
        QCOMPARE(best.batch, 16);
        QCOMPARE(wholeSecondsAbove(best.leastInterval), 42.0);
        QCOMPARE(std::round(1000 * best.figures[PickArea]), 4676.0);
        QCOMPARE(std::round(100 * best.figures[BatchService]), 9529.0);
        QCOMPARE(best.figures[BatchReshuffle], 576.0);
        QCOMPARE(study.model()->ordersFinished(best, 42, study.span()), 41'136.0);
        QCOMPARE(std::ranges::count_if(study.model()->curve(500),
                                       [](const auto& point) { return point.leastInterval < 42; }),
                 27);
        QCOMPARE(Rack(2992, settingsOf("rack_columns=88")).rows, 34U);
    }

    void theModelTakesAnyDistributionOfSizes() {
        // Two orders of one or three lines from four products, by enumeration of the batch's lines.
        const StationStudy study(scenarioOf("station_products=4 size_shares=1,0,3 station_pickers=2"));
        const double absent =
            0.0625 * std::pow(0.75, 2) + 0.375 * std::pow(0.75, 4) + 0.5625 * std::pow(0.75, 6);
        const StationFigures figures = study.model()->at(2).figures;
        QCOMPARE(figures[OnFace], 4 * (1 - absent));
        const double largest = 0.0625 * 1 + 0.9375 * 3;
        QCOMPARE(figures[BatchService], 2 * largest / (1 + largest) * figures[PickArea] + 3 * largest);
        QVERIFY_THROWS_EXCEPTION(InputError, StationStudy(scenarioOf("size_shares=0,0")));
    }

    void theSimulationIsNearTheModelUnderSkewToo() {
        for (const char* more : {"", "station_skew=80", "station_layout=parallel stations=2",
                                 "station_orders=own drift=0 order_size=2 correlation=0"}) {
            const StationStudy study(scenarioOf(QString("batch=24 station_runs=2 station_days=10 ") + more));
            const StationResult result = study.simulate(study.chooseDesign());
            const StationFigures model = study.modelled(result);
            QVERIFY(result.isStable());
            for (const StationFigure figure : {OnFace, Reshuffled, OrderService, Finished}) {
                // A best seller hardly leaves the face, so a run's walking depends on where it happens to
                // stand.
                QVERIFY2(isNear(result[figure].mean, model[figure], figure == OrderService ? 0.15 : 0.04),
                         more);
            }
        }
    }

    void theFaceHoldsExactlyWhatTheBatchNeeds() {
        QVERIFY(holdsForAll(60, [] {
            StationDesign design(settingsOf(between(0, 1) == 0 ? "real_positions=true" : ""), 12);
            design.kept = between(0, 3);
            Random random(1, RandomStream::Stations);
            StationTrace::OfStation trace;
            Station station(design, 12, IdRange<SkuId>(12).toVector(), random, &trace);
            for (int batch = 0; batch < 8; ++batch) {
                const std::vector<SkuId> before(station.face().begin(), station.face().end());
                StationOrder order;
                std::generate_n(std::back_inserter(order.lines), between(1, 14),
                                [] { return idAt<SkuId>(between(0, 11)); });
                std::set<SkuId> wanted(order.lines.begin(), order.lines.end());
                wanted.insert(before.begin(), before.begin() + design.kept);
                const int newBins = station.restockFor(std::array{&std::as_const(order)}, 0).newBins;
                RC_ASSERT(station.face().size() == wanted.size());
                RC_ASSERT(std::set(station.face().begin(), station.face().end()) == wanted);
                RC_ASSERT(newBins == std::ranges::count_if(wanted, [&](SkuId one) {
                              return std::ranges::count(before, one) == 0;
                          }));
                // Only a bin that comes, or stands past the new end, takes a trip.
                const auto staying =
                    std::ranges::count_if(std::span(before).first(std::min(before.size(), wanted.size())),
                                          [&](SkuId one) { return wanted.contains(one); });
                RC_ASSERT(std::ssize(trace.cycles.back().trips) == std::ssize(wanted) - staying);
            }
        }));
    }

    void withOverlapAnOrderWaitsOnlyForItsOwnBins() {
        for (const bool overlap : {false, true}) {
            const StationDesign design(
                Settings().set(setting::overlap, overlap).set(setting::reshuffleSeconds, 10.0), 9);
            Random random(1, RandomStream::Stations);
            Station station(design, 9, IdRange<SkuId>(9).toVector(), random, nullptr);
            const std::array orders{orderOf({1}), orderOf({2, 3, 1})};
            station.restockFor(std::array{orders.data(), &orders[1]}, 100);
            QCOMPARE(station.pick(orders[0], 100).start, overlap ? 110.0 : 130.0);
            QCOMPARE(station.pick(orders[1], 100).start, 130.0);
        }
    }

    void fixedStorageWithOnePickerIsAnMG1Queue() {
        // One line an order: twice a uniform walk of up to 90 m, and 3 s.
        const StationStudy study(
            scenarioOf("mean_lines=1 station_pickers=1 arrival_seconds=186 station_days=100"));
        const StationResult result = study.simulate(study.chooseDesign().withFixedStorage());
        const double square = 93 * 93 + 180 * 180 / 12.0;
        QVERIFY(std::abs(result[Response].mean - (93 + square / 186 / (2 * 0.5))) <
                2 * result[Response].margin);
        QVERIFY(result[Response].margin < 3);
    }

    void noBufferOverflowsAndEveryToteGetsAllItsLines() {
        const StationStudy study(scenarioOf("station_layout=conveyor stations=3 buffer_totes=2 batch=20 "
                                            "station_pickers=1 size_shares=0,0,0,1"));
        const StationTrace trace = study.traceOf(study.chooseDesign(), 60, 20'000);
        std::size_t lines = 0;
        for (const StationTrace::OfStation& station : trace.stations) {
            for (const PickTour& tour : station.tours) {
                QVERIFY(std::ranges::count_if(station.tours, [&](const PickTour& other) {
                            return other.queued <= tour.queued && tour.queued < other.start;
                        }) <= 2);
                lines += tour.places.size();
            }
        }
        QVERIFY(trace.completions.size() > 250);
        QVERIFY(lines >= 4 * trace.completions.size());
        QVERIFY(lines <= 4 * (trace.completions.size() + 20));
        QVERIFY(std::ranges::any_of(trace.rides, [](const ToteRide& ride) { return ride.to < ride.from; }));
    }

    void anUnstableSettingSaysSoAndEnds() {
        for (const char* layout : {"single", "parallel", "conveyor"}) {
            const StationStudy study(scenarioOf(
                QString("arrival_seconds=0.01 batch=10 station_runs=1 station_days=2 station_layout=") +
                layout));
            const StationVerdict verdict = study.judge(study.chooseDesign());
            QVERIFY(!verdict.dynamic.isStable());
            QVERIFY(!verdict.fixed.isStable());
            QCOMPARE(study.remarksOn(verdict).size(), 2U);
            QVERIFY(
                isNear(verdict.dynamic[Finished].mean, study.span() / verdict.dynamic.leastInterval, 0.05));
        }
    }

    void theUsersOrdersAreAllPickedOnceAtTheirTimes() {
        const StationStudy study(
            scenarioOf("station_orders=timed order_count=205 order_size=1 order_interval=60 batch=10"));
        QCOMPARE(study.simulate(study.chooseDesign())[Finished].mean, 205.0);
    }

    void theImprovementsTogetherGainAQuarterUnderSkew() {
        const auto gains = StationStudy(scenarioOf("station_skew=80")).gainsOfImprovements();
        QVERIFY(gains.back().second > 1.25 * gains.front().second);
    }

    void theIntervalIsStudents() {
        const Estimate estimate = estimateFrom(std::array{1.0, 2.0, 3.0, 4.0, 5.0});
        QCOMPARE(estimate.mean, 3.0);
        QVERIFY(isNear(estimate.margin, 2.7764 * std::sqrt(0.5), 1e-4));
    }

    void aBatchThatNeverFillsSavesNothing() {
        const StationStudy study({.settings = settingsOf("arrival_seconds=20000 batch=200 station_runs=1")});
        const StationVerdict verdict = study.judge(study.chooseDesign());
        QVERIFY(verdict.hoursSavedPerMonth == 0);
        QVERIFY(!verdict.monthsToRepay);
        QVERIFY_HAS(QString::fromStdString(study.remarksOn(verdict).back()), "No batch fills");
    }
};

RESLOT_SUITE(StationsTest);

} // namespace reslot::test

#include "stations_test.moc"
