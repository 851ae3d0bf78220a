#include "core/io/files/files.h"
#include "core/scenario/comparison_settings.h"
#include "core/simulation/waves/telling_waves.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/kit/widgets/lead_sentence.h"
#include "ui/kit/widgets/menu_button.h"
#include "ui/parts/floor/floor_canvas.h"
#include "ui/views/advice/sheet/sheet_page.h"
#include "ui/views/floor/race_bar.h"

#include <QLabel>

namespace reslot::test {

class WatchTest : public QObject {
    Q_OBJECT

    static QString sentenceOf(WindowDriver& app) { return app.find<ui::LeadSentence>("headline").sentence(); }

private Q_SLOTS:
    void theSentenceGivesTheRunsNetHours() {
        WindowDriver app;
        QVERIFY_HAS(sentenceOf(app), QStringLiteral("%1\u00A0hours saved in 5,000 orders")
                                         .arg(qRound(app.trace().saving().hours().mean)));

        app.choose("policyTitle", {"Stock stays where it is"});
        QVERIFY_HAS(sentenceOf(app), "Both floors work in the same way");

        app.choose("baselineTitle", {"Pickers move stock as they go: Payback"});
        QVERIFY_HAS(sentenceOf(app), "more walking");
        QVERIFY_HAS(sentenceOf(app), "hours lost");
    }

    void itOpensWithATimeLapseAndThenATypicalWave() {
        // On a slow machine the time-lapse ends together with the run.
        bool wasTimeLapse = false;
        WindowDriver app;
        connect(&app.playback(), &ui::Playback::timeChanged, &app.window,
                [&] { wasTimeLapse = wasTimeLapse || app.playback().isTimeLapse(); });
        app.playback().setPlaying(true);
        app.window.document().openExample("two-blocks");
        app.settle();
        for (int frame = 0; frame < 100 && app.playback().isTimeLapse(); ++frame) {
            app.playback().advance(0.05);
        }
        QVERIFY(wasTimeLapse && app.playback().isPlaying() && !app.playback().isTimeLapse());
        QCOMPARE(app.playback().wave(), typicalLateWave(app.trace()));
    }

    void aTitleChangesItsOwnFloorAlone() {
        WindowDriver app;
        const Pair<Work> before = app.trace().totalOf(app.trace().waveCount());
        app.choose("policyTitle", {"Routing", "Shortest"});
        const Pair<Work> after = app.trace().totalOf(app.trace().waveCount());
        QCOMPARE(after.baseline, before.baseline);
        QVERIFY(after.policy.distance < before.policy.distance);
        QVERIFY_HAS(app.find<ui::MenuButton>("policyTitle").heading(), "Routing: Shortest");
        QVERIFY_HAS(sentenceOf(app), "the routing is “Shortest”");

        app.trigger("undo");
        app.settle();
        QCOMPARE(app.trace().totalOf(app.trace().waveCount()).policy, before.policy);
    }

    void theSheetOnAFloorSavesWhatTheSheetReports() {
        WindowDriver app;
        app.window.document().change(settingsOf("order_count=1500 sheet_moves=40"), {});
        app.settle();
        app.choose("policyTitle", {"After the move sheet"});
        QVERIFY_HAS(app.find<ui::MenuButton>("policyTitle").heading(), "Move sheet");
        const Saving watched = app.trace().saving();
        QVERIFY(app.trace().planChange() > 0 && app.trace().moves().empty());

        app.window.showPage("moves");
        app.settle();
        const Saving reported = app.window.pages().sheet->point().saved;
        QVERIFY(magnitude(watched.walkingBefore - reported.walkingBefore) < 1e-3);
        QVERIFY(magnitude(watched.walking - reported.walking) < 1e-3);
    }

    void aSheetThatHasYetToPayBackIsNotCalledALoss() {
        WindowDriver app;
        app.window.document().change(settingsOf("order_count=1500 sheet_moves=40 move_seconds=900"), {});
        app.settle();
        app.choose("policyTitle", {"After the move sheet"});
        QVERIFY(app.trace().saving().hours().mean < 0);
        QVERIFY_HAS(sentenceOf(app), "and the crew needs");
    }

    void aPlanPlaysAgainstAPolicy() {
        WindowDriver app;
        app.choose("baselineTitle", {"After a whole new plan",
                                     toQt(setting::method.labelOf(setting::method.values().front()))});
        QVERIFY(app.trace().setup().scenario.plans.baseline && !app.trace().setup().scenario.plans.policy);
        QVERIFY(!app.trace().moves().empty() && app.trace().moves(ComparedRun::Baseline).empty());
        QVERIFY(app.trace().waveCount() < 5000);
    }

    void aMoveIsToldSlowlyAndLeadsToAnOrderThatGains() {
        WindowDriver app;
        app.trigger("tellAMove");
        const Move move = app.trace().moves()[app.playback().moveToTell().value().move];
        const QString name = toQt(app.trace().setup().catalog.description(move.sku));
        const auto& story = *app.find<QWidget>("policyFloor").findChild<QWidget*>("moveStory");
        QVERIFY(story.isVisible() && !name.isEmpty());
        QVERIFY_HAS(story.findChild<QLabel*>("storyTitle")->text(), name);
        QVERIFY_HAS(story.findChild<QLabel*>("storyText")->text(), "it pays back after");

        const auto framesOfTheWave = [&](bool slows) {
            app.playback().setSlowsAtMoves(slows);
            app.trigger("tellAMove");
            int frames = 0;
            for (const std::size_t wave = app.playback().wave(); app.playback().wave() == wave; ++frames) {
                app.playback().advance(0.04);
            }
            return frames;
        };
        QVERIFY(framesOfTheWave(false) < framesOfTheWave(true));

        app.trigger("tellAMove");
        const std::size_t waveOfMove = app.playback().wave();
        story.findChild<QAbstractButton*>("showGain")->click();
        QVERIFY(app.playback().wave() > waveOfMove);
        const OrderLines lines =
            app.trace().setup().orders->lines(app.trace().setup().waves[app.playback().wave()].first);
        QVERIFY(std::ranges::count(lines, move.sku, &OrderLine::sku) > 0);
        QVERIFY_HAS(story.findChild<QLabel*>("storyTitle")->text(), "A later order");
    }

    void aCaptionFromBeforeTheRunEndedGetsItsPayback() {
        WindowDriver app;
        app.window.document().openExample("two-halls"); // Its very first tour has moves.
        app.settle();
        const auto& text = *app.find<QWidget>("policyFloor").findChild<QLabel*>("storyText");
        const QString atOnce = text.text();
        app.playback().seekEnd();
        app.playback().seek(0);
        QVERIFY_HAS(text.text(), "In this run");
        QCOMPARE(atOnce, text.text());
    }

    void aMoveLeavesNoMarkOnLaterWaves() {
        WindowDriver app;
        auto& floor = app.find<QWidget>("policyFloor");
        app.playback().seek(3000);
        const QImage plain = floor.grab().toImage();
        app.playback().seekMove(0);
        app.playback().seek(3000);
        QVERIFY(floor.grab().toImage() == plain);
    }

    void aRaceThatIsBehindSaysWhy() {
        WindowDriver app;
        app.playback().setRacing(true);
        QStringList verdicts;
        for (std::size_t wave = 0; wave < 600; wave += 10) {
            app.playback().seek(wave);
            verdicts.append(app.find<ui::RaceBar>().lead());
        }
        QVERIFY_HAS(verdicts.join(u' '), "the moves have yet to pay back");
    }

    void oneFloorCanFillTheWindow() {
        WindowDriver app;
        const int half = app.find<QWidget>("policyFloor").width();
        app.choose("policyTitle", {"Show only this floor"});
        QTRY_VERIFY(app.find<QWidget>("policyFloor").width() > 2 * half);
        app.choose("policyTitle", {"Show only this floor"});
        QVERIFY(app.find<QWidget>("baselineFloor").isVisible());
    }

    void aLongNarrowFloorIsTurnedToFillItsCard() {
        WindowDriver app;
        app.choose("policyTitle", {"Show only this floor"});
        app.window.document().change(settingsOf("aisles=4 bays=70 order_count=1200"), {});
        app.settle();
        QVERIFY(ui::isTurned(app.find<ui::FloorCanvas>("policyFloor").toView()));
    }
};

RESLOT_SUITE(WatchTest);

} // namespace reslot::test

#include "watch_test.moc"
