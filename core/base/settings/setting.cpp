#include "core/base/settings/setting.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/base/words.h"

#include <charconv>
#include <cmath>
#include <optional>

namespace reslot {
namespace {

std::optional<double> asNumber(const SettingValue& value) {
    if (const int* count = std::get_if<int>(&value)) {
        return *count;
    }
    if (const double* measure = std::get_if<double>(&value)) {
        return *measure;
    }
    return std::nullopt;
}

InputError refusalOf(const Setting& setting, const SettingValue& value) {
    return InputError{
        say("%1 must be %2, not %3.", setting.fullName(), setting.allowedValues(), inQuotes(toText(value)))};
}

std::optional<SettingValue> accepted(const Setting& setting, const SettingValue& value) {
    if (std::holds_alternative<bool>(setting.initial)) {
        return std::holds_alternative<bool>(value) ? std::optional(value) : std::nullopt;
    }
    if (setting.isText()) {
        return std::holds_alternative<std::string_view>(value) ? std::optional(value) : std::nullopt;
    }
    if (setting.isChoice()) {
        for (const Choice& choice : setting.choices) {
            if (value == SettingValue(choice.key)) {
                return choice.key; // The declaration's text outlives the caller's.
            }
        }
        return std::nullopt;
    }
    const std::optional<double> number = asNumber(value);
    if (!number || !(*number >= setting.least && *number <= setting.most)) {
        return std::nullopt;
    }
    if (std::holds_alternative<double>(setting.initial)) {
        return *number;
    }
    return *number == std::floor(*number) ? std::optional<SettingValue>(static_cast<int>(*number))
                                          : std::nullopt;
}

} // namespace

SettingValue Setting::checked(const SettingValue& value) const {
    if (const auto result = accepted(*this, value)) {
        return *result;
    }
    throw refusalOf(*this, value);
}

SettingValue Setting::parse(std::string_view text) const {
    text = trimmed(text);
    if (isText()) {
        return text;
    }
    if (std::holds_alternative<bool>(initial) && (text == "true" || text == "false")) {
        return text == "true";
    }
    // "18,50" has a decimal comma. "1,850" could be either, and is refused.
    std::string digits(text);
    if (const std::size_t comma = digits.find(',');
        comma != std::string::npos && digits.size() - comma != 4) {
        digits[comma] = '.';
    }
    double number = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
    const bool isNumber = error == std::errc() && end == digits.data() + digits.size();
    return checked(isNumber ? SettingValue(number) : SettingValue(text));
}

std::string Setting::allowedValues() const {
    if (std::holds_alternative<bool>(initial)) {
        return say("true or false");
    }
    if (isText()) {
        return say("a text");
    }
    if (isChoice()) {
        std::string keys;
        for (const Choice& choice : choices) {
            keys += message(keys.empty() ? "" : ", ", choice.key);
        }
        return say("one of: %1", keys);
    }
    const std::string range = std::holds_alternative<int>(initial)
                                  ? say("a whole number from %1 to %2", std::lround(least), std::lround(most))
                                  : say("a number from %1 to %2", least, most);
    return unit.empty() ? range : message(range, " ", translate(unit));
}

std::string Setting::fullName() const {
    return message(translate(label), " (", key, ")");
}

const Choice& Setting::choiceNamed(std::string_view choiceKey) const {
    const auto found = std::ranges::find(choices, choiceKey, &Choice::key);
    if (found == choices.end()) {
        throw refusalOf(*this, choiceKey);
    }
    return *found;
}

std::string Setting::labelOfKey(std::string_view choiceKey) const {
    return translate(choiceNamed(choiceKey).label);
}

std::string toText(const SettingValue& value) {
    if (const std::optional<double> number = asNumber(value)) {
        return shortest(*number);
    }
    if (const bool* on = std::get_if<bool>(&value)) {
        return *on ? "true" : "false";
    }
    return std::string(std::get<std::string_view>(value));
}

} // namespace reslot
