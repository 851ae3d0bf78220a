#pragma once

#include "core/io/documents/json.h"
#include "core/scenario/proposal.h"

namespace reslot {

/// The floor's settings from a layout file. Throws InputError, naming the file.
GivenLayout readLayout(const QString& path);

} // namespace reslot
