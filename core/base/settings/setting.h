#pragma once

#include "core/base/settings/choice.h"
#include "core/base/units.h"

#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace reslot {

/// A switch, a count, a measure, and the key of a choice or a text.
using SettingValue = std::variant<bool, int, double, std::string_view>;

/// The one declaration of a setting. Forms, flags, scenario files and validation all read it.
struct Setting {
    /// The name in files. With hyphens for underscores it is the command line's flag.
    std::string_view key = {};
    /// Its flag, where that is shorter than its key because no command takes both of that name.
    std::string_view flag = {};
    std::string_view label = {};
    std::string_view unit = {};
    /// The default. Its type is the setting's type.
    SettingValue initial = {};
    double least = 0;
    double most = 0;
    /// Where a slider for it ends; 0 for no slider.
    double sliderEnd = 0;
    std::span<const Choice> choices = {};
    /// What 0 or an empty text stands for, where it is special: "no limit".
    std::string_view zeroMeans = {};
    /// Folded away in forms.
    bool rare = false;
    std::string_view help = {};

    bool isChoice() const { return !choices.empty(); }
    bool isText() const { return std::holds_alternative<std::string_view>(initial) && !isChoice(); }
    /// The value in this setting's own type; a text is still the caller's. Throws InputError if it is of the
    /// wrong kind or out of range.
    SettingValue checked(const SettingValue& value) const;
    /// As checked(), from what a user typed.
    SettingValue parse(std::string_view text) const;
    /// "a whole number from 1 to 500", "one of: exact, genetic".
    std::string allowedValues() const;
    /// "Moves per tour (moves_per_tour)", for a message that may be read in the window or in a shell.
    std::string fullName() const;
    /// Throws InputError if none of its choices has that key.
    const Choice& choiceNamed(std::string_view choiceKey) const;

    /// The label of one of its choices, translated.
    std::string labelOfKey(std::string_view choiceKey) const;
};

/// A setting whose type is known where it is read.
template <class T>
struct SettingOf : Setting {};

using SwitchSetting = SettingOf<bool>;
using CountSetting = SettingOf<int>;
using MeasureSetting = SettingOf<double>;
using LengthSetting = SettingOf<Metres>;
using TimeSetting = SettingOf<Seconds>;
using SpeedSetting = SettingOf<MetresPerSecond>;

/// Any text. If it lists numbers, `least` and `most` hold for each.
using TextSetting = SettingOf<std::string_view>;

/// One of a few things. Code reads and sets it as an enum, or an optional one; only files, flags and forms
/// see its keys.
template <class Value>
struct ChoiceSetting : Setting {
    constexpr ChoiceSetting(Value usual, const Setting& declared) : Setting(declared) {
        initial = SettingValue(keyOf(usual));
    }

    constexpr const Choice& choiceOf(Value value) const {
        for (const Choice& choice : choices) {
            if (choice.number == Choice::numberOf(value)) {
                return choice;
            }
        }
        throw std::logic_error("a value is missing from its setting's choices");
    }
    constexpr std::string_view keyOf(Value value) const { return choiceOf(value).key; }
    /// Translated.
    std::string labelOf(Value value) const { return labelOfKey(keyOf(value)); }

    /// Throws InputError if no choice has that key.
    Value named(std::string_view choiceKey) const { return choiceNamed(choiceKey).template as<Value>(); }

    std::vector<Value> values() const {
        std::vector<Value> all(choices.size());
        std::transform(choices.begin(), choices.end(), all.begin(),
                       [](const Choice& choice) { return choice.as<Value>(); });
        return all;
    }
};

using SettingList = std::vector<const Setting*>;

/// The text that Setting::parse() reads back.
std::string toText(const SettingValue& value);

} // namespace reslot
