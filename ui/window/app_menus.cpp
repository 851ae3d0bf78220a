#include "ui/window/app_menus.h"

#include <QActionGroup>
#include <QCoreApplication>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>

namespace reslot::ui {

Theme storedTheme() {
    return static_cast<Theme>(std::clamp(QSettings().value("theme").toInt(), 0, 2));
}

void addThemeMenu(QMenu& parent) {
    QMenu* menu = parent.addMenu(QMenu::tr("&Theme"));
    auto* group = new QActionGroup(menu);
    for (const auto& [theme, name] :
         {std::pair(Theme::System, QMenu::tr("As the &system")), std::pair(Theme::Light, QMenu::tr("&Light")),
          std::pair(Theme::Dark, QMenu::tr("&Dark"))}) {
        QAction* action = menu->addAction(name, menu, [chosen = theme] {
            applyTheme(chosen);
            QSettings().setValue("theme", static_cast<int>(chosen));
        });
        action->setCheckable(true);
        action->setChecked(theme == storedTheme());
        group->addAction(action);
    }
}

void showAbout(QWidget& parent) {
    QMessageBox::about(&parent, QMenu::tr("About Reslot"),
                       QMenu::tr("<h3>Reslot %1</h3><p>Shows a warehouse where its stock should stand, and "
                                 "what moving it there is worth.</p>"
                                 "<p>Free software under the GNU General Public License, version 3 or later. "
                                 "Icons from Bootstrap Icons, "
                                 "under the MIT licence.</p>")
                           .arg(QCoreApplication::applicationVersion()));
}

} // namespace reslot::ui
