#include "core/model/floor_inference/code_pattern.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/base/words.h"

#include <algorithm>
#include <array>
#include <set>

namespace reslot {
namespace {

using Tokens = std::vector<std::string_view>;
constexpr std::string_view separators = "-._/: ";

bool isDigit(char byte) {
    return byte >= '0' && byte <= '9';
}

/// Stretches of digits, and of anything else.
Tokens runsOf(std::string_view text) {
    Tokens runs;
    while (!text.empty()) {
        const auto* const end =
            std::ranges::find_if(text, [&](char byte) { return isDigit(byte) != isDigit(text.front()); });
        text.remove_prefix(runs.emplace_back(text.begin(), end).size());
    }
    return runs;
}

Tokens tokensOf(std::string_view code) {
    if (code.find_first_of(separators) == std::string_view::npos) {
        return runsOf(code);
    }
    Tokens tokens;
    for (std::size_t start = code.find_first_not_of(separators); start != std::string_view::npos;) {
        const std::size_t end = code.find_first_of(separators, start);
        tokens.push_back(code.substr(start, end - start));
        start = code.find_first_not_of(separators, end);
    }
    return tokens;
}

using Values = std::set<std::string_view>;

/// Levels count 1, 2, 3. Values such as 11, 12, 21, 22 are a level and a position.
std::string levelLettersFor(const Values& values) {
    const std::size_t width = values.begin()->size();
    const bool alike = std::ranges::all_of(
        values, [&](std::string_view value) { return isNumber(value) && value.size() == width; });
    if (!alike || width < 2 || width > 4 || values.begin()->front() == '0') {
        return "L";
    }
    const int range = std::stoi(std::string(*values.rbegin())) - std::stoi(std::string(*values.begin())) + 1;
    return 2 * static_cast<std::size_t>(range) > 3 * values.size() ? "LP" : "L";
}

bool namesSides(const Values& values) {
    return std::ranges::all_of(values, [](std::string_view value) {
        return value == "L" || value == "R" || value == "l" || value == "r";
    });
}

/// For codes that run their digits together: two for the aisle, unless letters name it, and two for the bay.
std::string guessByWidths(std::span<const std::string_view> codes, const std::vector<Values>& columns) {
    const std::size_t letters = columns.size() > 1 ? columns.front().begin()->size() : 0;
    const std::size_t aisle = letters > 0 && columns.front().size() > 1 ? letters : letters + 2;
    std::string pattern = std::string(aisle, 'A') + "BB";
    Values rest;
    for (const std::string_view code : codes) {
        rest.insert(code.substr(std::min(pattern.size(), code.size())));
    }
    return rest.size() > 1 ? pattern + levelLettersFor(rest) : pattern;
}

std::string guessByTokens(const std::vector<Values>& columns) {
    std::vector<std::size_t> varying;
    std::vector<std::string> letters(columns.size(), "X");
    for (std::size_t column = 0; column < columns.size(); ++column) {
        if (column > 0 && columns[column].size() > 1 && namesSides(columns[column])) {
            letters[column] = "S";
        } else if (columns[column].size() > 1 || columns.size() - column + varying.size() <= 3) {
            varying.push_back(
                column); // A part that never changes is a prefix, unless too few others are left.
        }
    }
    // With five parts or more, the leading ones together name the aisle: a hall or a zone, and a number.
    const std::size_t aisleParts = varying.size() > 4 ? varying.size() - 3 : 1;
    for (std::size_t part = 0; part < varying.size(); ++part) {
        const std::array<std::string, 3> after{
            "B", varying.size() == 3 ? levelLettersFor(columns[varying[part]]) : "L", "P"};
        letters[varying[part]] =
            part < aisleParts ? (varying.size() == 1 ? "B" : "A") : after.at(part - aisleParts);
    }
    std::string pattern;
    for (const std::string& part : letters) {
        pattern += message(pattern.empty() ? "" : "-", part);
    }
    return pattern;
}

} // namespace

bool isNumber(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, isDigit);
}

bool comesNaturallyBefore(std::string_view a, std::string_view b) {
    const auto key = [](std::string_view run) {
        run.remove_prefix(isNumber(run) ? std::min(run.find_first_not_of('0'), run.size() - 1) : 0);
        return std::tuple(!isNumber(run), run.size(), lowerCase(run));
    };
    return std::ranges::lexicographical_compare(runsOf(a), runsOf(b), {}, key, key);
}

CodePattern::CodePattern(std::string_view text) : text_(text) {
    if (text.empty() || text.find_first_not_of("ABSLPX-") != std::string_view::npos) {
        throw InputError(say("The code pattern %1 may hold only A for aisle, B for bay, S for side, L for "
                             "level, P for position, X for a part to ignore, and hyphens between parts.",
                             inQuotes(text)));
    }
}

CodePattern CodePattern::guess(std::span<const std::string_view> codes) {
    constexpr std::size_t mostParts = 8;
    std::vector<Values> columns(1);
    for (const std::string_view code : codes) {
        const Tokens tokens = tokensOf(code);
        columns.resize(std::clamp(tokens.size(), columns.size(), mostParts));
        for (std::size_t column = 0; column < std::min(tokens.size(), mostParts); ++column) {
            columns[column].insert(tokens[column]);
        }
    }
    const bool runTogether = columns.size() <= 2 && std::ranges::all_of(codes, [&](std::string_view code) {
                                 return code.size() == codes.front().size() &&
                                        code.find_first_of(separators) == std::string_view::npos &&
                                        isNumber(runsOf(code).back()) && runsOf(code).back().size() >= 4;
                             });
    return CodePattern(runTogether ? guessByWidths(codes, columns) : guessByTokens(columns));
}

CodeParts CodePattern::partsOf(std::string_view code) const {
    const bool isDivided = text_.find('-') != std::string::npos;
    const Tokens fields = isDivided ? tokensOf(text_) : Tokens{text_};
    const Tokens tokens = isDivided ? tokensOf(code) : Tokens{code};
    CodeParts parts;
    std::string ignored;
    const std::array targets{&parts.aisle, &parts.bay, &parts.side, &parts.level, &parts.position, &ignored};
    for (std::size_t field = 0; field < std::min(fields.size(), tokens.size()); ++field) {
        const std::string_view letters = fields[field];
        for (std::size_t at = 0; at < tokens[field].size(); ++at) {
            std::string& target =
                *targets.at(std::string_view("ABSLPX").find(letters[std::min(at, letters.size() - 1)]));
            target.append(at == 0 && !target.empty() ? "-" : "").push_back(tokens[field][at]);
        }
    }
    return parts;
}

} // namespace reslot
