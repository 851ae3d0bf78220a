#pragma once

#include "core/base/settings/settings.h"

#include <QStringList>

namespace reslot::ui {

/// How the user chose to read a file with the same columns as one of the first of these; nothing if they
/// never did.
Settings rememberedReading(const QStringList& paths);

void rememberReading(const QString& path, const Settings& reading);

} // namespace reslot::ui
