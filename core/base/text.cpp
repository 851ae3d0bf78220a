#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace reslot {

std::string grouped(std::int64_t number) {
    std::string digits = std::to_string(number);
    const std::size_t sign = number < 0 ? 1 : 0;
    for (std::size_t end = digits.size(); end > sign + 3; end -= 3) {
        digits.insert(end - 3, ",");
    }
    return digits;
}

std::string shortest(double number) {
    std::array<char, 32> buffer{};
    const auto written =
        std::to_chars(buffer.data(), buffer.data() + buffer.size(), number, std::chars_format::general, 15);
    return {buffer.data(), written.ptr};
}

std::string inQuotes(std::string_view text) {
    constexpr std::size_t longest = 60;
    std::size_t length = std::min(text.size(), longest);
    const auto continuesCharacter = [](char byte) {
        return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
    };
    while (length > 0 && length < text.size() && continuesCharacter(text[length])) {
        --length;
    }
    std::string shown(text.substr(0, length));
    std::ranges::replace_if(
        shown, [](unsigned char byte) { return byte < ' '; }, ' ');
    return "'" + shown + (length < text.size() ? "...'" : "'");
}

std::string lowerCase(std::string_view text) {
    std::string lowered(text);
    std::ranges::transform(lowered, lowered.begin(), [](char byte) { return lowerCase(byte); });
    return lowered;
}

std::string_view detail::trimmedSlowly(std::string_view text) {
    constexpr std::array<std::string_view, 6> blanks{" ", "\t", "\u00A0", "\u3000", "\u200B", "\uFEFF"};
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        for (const std::string_view blank : blanks) {
            text.remove_prefix(text.starts_with(blank) ? blank.size() : 0);
            text.remove_suffix(text.ends_with(blank) ? blank.size() : 0);
        }
    }
    return text;
}

std::string fillBraces(std::string_view pattern,
                       const std::function<std::string(std::string_view)>& valueOf) {
    std::string text;
    for (std::size_t open = pattern.find('{'); pattern.find('}', open) != std::string_view::npos;
         open = pattern.find('{')) {
        const std::size_t close = pattern.find('}', open);
        text += pattern.substr(0, open);
        text += valueOf(pattern.substr(open + 1, close - open - 1));
        pattern.remove_prefix(close + 1);
    }
    text += pattern;
    return text;
}

} // namespace reslot
