#pragma once

#include "core/base/settings/settings.h"

#include <QJsonObject>

namespace reslot {

/// Each of these formats lists in full the settings that there were when it was released. One that was
/// declared later is stored only where it differs from its default. A new setting therefore changes no file
/// and no fingerprint until somebody uses it, and needs no new version of the format.
enum class StoredIn : std::uint8_t {
    /// Scenario files and projects, with how their data were read.
    Scenario,
    RunsFingerprint
};

QJsonObject toStoredJson(const Settings& settings, SettingList which, StoredIn format);

} // namespace reslot
