#include "core/io/files/files.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/parts/floor/floor_canvas.h"
#include "ui/views/floor/race_bar.h"

#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace reslot::test {

class FloorShowsTest : public QObject {
    Q_OBJECT

    static void choose(ui::FloorCanvas& floor, const QString& text) {
        floor.grab();
        QMenu* menu = floor.findChild<QToolButton*>("vantages")->menu();
        Q_EMIT menu->aboutToShow();
        const QList<QAction*> actions = menu->actions();
        const auto wanted = std::ranges::find(actions, text, &QAction::text);
        QVERIFY(wanted != actions.end());
        (*wanted)->trigger();
        floor.grab();
    }

    static std::set<SlotId> slotsInSight(const ui::FloorCanvas& floor) {
        std::set<SlotId> seen;
        for (int x = 0; x < floor.width(); x += 7) {
            for (int y = 0; y < floor.height(); y += 7) {
                seen.insert(floor.solid()->slotAt(QPointF(x, y)).value_or(noSlot));
            }
        }
        seen.erase(noSlot);
        return seen;
    }

private Q_SLOTS:
    void aClickIn3dFindsTheSlotThatIsDrawnThere() {
        WindowDriver app;
        app.window.document().openExample("two-halls");
        app.settle();
        app.trigger("badge-3d");
        auto& floor = app.find<ui::FloorCanvas>("policyFloor");
        choose(floor, "Down an aisle");
        const Floor& slotted = *app.trace().setup().floor;
        std::set<int> levels;
        for (int x = 5; x < floor.width(); x += 31) {
            const QPoint pixel(x, floor.height() / 3 + x % (floor.height() / 3));
            if (const std::optional<SlotId> slot = floor.solid()->slotAt(pixel)) {
                // Far corners of the nearest slots may be behind the camera, so the frame is only a bound.
                QVERIFY(floor.solid()->emptyScene().frameOf(*slot).adjusted(-1, -1, 1, 1).contains(pixel));
                QTest::mouseClick(&floor, Qt::LeftButton, {}, pixel);
                const QList<QLabel*> labels = app.find<QWidget>("inspector").findChildren<QLabel*>();
                QVERIFY(std::ranges::any_of(labels, [&](const QLabel* label) {
                    return label->text().contains(toQt(slotted.codeOf(*slot)));
                }));
                levels.insert(slotted.locationOf(*slot).level);
            }
        }
        QVERIFY(levels.size() > 1);
    }

    void bothFloorsTurnTogetherAndHideWhatIsAsked() {
        WindowDriver app;
        app.window.document().openExample("two-halls");
        app.settle();
        app.trigger("badge-3d");
        auto& left = app.find<ui::FloorCanvas>("baselineFloor");
        auto& right = app.find<ui::FloorCanvas>("policyFloor");
        left.grab();
        const double yaw = left.solid()->camera().orbit().yaw;
        right.grab();
        QTest::keyClick(&right, Qt::Key_Left, Qt::ShiftModifier);
        left.grab();
        QVERIFY(left.solid()->camera().orbit().yaw != yaw);

        const ui::FloorModel& model = left.solid()->model();
        const auto isUpstairs = [&](SlotId slot) { return model.storeyOf(slot) == 1; };
        const auto isOnTop = [&](SlotId slot) { return model.floor().locationOf(slot).level == 2; };
        QVERIFY(std::ranges::any_of(slotsInSight(left), isUpstairs));
        choose(left, "Mezzanine");
        QVERIFY(std::ranges::none_of(slotsInSight(left), isUpstairs));
        QVERIFY(std::ranges::any_of(slotsInSight(left), isOnTop));
        choose(left, "Level 3");
        QVERIFY(std::ranges::none_of(slotsInSight(left), isOnTop));

        choose(left, "Follow the picker");
        const ui::Position before = left.solid()->camera().orbit().target;
        app.playback().seek(0, 6);
        left.grab();
        QVERIFY(left.solid()->camera().orbit().target != before);
    }

    void theRacesCountersRiseAndEndAtTheRunsTotals_data() {
        QTest::addColumn<QString>("rules");
        QTest::newRow("the right is quicker") << "routing=s-shape";
        QTest::newRow("the right is slower") << "policy=none baseline_routing=optimal";
        QTest::newRow("only the right has carts") << "baseline_batching=single batching=fcfs cart_orders=4";
    }

    void theRacesCountersRiseAndEndAtTheRunsTotals() {
        QFETCH(QString, rules);
        WindowDriver app;
        app.window.document().change(settingsOf(qPrintable(rules + " order_count=1500")), {});
        app.settle();
        ui::Playback& playback = app.playback();
        playback.seek(0);
        app.trigger("stopwatch");
        playback.setSpeed(ui::Player::wholeRunSpeed);
        for (Pair<ui::Playback::Standing> before; !playback.isAtEnd(); playback.advance(0.05)) {
            for (const ComparedRun comparedRun : bothRuns) {
                const ui::Playback::Standing now = playback.standingOf(comparedRun);
                QVERIFY(now.walked >= before[comparedRun].walked - 1e-6 &&
                        now.orders >= before[comparedRun].orders);
                before[comparedRun] = now;
            }
            QVERIFY(before.baseline.hasFinished || before.policy.hasFinished ||
                    magnitude(before.baseline.time - before.policy.time) < 0.01);
        }
        const Pair<Work> total = app.trace().totalOf(app.trace().waveCount());
        for (const ComparedRun comparedRun : bothRuns) {
            const ui::Playback::Standing end = playback.standingOf(comparedRun);
            QVERIFY(end.hasFinished);
            QVERIFY(magnitude(end.walked - total[comparedRun].distance) < 1e-3);
            QVERIFY(magnitude(end.time - playback.setup().labour().pickersTimeFor(total[comparedRun])) <
                    0.01);
            QCOMPARE(end.orders, playback.setup().waves.orders().size());
        }
        QVERIFY(app.find<ui::RaceBar>().lead().startsWith(rules.contains("optimal") ? "Left wins"
                                                                                    : "Right wins"));
    }

    void theDifferenceIsALateWaveThatSavesWhatTheRunDoes() {
        WindowDriver app;
        app.trigger("eye");
        QVERIFY(4 * app.playback().wave() >= 3 * app.trace().waveCount() - 3);
        const auto shareOf = [](const Pair<Work>& work) {
            return work.policy.distance / work.baseline.distance;
        };
        QVERIFY(std::abs(shareOf(app.trace().workIn(app.playback().wave())) -
                         shareOf(app.trace().totalOf(app.trace().waveCount()))) < 0.02);
    }

    void theMapOfTheWalkingHoldsEveryMetreOfTheRecentTours() {
        for (const QString example : {"web-shop", "two-blocks"}) {
            WindowDriver app;
            app.window.document().openExample(example);
            app.settle();
            app.playback().seek(20);
            Metres mapped = 0;
            for (const auto& [line, passes] : app.playback().replay().recentFootfall(ComparedRun::Policy)) {
                mapped += line.length() * static_cast<double>(passes);
            }
            QVERIFY(magnitude(mapped - app.trace().totalOf(21).policy.distance) < 1e-6);
        }
    }

    void withTwoPoliciesNextMoveTakesBothFloorsInTurn() {
        WindowDriver app;
        app.window.document().change(settingsOf("baseline_policy=gain"), {});
        app.settle();
        Pair<std::size_t> seen{};
        connect(&app.playback(), &ui::Playback::moveSought, this,
                [&](std::size_t move, ComparedRun comparedRun) { QCOMPARE(move, seen[comparedRun]++); });
        app.playback().seek(0, -1);
        for (int press = 0; press < 30; ++press) {
            app.playback().seekNextMove();
        }
        QVERIFY(seen.baseline > 0 && seen.policy > 0);
    }

    void presentingGivesTheFloorsMostOfTheScreen() {
        WindowDriver app;
        for (const bool inLesson : {false, true}) {
            if (inLesson) {
                app.window.openLesson("routing");
                app.settle();
            }
            app.window.setPresenting(true);
            app.window.showNormal();
            app.window.resize(1280, 720);
            QTest::qWait(50);
            QCOMPARE(app.window.size(), QSize(1280, 720));
            const QSize floor = app.find<QWidget>("policyFloor").size();
            QVERIFY2(2 * floor.width() * floor.height() >= 0.6 * 1280 * 720,
                     qPrintable(QString::number(floor.height())));
            app.window.setPresenting(false);
        }
    }
};

RESLOT_SUITE(FloorShowsTest);

} // namespace reslot::test

#include "floor_shows_test.moc"
