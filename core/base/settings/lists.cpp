#include "core/base/settings/lists.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/base/words.h"

#include <charconv>
#include <cmath>

namespace reslot {

std::vector<std::string_view> partsOf(std::string_view text) {
    std::vector<std::string_view> parts;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find_first_of(",\r\n"), text.size());
        if (const std::string_view part = trimmed(text.substr(0, end)); !part.empty()) {
            parts.push_back(part);
        }
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return parts;
}

std::vector<NamedValue> namedValuesIn(const Settings& settings, const TextSetting& setting,
                                      std::string_view example) {
    std::vector<NamedValue> entries;
    for (const std::string_view entry : partsOf(settings[setting])) {
        const std::size_t equals = entry.find('=');
        if (equals == std::string_view::npos) {
            throw InputError(say("%1 must be written as %2, and %3 has no '='.", setting.fullName(), example,
                                 inQuotes(entry)));
        }
        entries.push_back({trimmed(entry.substr(0, equals)), trimmed(entry.substr(equals + 1))});
    }
    return entries;
}

std::vector<double> numbersIn(const Settings& settings, const TextSetting& setting) {
    std::vector<double> numbers;
    for (const std::string_view part : partsOf(settings[setting])) {
        double& number = numbers.emplace_back();
        const auto [end, error] = std::from_chars(part.data(), part.data() + part.size(), number);
        if (error != std::errc() || end != part.data() + part.size() ||
            !(number >= setting.least && number <= setting.most)) {
            throw InputError(
                say("%1 must list numbers from %2 to %3 with commas between them, and %4 is none.",
                    setting.fullName(), setting.least, setting.most, inQuotes(part)));
        }
    }
    return numbers;
}

std::string toText(const std::vector<double>& numbers) {
    std::string text;
    for (const double number : numbers) {
        text += message(text.empty() ? "" : ", ", std::round(number * 1000) / 1000);
    }
    return text;
}

std::string toText(const std::vector<Metres>& lengths) {
    std::vector<double> numbers(lengths.size());
    std::ranges::transform(lengths, numbers.begin(), &Metres::value);
    return toText(numbers);
}

bool matches(std::string_view pattern, std::string_view code) {
    // On a mismatch only the latest star has to take one more character.
    std::size_t at = 0;
    std::size_t afterStar = std::string_view::npos;
    std::size_t resumeFrom = 0;
    for (std::size_t read = 0; read < code.size();) {
        if (at < pattern.size() && pattern[at] == '*') {
            afterStar = ++at;
            resumeFrom = read;
        } else if (at < pattern.size() && lowerCase(pattern[at]) == lowerCase(code[read])) {
            ++at;
            ++read;
        } else if (afterStar != std::string_view::npos) {
            at = afterStar;
            read = ++resumeFrom;
        } else {
            return false;
        }
    }
    return pattern.find_first_not_of('*', at) == std::string_view::npos;
}

} // namespace reslot
