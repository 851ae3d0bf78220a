#pragma once

#include "core/base/settings/settings.h"

namespace reslot {

/// The parts of a text between commas or line ends, without outer spaces. Empty parts are left out.
std::vector<std::string_view> partsOf(std::string_view text);

/// A text setting that lists numbers. Throws InputError unless each is within the setting's range.
std::vector<double> numbersIn(const Settings& settings, const TextSetting& setting);
std::string toText(const std::vector<double>& numbers);

/// Whether the code fits the pattern, in which * stands for anything. ASCII letter case does not count.
bool matches(std::string_view pattern, std::string_view code);

} // namespace reslot
