#pragma once

#include "core/base/settings/settings.h"

#include <optional>
#include <string>

namespace reslot {

/// Settings of released versions that change nothing now. Flags and stored files may still give them.
SettingList retiredSettings();

/// If any of them is given.
std::optional<std::string> noteOnRetiredSettings(const Settings& settings);

} // namespace reslot
