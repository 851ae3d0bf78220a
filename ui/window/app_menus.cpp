#include "ui/window/app_menus.h"

#include "ui/kit/theme/typeface.h"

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

double storedTextSize() {
    return std::clamp(QSettings().value("textPercent", 100).toInt(), 100, 140) / 100.0;
}

void addTextSizeMenu(QMenu& parent) {
    QMenu* menu = parent.addMenu(QMenu::tr("Te&xt size"));
    auto* group = new QActionGroup(menu);
    for (const auto& [percent, name] :
         {std::pair(100, QMenu::tr("&Normal")), std::pair(120, QMenu::tr("&Large")),
          std::pair(140, QMenu::tr("&Very large"))}) {
        QAction* action = menu->addAction(name, menu, [chosen = percent] {
            setTextSize(chosen / 100.0);
            QSettings().setValue("textPercent", chosen);
        });
        action->setObjectName(QStringLiteral("textSize%1").arg(percent));
        action->setCheckable(true);
        action->setChecked(percent == qRound(100 * storedTextSize()));
        group->addAction(action);
    }
}

void showAbout(QWidget& parent) {
    QMessageBox::about(
        &parent, QMenu::tr("About Reslot"),
        QMenu::tr("<h3>Reslot %1</h3><p>Shows a warehouse where its stock should stand, and "
                  "what moving it there is worth.</p>"
                  "<p>Free software under the GNU General Public License, version 3 or later. "
                  "Icons from Bootstrap Icons, "
                  "under the MIT licence. The typeface is Inter, under the SIL Open Font License.</p>")
            .arg(QCoreApplication::applicationVersion()));
}

} // namespace reslot::ui
