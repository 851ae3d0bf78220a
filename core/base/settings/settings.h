#pragma once

#include "core/base/settings/settings_read.h"

#include <algorithm>
#include <map>
#include <memory>

namespace reslot {

/// Values for any settings. Every value is within its declared range, and one not given is the default.
///
/// The engine reads a setting with [], and only where it has an effect. A record of that then tells what a
/// result depends on.
class Settings {
public:
    template <class T>
    T operator[](const SettingOf<T>& setting) const {
        return std::get<T>(read(setting));
    }
    template <class Value>
    Value operator[](const ChoiceSetting<Value>& setting) const {
        return setting.named(std::get<std::string_view>(read(setting)));
    }

    template <class Unit>
    Quantity<Unit> operator[](const SettingOf<Quantity<Unit>>& setting) const {
        return std::get<double>(read(setting));
    }

    /// A setting in percent, as a fraction.
    double share(const MeasureSetting& setting) const { return (*this)[setting] / 100; }

    /// For forms and files. It does not count as reading the setting.
    SettingValue value(const Setting& setting) const {
        const auto found = given_.find(setting.key);
        return found == given_.end() ? setting.initial : found->second.value;
    }
    bool isGiven(const Setting& setting) const { return given_.contains(setting.key); }

    /// Throws InputError, and changes nothing, if the setting does not allow the value.
    Settings& set(const Setting& setting, const SettingValue& value) {
        Given given{setting.checked(value), nullptr};
        if (setting.isText()) {
            given.text = std::make_shared<const std::string>(std::get<std::string_view>(value));
            given.value = std::string_view(*given.text);
        }
        given_.insert_or_assign(setting.key, std::move(given));
        return *this;
    }
    template <class Value>
    Settings& set(const ChoiceSetting<Value>& setting, std::type_identity_t<Value> value) {
        return set(setting, SettingValue(setting.keyOf(value)));
    }
    template <class Unit>
    Settings& set(const SettingOf<Quantity<Unit>>& setting, Quantity<Unit> value) {
        return set(setting, SettingValue(value.value()));
    }
    /// A misspelt key would only be noticed when it runs.
    template <class Value>
    Settings& set(const ChoiceSetting<Value>& setting, const char* key) = delete;

    void reset(const Setting& setting) { given_.erase(setting.key); }
    /// Takes over every value that `others` was given.
    void overrideWith(const Settings& others) {
        for (const auto& [key, value] : others.given_) {
            given_.insert_or_assign(key, value);
        }
    }

    /// Whether the two have the same value for each of these.
    bool agreeOn(const SettingList& some, const Settings& others) const {
        return std::ranges::all_of(some,
                                   [&](const Setting* one) { return value(*one) == others.value(*one); });
    }
    bool operator==(const Settings& others) const { return given_ == others.given_; }

    /// From now on, what is read from these settings or from any copy of them is added to the record.
    void recordIn(std::shared_ptr<SettingsRead> record) { record_ = std::move(record); }
    /// Starts a record for one part of the work. The present record gets those settings too.
    std::shared_ptr<const SettingsRead> recordApart() {
        return record_ = std::make_shared<SettingsRead>(record_);
    }
    /// For checks and notes, which change no result.
    Settings unrecorded() const {
        Settings copy = *this;
        copy.record_ = nullptr;
        return copy;
    }
    /// For a result that was taken from a cache, or that will read them later.
    void countAsRead(const SettingList& some) const {
        std::ranges::for_each(some, [this](const Setting* one) { read(*one); });
    }

private:
    SettingValue read(const Setting& setting) const {
        if (record_) {
            record_->add(setting);
        }
        return value(setting);
    }

    struct Given {
        SettingValue value;
        /// What the value of a text setting points into.
        std::shared_ptr<const std::string> text;

        bool operator==(const Given& other) const { return value == other.value; }
    };

    std::map<std::string_view, Given> given_;
    std::shared_ptr<SettingsRead> record_;
};

} // namespace reslot
