#pragma once

#include "core/base/settings/settings.h"

namespace reslot {

/// The parts of a text between commas or line ends, without outer spaces. Empty parts are left out.
std::vector<std::string_view> partsOf(std::string_view text);

struct NamedValue {
    std::string_view name;
    std::string_view value;
};

/// A text setting that lists entries such as `example`, which has an equals sign. They last as long as the
/// settings. Throws InputError for an entry with none.
std::vector<NamedValue> namedValuesIn(const Settings& settings, const TextSetting& setting,
                                      std::string_view example);

/// A text setting that lists numbers. Throws InputError unless each is within the setting's range.
std::vector<double> numbersIn(const Settings& settings, const TextSetting& setting);
template <class Number>
std::vector<Number> listIn(const Settings& settings, const TextSetting& setting) {
    const std::vector<double> numbers = numbersIn(settings, setting);
    return {numbers.begin(), numbers.end()};
}

std::string toText(const std::vector<double>& numbers);
std::string toText(const std::vector<Metres>& lengths);

/// Whether the code fits the pattern, in which * stands for anything. ASCII letter case does not count.
bool matches(std::string_view pattern, std::string_view code);

} // namespace reslot
