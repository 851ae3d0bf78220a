#pragma once

#include "core/base/settings/setting.h"

#include <map>
#include <memory>

namespace reslot {

/// Values for any settings. Every value is within its declared range, and one not given is the default.
class Settings {
public:
    template <class T>
    T operator[](const SettingOf<T>& setting) const {
        return std::get<T>(value(setting));
    }
    template <class Value>
    Value operator[](const ChoiceSetting<Value>& setting) const {
        return setting.named(std::get<std::string_view>(value(setting)));
    }

    template <class Unit>
    Quantity<Unit> operator[](const SettingOf<Quantity<Unit>>& setting) const {
        return std::get<double>(value(setting));
    }

    /// A setting in percent, as a fraction.
    double share(const MeasureSetting& setting) const { return (*this)[setting] / 100; }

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

    bool operator==(const Settings&) const = default;

private:
    struct Given {
        SettingValue value;
        /// What the value of a text setting points into.
        std::shared_ptr<const std::string> text;

        bool operator==(const Given& other) const { return value == other.value; }
    };

    std::map<std::string_view, Given> given_;
};

} // namespace reslot
