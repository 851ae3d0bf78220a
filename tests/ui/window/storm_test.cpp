#include "core/base/random.h"
#include "core/io/documents/lesson_file.h"
#include "core/io/sample_site.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/session/playback/player.h"
#include "ui/window/page_list.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QPointer>
#include <QTimer>

namespace reslot::test {

class StormTest : public QObject {
    Q_OBJECT

    template <class Widget>
    static Widget* anyOnScreen(QWidget& window, Random& random) {
        QList<Widget*> all = window.findChildren<Widget*>();
        all.removeIf([](const QWidget* one) { return !one->isVisible() || !one->isEnabled(); });
        return all.isEmpty() ? nullptr : all[static_cast<qsizetype>(random.below(all.size()))];
    }

    /// Within a few steps of where it is, so that the storm's scenarios stay small.
    static void editASetting(WindowDriver& app, Random& random) {
        const SettingList settings = scenarioSettings(app.window.currentPage().use());
        if (!settings.empty()) {
            const Factor near = Factor::around(*settings[random.below(settings.size())],
                                               app.window.document().scenario().settings);
            if (!near.levels.empty()) {
                app.window.document().change(
                    *near.setting, near.setting->parse(near.levels[random.below(near.levels.size())]));
            }
        }
    }

    static void useTheMouse(WindowDriver& app, Random& random) {
        auto* widget = anyOnScreen<QWidget>(app.window.currentPage(), random);
        // Those with an ellipsis open a dialog, which would wait for ever.
        const auto* button = qobject_cast<QAbstractButton*>(widget);
        if (widget == nullptr || qobject_cast<QComboBox*>(widget) != nullptr ||
            (button != nullptr && button->text().contains(u'…'))) {
            return;
        }
        const auto anywhere = [&] {
            return QPoint(static_cast<int>(random.below(widget->width() + 1)),
                          static_cast<int>(random.below(widget->height() + 1)));
        };
        const QPointer<QWidget> alive(widget);
        const QPoint to = anywhere();
        QTest::mousePress(widget, Qt::LeftButton, {}, random.chance(0.5) ? to : anywhere());
        if (alive != nullptr) {
            QTest::mouseMove(widget, to);
            QTest::mouseRelease(widget, Qt::LeftButton, {}, to);
        }
    }

    static void useThePlayer(WindowDriver& app, Random& random) {
        if (ui::Player* player = app.window.currentPage().player()) {
            player->seekStep(static_cast<int>(random.below(player->stepCount() + 1)));
            player->setPlaying(random.chance(0.5));
        }
    }

    static void changeTheProject(WindowDriver& app, Random& random) {
        static const Scratch scratch;
        ui::Document& document = app.window.document();
        const std::vector<std::function<void()>> changes{
            [&] { document.history().undo(); },
            [&] { document.history().redo(); },
            [&] { document.cancel(); },
            [&] { app.window.currentPage().stop(); },
            [&] { document.copyScenario(); },
            [&] { document.removeScenario(); },
            [&] { document.switchTo(random.below(document.project().entries.size())); },
            [&] {
                document.openExample(
                    namesOfAllExamples()[static_cast<qsizetype>(random.below(namesOfAllExamples().size()))]);
            },
            [&] { document.open({sample("scenario-v1/scenario.json")}); },
            [&] { document.open({sample("project-v2/experiment.reslot")}); },
            [&] { document.open({sample("project-v6/followed.reslot")}); },
            [&] {
                app.window.openLesson(
                    builtInLessons()[static_cast<qsizetype>(random.below(builtInLessons().size()))]);
            },
            [&] {
                for (QAction* action : app.window.findChildren<QAction*>()) {
                    if (action->shortcut() == QKeySequence(Qt::Key_F3)) {
                        action->trigger();
                    }
                }
            },
            [&] { document.giveBack(); },
            [&] { app.window.setPresenting(random.chance(0.3)); },
            [&] {
                document.save(scratch.path("storm.reslot"));
                document.open({scratch.path("storm.reslot")});
            }};
        changes[random.below(changes.size())]();
    }

    static void changeTheView(WindowDriver& app, Random& random) {
        app.window.showPage(ui::pageKinds()[random.below(ui::pageKinds().size())].name);
    }

private Q_SLOTS:
    /// RESLOT_STORMS asks for more of them, as under the sanitizers. Each window is closed in mid-work.
    void randomActionsLeaveTheWindowWorking() {
        const std::array actions{editASetting, editASetting, useTheMouse,      useTheMouse,
                                 useTheMouse,  useThePlayer, changeTheProject, changeTheView};
        for (int seed = 1; seed <= std::max(qEnvironmentVariableIntValue("RESLOT_STORMS"), 2); ++seed) {
            qInfo("Storm %d", seed);
            WindowDriver app;
            Random random(seed, RandomStream::Policy);
            // A button's menu would wait for ever too.
            QTimer menuCloser;
            menuCloser.callOnTimeout([] {
                if (QWidget* menu = QApplication::activePopupWidget()) {
                    menu->close();
                }
            });
            menuCloser.start(200);
            const auto rage = [&](int count) {
                for (; count > 0; --count) {
                    actions.at(random.below(actions.size()))(app, random);
                    QTest::qWait(random.chance(0.1) ? 150 : static_cast<int>(random.below(8)));
                }
            };
            rage(200);
            app.window.showPage("floor");
            app.window.document().openExample("web-shop");
            app.settle();
            QVERIFY(app.trace().isComplete());
            QVERIFY(app.trace().setup().scenario == app.window.document().scenario());
            rage(20);
        }
    }
};

RESLOT_SUITE(StormTest);

} // namespace reslot::test

#include "storm_test.moc"
