#include "core/io/import/non_racks.h"

#include "core/base/text.h"
#include "core/io/table/vocabulary.h"
#include "core/model/floor_inference/code_pattern.h"

#include <map>
#include <set>

namespace reslot {
namespace {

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

std::vector<std::size_t> oddOnesAmong(std::span<const std::string_view> codes) {
    constexpr std::size_t codesPerOddOne = 20;
    const auto aisleOf = [](std::string_view code) {
        return tokensOf(code).empty() ? std::string() : lowerCase(tokensOf(code).front());
    };
    // Here AB-1 is like A-1.
    const auto lookOf = [](std::string_view code) {
        std::string form = formOf(code);
        form.erase(std::unique(form.begin(), form.end()), form.end());
        return form;
    };
    std::map<std::string, std::size_t> looks;
    std::ranges::for_each(codes, [&](std::string_view code) { ++looks[lookOf(code)]; });
    if (looks.size() < 2) {
        return {};
    }
    const std::string usual =
        std::ranges::max_element(looks, {}, [](const auto& look) { return look.second; })->first;
    std::set<std::string> aisles;
    for (const std::string_view code : codes) {
        aisles.insert(lookOf(code) == usual ? aisleOf(code) : "");
    }
    std::vector<std::size_t> found;
    for (std::size_t number = 0; number < codes.size(); ++number) {
        // With something before or behind it, or in a known aisle, a code still has its place.
        const std::string look = lookOf(codes[number]);
        constexpr std::size_t fewestForARack = 8;
        if (looks[look] < fewestForARack && look.find(usual) == std::string::npos &&
            !aisles.contains(aisleOf(codes[number])) && tokensOf(look).size() != tokensOf(usual).size()) {
            found.push_back(number);
        }
    }
    return codesPerOddOne * found.size() <= codes.size() ? found : std::vector<std::size_t>();
}

} // namespace reslot
