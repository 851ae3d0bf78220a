#include "ui/session/remembered_reading.h"

#include "core/base/words.h"
#include "core/io/documents/json.h"
#include "core/io/open_files.h"
#include "core/io/table/table.h"
#include "core/io/text/file_map.h"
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
        return QString::fromLatin1(hash.result().toHex());
    } catch (const InputError&) {
        return {};
    }
}

/// All choices, under the key of an order file.
constexpr auto ordersGroup = "reading";
/// The choices for one file, as a map for any name.
constexpr auto filesGroup = "columns";

QString entryOf(const char* group, const QString& key) {
    return QString::fromLatin1(group) + u'/' + key;
}

/// Whether a file is a plan, today's stock or of no use is not a matter of its columns.
std::string lastingChoicesFor(const SortedFile& file, const Settings& reading) {
    const Settings own = FileMap(reading[setting::fileMap]).choicesFor(fileNameOf(file.path));
    FileMap lasting;
    for (const Setting* one : readingSettings()) {
        if (own.isGiven(*one)) {
            lasting.set("*", *one, own.value(*one));
        }
    }
    const bool mayBeAPlan = file.kind == FileKind::Stock && lasting.text().empty();
    if (own.isGiven(setting::fileKind) && !mayBeAPlan && file.kind != FileKind::PlannedStock &&
        file.kind != FileKind::Unused) {
        lasting.set("*", setting::fileKind, own.value(setting::fileKind));
    }
    return lasting.text();
}

} // namespace

Settings rememberedReading(const QStringList& paths) {
    const QSettings stored;
    if (!stored.childGroups().contains(ordersGroup) && !stored.childGroups().contains(filesGroup)) {
        return {};
    }
    std::optional<Settings> reading;
    FileMap map;
    for (const QString& path : filesAt(paths)) {
        const QString key = holdsTables(path) ? keyOf(path) : QString();
        if (key.isEmpty()) {
            continue;
        }
        if (!reading && stored.contains(entryOf(ordersGroup, key))) {
            reading =
                settingsFromJson(QJsonObject::fromVariantMap(stored.value(entryOf(ordersGroup, key)).toMap()),
                                 readingSettings(), say("The remembered import"));
        }
        const Settings own =
            FileMap(stored.value(entryOf(filesGroup, key)).toString().toStdString()).choicesFor("*");
        SettingList choices = readingSettings();
        choices.push_back(&setting::fileKind);
        for (const Setting* one : choices) {
            if (own.isGiven(*one)) {
                map.set(fileNameOf(path), *one, own.value(*one));
            }
        }
    }
    Settings all = reading.value_or(Settings());
    return map.text().empty() ? all : all.set(setting::fileMap, map.text());
}

void rememberReading(std::span<const SortedFile> files, const Settings& reading) {
    QSettings stored;
    Settings forOrders = reading;
    forOrders.reset(setting::fileMap);
    bool isFirstOfOrders = true;
    for (const SortedFile& file : files) {
        const QString key = file.kind == FileKind::Unused ? QString() : keyOf(file.path);
        if (key.isEmpty()) {
            continue;
        }
        if (holdsOrders(file.kind) && std::exchange(isFirstOfOrders, false)) {
            stored.setValue(entryOf(ordersGroup, key), toJson(forOrders, readingSettings()).toVariantMap());
        }
        if (const std::string own = lastingChoicesFor(file, reading); own.empty()) {
            stored.remove(entryOf(filesGroup, key));
        } else {
            stored.setValue(entryOf(filesGroup, key), toQt(own));
        }
    }
}

} // namespace reslot::ui
