#include "core/base/words.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>

namespace reslot {
namespace {

Language& language() {
    static Language current;
    return current;
}

std::string lookUp(const std::string& english, int count) {
    return language().translate && !english.empty() ? language().translate(english, count) : std::string();
}

std::set<std::string> namesInBraces(std::string_view pattern) {
    std::set<std::string> names;
    fillBraces(pattern, [&](std::string_view name) { return *names.emplace(name).first; });
    return names;
}

} // namespace

void setLanguage(Language language) {
    reslot::language() = std::move(language);
}

std::string translate(std::string_view english) {
    const std::string own = lookUp(std::string(english), -1);
    return own.empty() ? std::string(english) : own;
}

std::string translateWithBraces(std::string_view english) {
    const std::string own = translate(english);
    return own == english || namesInBraces(own) == namesInBraces(english) ? own : std::string(english);
}

std::string fixed(double number, int decimals) {
    if (language().writeNumber) {
        return language().writeNumber(number, decimals);
    }
    const auto scale = static_cast<std::int64_t>(std::pow(10, decimals));
    const std::int64_t scaled = std::llround(std::abs(number) * static_cast<double>(scale));
    const std::string whole = (number < 0 && scaled > 0 ? "-" : "") + grouped(scaled / scale);
    return decimals == 0 ? whole : whole + "." + std::to_string(scale + scaled % scale).substr(1);
}

std::string counted(std::size_t count, std::string_view noun) {
    const std::string own =
        lookUp(message("%1 ", noun, "(s)"),
               static_cast<int>(std::min<std::size_t>(count, std::numeric_limits<int>::max())));
    return detail::filledIn(own.empty() ? message("%1 ", noun, count == 1 ? "" : "s") : own,
                            std::array{detail::inWords(count)});
}

std::string someOf(std::span<const std::string_view> texts, std::size_t named) {
    std::string list;
    for (const std::string_view text : texts.first(std::min(named, texts.size()))) {
        list += message(list.empty() ? "" : ", ", inQuotes(text));
    }
    return texts.size() > named ? say("%1 and %2 more", list, texts.size() - named) : list;
}

std::string detail::inWords(double part) {
    std::string plain = shortest(part);
    if (!language().writeNumber || plain.find_first_not_of("-.0123456789") != std::string::npos) {
        return plain;
    }
    return fixed(part, static_cast<int>(plain.size() - std::min(plain.find('.'), plain.size() - 1) - 1));
}

/// In one pass, so that a %2 in a user's text stays text.
std::string detail::filledIn(std::string_view pattern, std::span<const std::string> parts) {
    std::string text;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        const std::size_t part =
            pattern[at] == '%' && at + 1 < pattern.size() ? pattern[at + 1] - '1' : parts.size();
        if (part < parts.size()) {
            text += parts[part];
            ++at;
        } else {
            text += pattern[at];
        }
    }
    return text;
}

} // namespace reslot
