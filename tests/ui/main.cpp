#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/kit/theme/colours.h"
#include "ui/kit/theme/language.h"

#include <QApplication>
#include <QSettings>

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    const reslot::test::Scratch preferences;
    QApplication::setOrganizationName("Reslot tests");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, preferences.path());
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom));
    reslot::ui::giveEngineQtsLanguage();
    reslot::ui::applyTheme(reslot::ui::Theme::Light);
    return reslot::test::runSuites(QApplication::arguments());
}
