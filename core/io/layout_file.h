#pragma once

#include "core/io/json.h"

namespace reslot {

/// The floor's settings from a layout file. Throws InputError, naming the file.
Settings layoutFromJson(QJsonObject object, const std::string& fileName);
Settings readLayout(const QString& path);

} // namespace reslot
