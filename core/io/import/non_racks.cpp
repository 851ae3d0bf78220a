#include "core/io/import/non_racks.h"

#include "core/io/table/vocabulary.h"
#include "core/model/floor_inference/code_pattern.h"

#include <map>

namespace reslot {
namespace {

/// "WH-A12-3" gives "aa-a9-9".
std::string formOf(std::string_view code) {
    std::string form;
    for (const char byte : code) {
        if (byte < '0' || byte > '9') {
            form += codeSeparators.find(byte) == std::string_view::npos ? 'a' : '-';
        } else if (!form.ends_with('9')) {
            form += '9';
        }
    }
    return form;
}

bool namesANonRack(std::string_view code) {
    return std::ranges::any_of(Phrase(code).words, [](QString word) {
        word.removeIf([](QChar letter) { return letter.isDigit(); });
        return vocabulary().values.notARack.has(word);
    });
}

/// Of several others, so that A-01 stays beside an A-01-B that was squeezed in later.
bool isParentAmong(std::string_view code, const std::vector<std::string_view>& sorted) {
    return std::ranges::any_of(codeSeparators, [&](char separator) {
        const std::string start = std::string(code) + separator;
        const auto first = std::ranges::lower_bound(sorted, std::string_view(start));
        return sorted.end() - first >= 2 && first[1].starts_with(start);
    });
}

} // namespace

std::vector<std::size_t> nonRacksAmong(std::span<const std::string_view> codes) {
    std::map<std::string, std::size_t> forms;
    std::size_t withDigits = 0;
    for (const std::string_view code : codes) {
        const std::string form = formOf(code);
        ++forms[form];
        withDigits += form.find('9') != std::string::npos ? 1 : 0;
    }
    if (forms.size() < 2) {
        return {};
    }
    const std::string usual =
        std::ranges::max_element(forms, {}, [](const auto& form) { return form.second; })->first;
    const auto isUsual = [&](std::string_view code) { return formOf(code) == usual; };
    const bool wordsTell = std::ranges::any_of(
        codes, [&](std::string_view code) { return isUsual(code) && !namesANonRack(code); });
    const bool racksHaveDigits = 3 * withDigits >= 2 * codes.size();
    std::vector<std::string_view> sorted(codes.begin(), codes.end());
    std::ranges::sort(sorted);
    std::vector<std::size_t> found;
    for (std::size_t number = 0; number < codes.size(); ++number) {
        const std::string_view code = codes[number];
        if (!isUsual(code) &&
            ((racksHaveDigits && code.find_first_of("0123456789") == std::string_view::npos) ||
             (wordsTell && namesANonRack(code)) || isParentAmong(code, sorted))) {
            found.push_back(number);
        }
    }
    return found;
}

} // namespace reslot
