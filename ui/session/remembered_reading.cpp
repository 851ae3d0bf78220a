#include "ui/session/remembered_reading.h"

#include "core/base/words.h"
#include "core/io/documents/json.h"
#include "core/io/table/table.h"
#include "core/io/text/reading_settings.h"

#include <QCryptographicHash>
#include <QSettings>

namespace reslot::ui {
namespace {

/// The same for every export of one report. Empty for what is no table.
QString keyOf(const QString& path) {
    try {
        TableFile file(InputFile(path, Table::maxMegabytes), {});
        QCryptographicHash hash(QCryptographicHash::Sha1);
        for (const std::string& name : shapeOf(file, {}).header) {
            hash.addData(QByteArray::fromStdString(name + '\n'));
        }
        return "reading/" + QString::fromLatin1(hash.result().toHex());
    } catch (const InputError&) {
        return {};
    }
}

} // namespace

Settings rememberedReading(const QStringList& paths) {
    constexpr qsizetype filesLookedAt = 4;
    const QSettings stored;
    for (const QString& path :
         stored.childGroups().contains("reading") ? filesAt(paths).mid(0, filesLookedAt) : QStringList()) {
        if (const QString key = keyOf(path); !key.isEmpty() && stored.contains(key)) {
            return settingsFromJson(QJsonObject::fromVariantMap(stored.value(key).toMap()), readingSettings(),
                                    say("The remembered import"));
        }
    }
    return {};
}

void rememberReading(const QString& path, const Settings& reading) {
    if (const QString key = keyOf(path); !key.isEmpty()) {
        QSettings().setValue(key, toJson(reading, readingSettings()).toVariantMap());
    }
}

} // namespace reslot::ui
