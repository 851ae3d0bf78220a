#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/kit/theme/colours.h"
#include "ui/kit/widgets/lead_sentence.h"
#include "ui/views/staffing/crew_floor.h"
#include "ui/views/staffing/crew_page.h"
#include "ui/views/staffing/crew_strip.h"

#include <QAbstractButton>
#include <QLabel>

namespace reslot::test {

class CrewPageTest : public QObject {
    Q_OBJECT

    static int pixelsOf(const QColor& colour, QWidget& widget) {
        const QImage picture = widget.grab().toImage();
        int count = 0;
        for (int y = 0; y < picture.height(); ++y) {
            for (int x = 0; x < picture.width(); ++x) {
                count += picture.pixel(x, y) == colour.rgb() ? 1 : 0;
            }
        }
        return count;
    }

    static void watchTheCrew(WindowDriver& app, const QString& settings) {
        app.window.document().change(settingsOf("staffing_plan=none " + settings), {});
        auto& who = app.find<QAbstractButton>("toCrew");
        QTest::mouseClick(&who, Qt::LeftButton, {}, {who.width() - 8, who.height() / 2});
        app.settle();
        app.find<ui::CrewPage>().player()->setPlaying(false);
    }

private Q_SLOTS:
    void aJamIsAsManyPeopleAsWait() {
        WindowDriver app;
        watchTheCrew(app, "pickers=12 narrow_aisles=true orders_per_day=6000");
        auto& page = app.find<ui::CrewPage>();
        auto& clock = dynamic_cast<ui::Clock&>(*page.player());
        const std::vector<Person>& people = page.shown()->people.baseline;
        const auto waitingAt = [&](Seconds time) {
            return std::ranges::count_if(people, [time](const Person& one) {
                const Spell* spell = one.spellAt(time);
                return spell != nullptr && spell->doing == Doing::WaitingForRoom;
            });
        };
        const auto redWith = [&](int waiting) {
            Seconds time = page.shown()->span().first;
            while (waitingAt(time) != waiting && time < page.shown()->span().second) {
                time += 7;
            }
            clock.seek(time);
            return pixelsOf(ui::Colours::of(page.palette()).trouble, app.find<ui::CrewFloor>("todaysShift"));
        };
        QCOMPARE(redWith(0), 0);
        QVERIFY(redWith(1) > 40 && redWith(8) > 4 * redWith(1));
    }

    void zonesOrNotAreWatchedSideBySide() {
        WindowDriver app;
        watchTheCrew(app, "pickers=4 zone_aisles=West=1..5,East=6..10 cut_offs=15:00 pack_seconds=20 "
                          "packers=1 orders_per_day=900");
        app.choose("plannedShiftTitle", {"Pick and pass"});
        auto& page = app.find<ui::CrewPage>();
        QVERIFY(page.shown()->shifts.baseline.zoneOfPost.empty() &&
                page.shown()->shifts.policy.zoneOfPost.size() == 4);
        QCOMPARE(page.shown()->people.policy.back().role, Role::Packer);
        QVERIFY_HAS(app.find<ui::LeadSentence>("crewLead").sentence(), "900 orders and 4 pickers");
        for (const bool isSolid : {false, true}) {
            auto& floor = app.find<ui::CrewFloor>("plannedShift");
            floor.viewport().setSolid(isSolid);
            const QImage before = floor.grab().toImage();
            page.player()->advance(1);
            QVERIFY(floor.grab().toImage() != before);
        }
        auto& strip = app.find<ui::CrewStrip>("plannedCrew");
        const int before = page.player()->step();
        QTest::mouseClick(&strip, Qt::LeftButton, {}, {strip.width() / 4, strip.height() / 2});
        QVERIFY(page.player()->step() < before);
        auto& who = app.find<QAbstractButton>("toOnePicker");
        QTest::mouseClick(&who, Qt::LeftButton, {}, {8, who.height() / 2});
        QVERIFY(!page.isVisible());
    }

    void theSummaryOffersZonesOrNot() {
        WindowDriver app;
        app.window.document().change(settingsOf("zone_aisles=West=1..5,East=6..10 zone_picking=parallel"),
                                     {});
        app.window.showPage("summary");
        app.settle();
        QCOMPARE(app.find<QLabel>("zonesTitle").text(), "Stop picking in zones");
        QVERIFY(app.find<QAbstractButton>("zonesSwitch").isVisible());
    }
};

RESLOT_SUITE(CrewPageTest);

} // namespace reslot::test

#include "crew_page_test.moc"
