#include "core/base/settings/settings_read.h"

#include <algorithm>

namespace reslot {

void SettingsRead::add(const Setting& setting) {
    const std::scoped_lock lock(mutex_);
    if (read_.insert(&setting).second && whole_) {
        whole_->add(setting);
    }
}

SettingList SettingsRead::list() const {
    const std::scoped_lock lock(mutex_);
    SettingList all(read_.begin(), read_.end());
    std::ranges::sort(all, {}, &Setting::key);
    return all;
}

} // namespace reslot
