#pragma once

#include "core/base/quantity.h"

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <type_traits>

namespace reslot {

/// 1234567 as "1,234,567".
std::string grouped(std::int64_t number);
/// A number with no more digits than it needs: 0.75, 3, 1e+20.
std::string shortest(double number);
/// A user's text between quotes, cut short and without control characters, fit for a one-line message.
std::string inQuotes(std::string_view text);

/// Of ASCII letters only.
inline char lowerCase(char byte) {
    return byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte;
}
std::string lowerCase(std::string_view text);

namespace detail {
std::string_view trimmedSlowly(std::string_view text);

inline void appendTo(std::string& text, std::string_view part) {
    text += part;
}
// Not std::integral: the moc of Qt 6.4 fails on a file whose first header is <concepts>.
template <class Integer>
requires std::is_integral_v<Integer>
void appendTo(std::string& text, Integer part) {
    text += grouped(static_cast<std::int64_t>(part));
}
inline void appendTo(std::string& text, double part) {
    text += shortest(part);
}
template <class Unit>
void appendTo(std::string& text, Quantity<Unit> part) {
    appendTo(text, part.value());
}

} // namespace detail

/// Without outer spaces, tabs, and no-break, ideographic and zero-width spaces.
inline std::string_view trimmed(std::string_view text) {
    // Every cell of every file comes through here, and nearly all begin and end in a visible ASCII character.
    const auto visible = [](char byte) { return static_cast<signed char>(byte) > ' '; };
    return text.empty() || (visible(text.front()) && visible(text.back())) ? text
                                                                           : detail::trimmedSlowly(text);
}

/// Joins texts and numbers, the same in every language. Sentences for the window are made by say().
template <class... Parts>
std::string message(const Parts&... parts) {
    std::string text;
    (detail::appendTo(text, parts), ...);
    return text;
}

/// Replaces each {name} in one pass, so that braces in what goes in stay text.
std::string fillBraces(std::string_view pattern,
                       const std::function<std::string(std::string_view name)>& valueOf);

} // namespace reslot
