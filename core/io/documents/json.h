#pragma once

#include "core/base/settings/settings.h"

#include <QJsonObject>

namespace reslot {

/// Throws InputError, naming the file and the line, unless the file holds one JSON object.
QJsonObject readJsonObject(const QString& path);

/// Throws InputError, naming the file, for a key that is not among `known` or a value that is not allowed.
Settings settingsFromJson(const QJsonObject& object, const SettingList& known, const std::string& fileName);

/// With those that have their defaults.
QJsonObject toJson(const Settings& settings, const SettingList& which);

/// Throws InputError unless the object says that it has this format, in a version up to the newest.
void checkFormat(const QJsonObject& object, const char* format, int newestVersion,
                 const std::string& fileName);

} // namespace reslot
