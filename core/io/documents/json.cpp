#include "core/io/documents/json.h"

#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/files/files.h"
#include "core/io/text/text_stream.h"
#include "core/project/catalogue/setting_groups.h"

#include <QJsonDocument>

namespace reslot {
namespace {

/// The value may point into `text`.
SettingValue valueFrom(const QJsonValue& json, const Setting& setting, std::string& text) {
    if (json.isBool()) {
        return setting.checked(json.toBool());
    }
    if (json.isDouble()) {
        return setting.checked(json.toDouble());
    }
    if (json.isArray() && setting.isText()) {
        text = json.toVariant().toStringList().join(", ").toStdString();
        return setting.parse(text);
    }
    if (json.isString()) {
        text = json.toString().toStdString();
        return setting.parse(text);
    }
    throw InputError(say("%1 must be %2.", setting.fullName(), setting.allowedValues()));
}

} // namespace

QJsonObject readJsonObject(const QString& path) {
    constexpr int maxMegabytes = 32;
    const std::string name = fileNameOf(path);
    const QByteArray text =
        QByteArray::fromStdString(TextStream(InputFile(path, maxMegabytes), CodePage::FromTheFile).readAll());
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(text, &error);
    if (error.error != QJsonParseError::NoError) {
        const qsizetype line = text.left(std::max(error.offset - 1, 0)).count('\n') + 1;
        throw InputError(say("%1, line %2: this is not valid JSON (%3).", name, std::to_string(line),
                             error.errorString().toStdString()));
    }
    if (!document.isObject()) {
        throw InputError(say("%1 must hold one JSON object, between { and }.", name));
    }
    return document.object();
}

Settings settingsFromJson(const QJsonObject& object, const SettingList& known, const std::string& fileName) {
    Settings settings;
    for (auto entry = object.begin(); entry != object.end(); ++entry) {
        const std::string key = entry.key().toStdString();
        const Setting* setting = findSetting(known, key);
        if (setting == nullptr) {
            throw InputError(say("%1: %2 is not a known key.", fileName, inQuotes(key)));
        }
        try {
            std::string text;
            settings.set(*setting, valueFrom(entry.value(), *setting, text));
        } catch (const InputError& error) {
            throw InputError(message(fileName, ": ", error.what()));
        }
    }
    return settings;
}

QJsonObject toJson(const Settings& settings, const SettingList& which) {
    const auto asJson = [](auto value) -> QJsonValue {
        if constexpr (std::is_same_v<decltype(value), std::string_view>) {
            return toQt(value);
        } else {
            return value;
        }
    };
    QJsonObject object;
    for (const Setting* setting : which) {
        object.insert(toQt(setting->key), std::visit(asJson, settings.value(*setting)));
    }
    return object;
}

void checkFormat(const QJsonObject& object, const char* format, int newestVersion,
                 const std::string& fileName) {
    if (object["format"] != QLatin1String(format)) {
        throw InputError(say("%1 is another kind of file: it lacks %2.", fileName,
                             message(R"("format": ")", format, "\"")));
    }
    const int version = object["version"].toInt();
    if (version < 1) {
        throw InputError(say("%1: 'version' must be a whole number from 1.", fileName));
    }
    if (version > newestVersion) {
        throw InputError(say("%1 was saved by a newer Reslot (format %2; this one reads up to %3).", fileName,
                             version, newestVersion));
    }
}

} // namespace reslot
