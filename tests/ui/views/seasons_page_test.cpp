#include "core/simulation/seasons/common/season_settings.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/kit/charts/line_chart.h"
#include "ui/kit/charts/stacked_bars.h"
#include "ui/views/seasons/rails_view.h"
#include "ui/views/seasons/seasons_page.h"
#include "ui/views/seasons/slot_season_view.h"

namespace reslot::test {

class SeasonsPageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void playsAYearOnRailsAndOnSlots() {
        WindowDriver app;
        app.trigger("seasonsPage");
        app.settle();
        auto& page = app.find<ui::SeasonsPage>();
        QCOMPARE(page.shown()->runs.policy.policy, SeasonPolicy(RailMethod::Search));
        QCOMPARE(app.find<ui::LineChart>("periods").lines().at(1).points.size(), 5);

        page.player()->stepBy(-1000);
        page.findChild<QAction*>("box-seam")->trigger();
        QCOMPARE(page.player()->step(), page.shown()->runs.policy.reshuffles.front().day);
        page.player()->advance(1);
        QCOMPARE(page.findChildren<ui::RailsView*>().back()->doing(), "reshuffling");

        app.typeInto("racks_per_side", "1");
        app.settle();
        QVERIFY(app.find<ui::Banner>("seasonRemarks").text().contains("full"));

        app.window.document().change(
            Settings().set(setting::seasonData, SeasonData::Own).set(setting::horizonDays, 30), {});
        app.settle();
        QVERIFY(!app.find<QWidget>("racks_per_side").isVisible());
        page.player()->seekEnd();
        const auto floors = page.findChildren<ui::SlotSeasonView*>();
        QVERIFY(floors.front()->isVisible());
        QVERIFY(floors.front()->plan() != floors.back()->plan());
    }
};

RESLOT_SUITE(SeasonsPageTest);

} // namespace reslot::test

#include "seasons_page_test.moc"
