#pragma once

#include "ui/kit/widgets/banner.h"
#include "ui/views/plan/plan_page.h"
#include "ui/window/main_window.h"

#include <QAbstractButton>
#include <QAction>
#include <QDropEvent>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>
#include <QTest>
#include <QTimer>
#include <QToolButton>

namespace reslot::test {

/// The real window on a small example, paused, and ways to use it as a person would.
class WindowDriver {
public:
    WindowDriver() {
        window.resize(1280, 720);
        window.show();
        window.document().openExample("web-shop");
        settle();
    }

    /// Waits until nothing is being read, checked or simulated.
    void settle() {
        // The sanitizers' presets raise the time that a test may take.
        const int patience = std::max(qEnvironmentVariableIntValue("QTEST_FUNCTION_TIMEOUT"), 120'000);
        if (!QTest::qWaitFor([this] { return !window.isBusy(); }, patience)) {
            qFatal("The window did not settle");
        }
        QCoreApplication::processEvents();
    }

    template <class Widget>
    Widget& find(const QString& name = {}) {
        const QList<Widget*> all = window.findChildren<Widget*>(name);
        if (all.isEmpty()) {
            qFatal("There is nothing called %s", qPrintable(name));
        }
        // Several pages have a scrubber, for one.
        const auto shown =
            std::ranges::find_if(all, [](const QObject* one) { return one->property("visible").toBool(); });
        return *(shown != all.end() ? *shown : all.front());
    }

    /// Of the pages' actions with that name, the one that is in the menus now.
    void trigger(const QString& name) {
        for (QAction* action : window.findChildren<QAction*>(name)) {
            const auto isMenu = [](const QObject* holder) { return holder->inherits("QMenu"); };
            if (qobject_cast<QWidget*>(action->parent())->isVisible() ||
                std::ranges::any_of(action->associatedObjects(), isMenu)) {
                return action->trigger();
            }
        }
        qFatal("There is no action %s", qPrintable(name));
    }

    /// Follows the texts through a button's menu and its submenus.
    void choose(const QString& button, const QStringList& texts) {
        QMenu* menu = find<QToolButton>(button).menu();
        Q_EMIT menu->aboutToShow();
        for (const QString& text : texts) {
            const QList<QAction*> actions = menu->actions();
            const auto found = std::ranges::find(actions, text, &QAction::iconText);
            if (found == actions.end()) {
                qFatal("The menu has no entry %s", qPrintable(text));
            }
            menu = (*found)->menu();
            if (menu == nullptr) {
                (*found)->trigger();
                break;
            }
        }
        settle();
    }

    void typeInto(const QString& name, const QString& text) {
        auto& box = find<QWidget>(name);
        QTest::keySequence(&box, QKeySequence::SelectAll);
        QTest::keyClicks(&box, text);
        QTest::keyClick(&box, Qt::Key_Return);
    }

    /// Presses the button, and answers the file dialog that it opens.
    void chooseFileAfter(const QString& button, const QString& path) {
        QTimer::singleShot(0, &window, [&] {
            auto& dialog = find<QFileDialog>();
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
            static_cast<QDialog&>(dialog).accept();
        });
        find<QAbstractButton>(button).click();
        settle();
    }

    void drop(const QStringList& paths) {
        QMimeData data;
        QList<QUrl> urls;
        std::ranges::transform(paths, std::back_inserter(urls), &QUrl::fromLocalFile);
        data.setUrls(urls);
        QDragEnterEvent enter({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, Qt::NoModifier);
        QCoreApplication::sendEvent(&window, &enter);
        QDropEvent release({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, Qt::NoModifier);
        QCoreApplication::sendEvent(&window, &release);
    }

    const Trace& trace() { return *window.run().trace(); }
    ui::Playback& playback() const { return window.playback(); }
    QString error() { return find<ui::Banner>("errorBanner").text(); }

    ui::MainWindow window{ui::makePages};
};

} // namespace reslot::test
