#include "core/io/text/numbers.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <string>

namespace reslot {
namespace {

void replaceAll(std::string& text, std::string_view part, std::string_view replacement) {
    for (std::size_t at = text.find(part); at != std::string::npos;
         at = text.find(part, at + replacement.size())) {
        text.replace(at, part.size(), replacement);
    }
}

char decimalMarkOf(std::string_view number, bool decimalComma) {
    const std::size_t last = number.find_last_of(".,");
    if (last == std::string_view::npos) {
        return '.';
    }
    const char mark = number[last];
    const char other = mark == '.' ? ',' : '.';
    if (number.find(other) != std::string_view::npos) {
        return mark;
    }
    if (number.find(mark) != last) {
        return other;
    }
    const std::size_t firstDigit = number.find_first_not_of("+-");
    const bool couldGroup =
        number.size() == last + 4 && last > firstDigit && last - firstDigit <= 3 && number[firstDigit] != '0';
    return couldGroup && (mark == ',') != decimalComma ? other : mark;
}

/// False if a thousands mark is not followed by three digits, as in a date or a list.
bool removeGroupMarks(std::string& number, char mark) {
    for (std::size_t at = number.find(mark); at != std::string::npos; at = number.find(mark, at)) {
        number.erase(at, 1);
        if (std::min(number.find_first_not_of("0123456789", at), number.size()) != at + 3) {
            return false;
        }
    }
    return true;
}

std::optional<double> parseDecorated(std::string number, bool decimalComma) {
    replaceAll(number, "\u2212", "-");
    constexpr std::string_view fullWidth = "０１２３４５６７８９．，－";
    constexpr std::string_view plain = "0123456789.,-";
    constexpr std::size_t bytesEach = fullWidth.size() / plain.size();
    for (std::size_t at = 0; at < plain.size() && number.find(fullWidth.front()) != std::string::npos; ++at) {
        replaceAll(number, fullWidth.substr(bytesEach * at, bytesEach), plain.substr(at, 1));
    }
    for (const std::string_view space : {"\u00A0", "\u202F", "\u2019", "'"}) {
        replaceAll(number, space, " ");
    }
    if (number.starts_with('(') && number.ends_with(')')) {
        number = "-" + number.substr(1, number.size() - 2);
    } else if (number.ends_with('-')) {
        number = "-" + number.substr(0, number.size() - 1);
    } else if (number.starts_with('+')) {
        number.erase(0, 1);
    }
    const char decimalMark = decimalMarkOf(number, decimalComma);
    if (!removeGroupMarks(number, ' ') || !removeGroupMarks(number, decimalMark == '.' ? ',' : '.')) {
        return std::nullopt;
    }
    std::ranges::replace(number, ',', '.');
    double value = 0;
    const auto [end, error] = std::from_chars(number.data(), number.data() + number.size(), value);
    const bool valid = error == std::errc() && end == number.data() + number.size() && std::isfinite(value);
    return valid ? std::optional(value) : std::nullopt;
}

} // namespace

std::optional<double> parseNumber(std::string_view text, bool decimalComma) {
    int whole = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), whole);
    if (error == std::errc() && end == text.data() + text.size()) {
        return whole;
    }
    constexpr std::size_t longestNumber = 64;
    return text.size() <= longestNumber ? parseDecorated(std::string(text), decimalComma) : std::nullopt;
}

std::optional<char> certainDecimalMarkOf(std::string_view text) {
    const char mark = decimalMarkOf(text, true);
    const bool isCertain = text.find(mark) != std::string_view::npos && mark == decimalMarkOf(text, false) &&
                           parseNumber(text, true);
    return isCertain ? std::optional(mark) : std::nullopt;
}

} // namespace reslot
