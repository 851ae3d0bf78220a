#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace reslot {

/// A switch, a count, a measure, and the key of a choice or a text.
using SettingValue = std::variant<bool, int, double, std::string_view>;

struct Choice {
    std::string_view key;
    std::string_view label;
    std::string_view help;
};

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
    /// A function, so that a registry can supply the choices.
    std::vector<Choice> (*choices)() = nullptr;
    /// What 0 or an empty text stands for, where it is special: "no limit".
    std::string_view zeroMeans = {};
    /// Folded away in forms.
    bool rare = false;
    std::string_view help = {};

    bool isText() const { return std::holds_alternative<std::string_view>(initial) && choices == nullptr; }
    /// The value in this setting's own type; a text is still the caller's. Throws InputError if it is of the
    /// wrong kind or out of range.
    SettingValue checked(const SettingValue& value) const;
    /// As checked(), from what a user typed.
    SettingValue parse(std::string_view text) const;
    /// "a whole number from 1 to 500", "one of: exact, genetic".
    std::string allowedValues() const;
    /// "Moves per tour (moves_per_tour)", for a message that may be read in the window or in a shell.
    std::string fullName() const;
    /// The label of one of its choices, translated.
    std::string labelOf(std::string_view choiceKey) const;
};

/// A setting whose type is known where it is read.
template <class T>
struct SettingOf : Setting {};

using SwitchSetting = SettingOf<bool>;
using CountSetting = SettingOf<int>;
using MeasureSetting = SettingOf<double>;
using ChoiceSetting = SettingOf<std::string_view>;

/// Any text. If it lists numbers, `least` and `most` hold for each.
using TextSetting = SettingOf<std::string_view>;

using SettingList = std::vector<const Setting*>;

/// The text that Setting::parse() reads back.
std::string toText(const SettingValue& value);

/// The choices of a registry whose entries each have a `choice`.
template <class Registry>
std::vector<Choice> choicesOf(const Registry& registry) {
    std::vector<Choice> choices;
    choices.reserve(registry.size());
    for (const auto& entry : registry) {
        choices.push_back(entry.choice);
    }
    return choices;
}

/// A registry's entry for a choice that its setting has accepted.
template <class Registry>
const auto& entryFor(const Registry& registry, std::string_view choiceKey) {
    for (const auto& entry : registry) {
        if (entry.choice.key == choiceKey) {
            return entry;
        }
    }
    throw std::logic_error("nothing is registered as " + std::string(choiceKey));
}

} // namespace reslot
