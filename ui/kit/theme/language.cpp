#include "ui/kit/theme/language.h"

#include "core/base/words.h"
#include "ui/kit/theme/format.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QStandardPaths>
#include <QTranslator>

namespace reslot::ui {
namespace {

bool installFrom(const QString& folder, const QString& name) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    return translator->load(QLocale(), name, "_", folder) && QCoreApplication::installTranslator(translator);
}

} // namespace

void giveEngineQtsLanguage() {
    const auto translate = [](const std::string& english, int count) {
        const std::string own =
            QCoreApplication::translate("Engine", english.c_str(), nullptr, count).toStdString();
        return own == english ? std::string() : own;
    };
    setLanguage({translate,
                 [](double number, int decimals) { return Format::number(number, decimals).toStdString(); }});
}

void loadTranslation() {
    for (const QString& folder : QStandardPaths::locateAll(
             QStandardPaths::GenericDataLocation, "reslot/translations", QStandardPaths::LocateDirectory)) {
        if (installFrom(folder, "reslot")) {
            installFrom(QLibraryInfo::path(QLibraryInfo::TranslationsPath), "qtbase");
            return;
        }
    }
}

} // namespace reslot::ui
