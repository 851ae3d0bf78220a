#include "core/io/files/files.h"
#include "core/methods/in_route/payback/payback_policy.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/window/manual.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QDirIterator>
#include <QLabel>
#include <QScopeGuard>
#include <QSettings>
#include <QSlider>
#include <QTabBar>
#include <QTextBlock>
#include <QTextBrowser>

namespace reslot::test {

class FrameTest : public QObject {
    Q_OBJECT

    static int controlsOnScreen(const QWidget& window) {
        int count = 0;
        for (const QWidget* widget : window.findChildren<QWidget*>()) {
            const bool isControl = std::ranges::any_of(
                std::array{"QAbstractButton", "QAbstractSlider", "QAbstractSpinBox", "QComboBox", "QLineEdit",
                           "QAbstractItemView", "QSplitterHandle"},
                [widget](const char* kind) { return widget->inherits(kind); });
            const auto* tabs = qobject_cast<const QTabBar*>(widget);
            if (widget->isVisible()) {
                count += tabs != nullptr ? tabs->count() : static_cast<int>(isControl);
            }
        }
        return count;
    }

    static void activate(WindowDriver& app) {
        app.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&app.window));
    }

    static bool isOn(WindowDriver& app, const QString& view) {
        return &app.window.currentPage() == app.window.pages().named.at(view);
    }

private Q_SLOTS:
    void theFirstScreenIsMostlyFloorAndHasFewControls() {
        WindowDriver app;
        app.window.resize(1366, 768);
        app.playback().seekMove(app.trace().moves().size() / 2); // Its caption has a button too.
        QTest::qWait(60);
        QCOMPARE(app.window.size(), QSize(1366, 768));
        int area = 0;
        for (const QString name : {"baselineFloor", "policyFloor"}) {
            area += app.find<QWidget>(name).width() * app.find<QWidget>(name).height();
        }
        qInfo("The floors take %d %%, and there are %d controls", 100 * area / (1366 * 768),
              controlsOnScreen(app.window));
        QVERIFY(2 * area >= 1366 * 768);
        QVERIFY(controlsOnScreen(app.window) <= 25);
    }

    void everyViewIsReachedByItsPlaceAndTabAndByItsKey() {
        WindowDriver app;
        activate(app);
        const std::vector<ui::PageKind> kinds = ui::pageKinds();
        for (int index = 0; index < std::ssize(kinds); ++index) {
            auto& place = app.find<QAbstractButton>(
                QStringLiteral("place%1").arg(static_cast<int>(kinds[index].place)));
            QTest::mouseClick(&place, Qt::LeftButton);
            if (auto& tabs = app.find<QTabBar>("pageTabs"); tabs.isVisible()) {
                QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(index).center());
            } else if (kinds[index].name == "crew") {
                app.find<QAbstractButton>("toCrew").click();
            }
            QVERIFY2(isOn(app, kinds[index].name), qPrintable(kinds[index].name));
            app.window.showPage(index == 0 ? "learn" : "floor");
            QTest::keyClick(&app.window, kinds[index].key, Qt::ControlModifier);
            QVERIFY2(isOn(app, kinds[index].name) && place.isChecked(), qPrintable(kinds[index].name));
        }
    }

    void theKeysOfWhatIsFoldedAwayStillWork() {
        WindowDriver app;
        activate(app);
        QTest::keyClick(&app.window, Qt::Key_F3);
        QVERIFY(app.find<QAbstractButton>("solidSwitch").isChecked());
        QTest::keyClick(&app.window, Qt::Key_Right, Qt::ControlModifier);
        QCOMPARE(app.playback().wave(), 1U);
        QTest::keyClick(&app.window, Qt::Key_F7);
        QVERIFY(app.playback().isRacing());
        QTest::keyClick(&app.window, Qt::Key_F, Qt::ControlModifier);
        QVERIFY(app.find<QWidget>("floorSearch").isVisible() && app.find<QWidget>("floorSearch").hasFocus());
        QTest::keyClick(&app.window, Qt::Key_F, Qt::AltModifier);
        QVERIFY(QApplication::activePopupWidget() != nullptr);
        QApplication::activePopupWidget()->close();
    }

    void aSettingIsFoundInTheDrawerAndPinned() {
        const auto forget = qScopeGuard([] { QSettings().remove("pins"); });
        WindowDriver app;
        app.find<QAbstractButton>("settingsButton").click();

        QTest::keyClicks(&app.find<QLineEdit>("settingSearch"), "look back");
        const auto& drawer = app.find<QWidget>("settingsDrawer");
        QVERIFY(drawer.findChild<QWidget*>("lookback")->isVisible());
        QVERIFY(!drawer.findChild<QWidget*>("aisles")->isVisible());

        app.find<QAbstractButton>("lookbackPin").click();
        app.find<QAbstractButton>("settingsButton").click();
        QTest::qWait(30);
        QVERIFY(!drawer.isVisible());
        const QList<QSlider*> sliders = app.find<QWidget>("pinnedSettings").findChildren<QSlider*>();
        QCOMPARE(sliders.size(), 4);
        const int before = app.window.document().scenario().settings[setting::lookback];
        QTest::keyClick(sliders.back(), Qt::Key_PageUp);
        app.settle();
        QVERIFY(app.trace().setup().scenario.settings[setting::lookback] > before);
    }

    void escapeInADropDownClosesOnlyThat() {
        WindowDriver app;
        activate(app);
        app.window.setPresenting(true);
        auto& speed = app.find<QComboBox>("speed");
        speed.showPopup();
        QTest::keyClick(speed.view(), Qt::Key_Escape);
        QTRY_VERIFY(!speed.view()->isVisible());
        QVERIFY(app.window.isFullScreen());
        activate(app);
        QTest::keyClick(&app.window, Qt::Key_Escape);
        QVERIFY(!app.window.isFullScreen());
    }

    void theManualListsEveryPageAndHasNoBrokenLink() {
        const auto textOf = [](const QString& path) {
            return QString::fromUtf8(InputFile(path, 1).device().readAll());
        };
        const QString contents = textOf(":/manual/docs/README.md");
        for (QDirIterator pages(":/manual/docs", {"*.md"}, QDir::Files, QDirIterator::Subdirectories);
             pages.hasNext();) {
            const QFileInfo page = pages.nextFileInfo();
            QVERIFY2(page.fileName() == "README.md" || contents.contains(page.filePath().section("docs/", 1)),
                     qPrintable(page.filePath()));
            for (const QRegularExpressionMatch& link :
                 QRegularExpression(R"(\]\(([^)#:]+)[)#])").globalMatch(textOf(page.filePath()))) {
                const QString target = QDir::cleanPath(page.dir().filePath(link.captured(1)));
                QVERIFY2(QFile::exists(target), qPrintable(page.fileName() + " to " + target));
            }
        }
    }

    void theManualOpensAtTheViewThatIsOpen() {
        WindowDriver app;
        for (const ui::PageKind& kind : ui::pageKinds()) {
            if (kind.manualPage.contains(u'#')) {
                app.window.showPage(kind.name);
                app.find<QAction>("manual").trigger();
                QCOMPARE(app.find<ui::Manual>().findChild<QTextBrowser*>()->textCursor().block().text(),
                         kind.label);
            }
        }
    }

    void largerTextReachesAllTypeAndGoesBack() {
        WindowDriver app;
        const auto sizes = [&] {
            return QList{app.find<QLabel>("headline").font().pointSizeF(),
                         app.find<QLabel>("policyCaption").font().pointSizeF(),
                         app.find<QWidget>("policyFloor").font().pointSizeF()};
        };
        const QList<double> usual = sizes();
        app.find<QAction>("textSize120").trigger();
        QTest::qWait(30);
        const QList<double> larger = sizes();
        app.find<QAction>("textSize100").trigger();
        QTest::qWait(30);
        for (qsizetype at = 0; at < usual.size(); ++at) {
            QVERIFY(std::abs(larger[at] / usual[at] - 1.2) < 0.01);
            QVERIFY(std::abs(sizes()[at] - usual[at]) < 0.01);
        }
    }

    void theLargestTextWithEverythingOpenKeepsTheWindowsWidth() {
        WindowDriver app;
        const auto restore = qScopeGuard([&] { app.find<QAction>("textSize100").trigger(); });
        app.window.resize(1366, 768);
        app.find<QAction>("textSize140").trigger();
        for (const QString panel : {"showDetails", "showSettings"}) {
            app.trigger(panel);
        }
        QTest::qWait(60);
        QCOMPARE(app.window.width(), 1366);
    }

    void stationsSaysFirstThatItShowsAnotherWarehouse() {
        WindowDriver app;
        app.window.showPage("stations");
        app.settle();
        QVERIFY(app.window.currentPage().findChild<ui::Banner*>()->text().startsWith(
            "This is not the open warehouse"));
    }
};

RESLOT_SUITE(FrameTest);

} // namespace reslot::test

#include "frame_test.moc"
