#pragma once

#include "core/base/quantity.h"
#include "core/base/text.h"

#include <array>
#include <concepts>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>

namespace reslot {

/// How the engine's words and numbers are written for people. Files and JSON keys never depend on it.
struct Language {
    /// Empty if there is no translation. `count` chooses among plural forms, and is -1 for a text without
    /// any.
    std::function<std::string(const std::string& english, int count)> translate;
    std::function<std::string(double number, int decimals)> writeNumber;
};

/// English until this is called, which must be while no other thread is at work.
void setLanguage(Language language);

/// For a label or a help text, which is declared in English. Not for what users wrote.
std::string translate(std::string_view english);
/// The same for a text with names in braces. A translation with other names is passed over.
std::string translateWithBraces(std::string_view english);

/// 1234.56 to one decimal as "1,234.6".
std::string fixed(double number, int decimals);
template <class Unit>
std::string fixed(Quantity<Unit> number, int decimals) {
    return fixed(number.value(), decimals);
}
/// "1 row", "2 rows". The noun must be a literal, so that it can be collected.
std::string counted(std::size_t count, std::string_view noun);
/// "'A', 'B', 'C' and 5 more".
std::string someOf(std::span<const std::string_view> texts, std::size_t named = 3);

namespace detail {
std::string filledIn(std::string_view pattern, std::span<const std::string> parts);

inline std::string inWords(std::string_view part) {
    return std::string(part);
}
std::string inWords(double part);
template <class Unit>
std::string inWords(Quantity<Unit> part) {
    return inWords(part.value());
}
std::string inWords(std::integral auto part) {
    return fixed(static_cast<double>(part), 0);
}
} // namespace detail

/// A sentence in the user's language, with texts and numbers in place of %1 to %9.
template <class... Parts>
std::string say(const char* english, const Parts&... parts) {
    return detail::filledIn(translate(english),
                            std::array<std::string, sizeof...(parts)>{detail::inWords(parts)...});
}

} // namespace reslot
