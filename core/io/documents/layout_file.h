#pragma once

#include "core/io/documents/json.h"

namespace reslot {

/// The floor's settings from a layout file. Throws InputError, naming the file.
Settings readLayout(const QString& path);

} // namespace reslot
