#pragma once

#include "core/base/settings/setting.h"

#include <memory>
#include <mutex>
#include <set>

namespace reslot {

/// The settings that some work has read so far. Any thread may add to it.
class SettingsRead {
public:
    /// What is read here also counts as read by the larger work that this is a part of, if there is one.
    explicit SettingsRead(std::shared_ptr<SettingsRead> whole = nullptr) : whole_(std::move(whole)) {}

    void add(const Setting& setting);
    /// In the order of their keys.
    SettingList list() const;

private:
    std::shared_ptr<SettingsRead> whole_;
    mutable std::mutex mutex_;
    std::set<const Setting*> read_;
};

} // namespace reslot
