#include "core/model/floor_inference/pattern_guess.h"

#include "core/base/natural_order.h"
#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <optional>
#include <set>

namespace reslot {
namespace {

using Values = std::set<std::string_view>;

struct PatternGuess {
    CodePattern likeliest;
    /// A code's first part may be an aisle, or a zone with several.
    std::optional<CodePattern> rival = std::nullopt;
};

/// For values such as A1 and B12, where both the letters and the digits vary: how many characters come first.
std::optional<std::size_t> splitOf(const Values& values) {
    std::array<Values, 2> halves;
    for (const std::string_view value : values) {
        const std::vector<std::string_view> runs = runsOf(value);
        if (runs.size() != 2 || runs.front().size() != runsOf(*values.begin()).front().size()) {
            return std::nullopt;
        }
        halves[0].insert(runs.front());
        halves[1].insert(runs.back());
    }
    return halves[0].size() > 1 && halves[1].size() > 1 ? std::optional(halves[0].begin()->size())
                                                        : std::nullopt;
}

bool isWord(std::string_view value) {
    return value.size() >= 3 && value.find_first_of("0123456789") == std::string_view::npos;
}

/// Levels count 1, 2, 3. Values such as 11, 12, 21, 22, or A1, A2, B1, are a level and a position.
std::string levelLettersFor(const Values& values) {
    if (splitOf(values) == 1) {
        const auto isSide = [](std::string_view value) {
            return value.starts_with('L') || value.starts_with('R');
        };
        return std::ranges::all_of(values, isSide) ? "SL" : "LP";
    }
    const std::size_t width = values.begin()->size();
    const bool alike = std::ranges::all_of(
        values, [&](std::string_view value) { return isNumber(value) && value.size() == width; });
    if (!alike || width < 2 || width > 4 || values.begin()->front() == '0') {
        return "L";
    }
    const int range = std::stoi(std::string(*values.rbegin())) - std::stoi(std::string(*values.begin())) + 1;
    std::array<Values, 2> halves;
    for (const std::string_view value : values) {
        halves[0].insert(value.substr(0, 1));
        halves[1].insert(value.substr(1));
    }
    const bool isAGrid = range > std::ssize(values) && halves[0].size() * halves[1].size() == values.size();
    return isAGrid || 2 * static_cast<std::size_t>(range) > 3 * values.size() ? "LP" : "L";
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

std::vector<Values> columnsOf(std::span<const std::string_view> codes) {
    constexpr std::size_t mostParts = 8;
    std::vector<Values> columns(1);
    for (const std::string_view code : codes) {
        const Tokens tokens = tokensOf(code);
        columns.resize(std::clamp(tokens.size(), columns.size(), mostParts));
        for (std::size_t column = 0; column < std::min(tokens.size(), mostParts); ++column) {
            columns[column].insert(tokens[column]);
        }
    }
    return columns;
}

/// Gives letters to the parts of divided codes.
class DividedCodes {
public:
    explicit DividedCodes(std::vector<Values> columns)
        : columns_(std::move(columns)), letters_(columns_.size(), "X") {
        for (std::size_t column = 0; column < columns_.size(); ++column) {
            if (column > 0 && columns_[column].size() > 1 && namesSides(columns_[column])) {
                letters_[column] = "S";
            } else if (column == 0 && columns_.size() > 1 && columns_[0].size() == 1 &&
                       isWord(*columns_[0].begin())) {
                continue; // As in "Shelf A1".
            } else if (columns_[column].size() > 1 || columns_.size() - column + varying_.size() <= 3) {
                // A part that never changes is a prefix, unless too few others are left.
                varying_.push_back(column);
            }
        }
    }

    PatternGuess guess() const {
        // Few sites have more zones or storeys than this, or racks with more levels.
        constexpr std::size_t mostZones = 6;
        constexpr std::size_t mostLevels = 12;
        const std::size_t parts = varying_.size();
        // With five parts or more, the leading ones together name the aisle: a hall or a zone, and a number.
        const CodePattern usual = withAisleParts(parts > 4 ? parts - 3 : 1);
        if (parts < 3 || parts > 4 || part(0).size() < 2 || part(0).size() > mostZones ||
            part(1).size() < 2) {
            return {usual};
        }
        const bool hasTooManyLevels =
            levelLettersFor(part(2)) == "L" &&
            (part(2).size() > mostLevels ||
             (parts == 4 && part(2).size() > part(1).size() &&
              (part(2).size() > mostLevels / 2 || part(0).size() <= mostZones / 2)));
        if (std::ranges::any_of(part(0), isWord) || hasTooManyLevels) {
            return {withAisleParts(2),
                    part(2).size() <= 2 * mostLevels ? std::optional(usual) : std::nullopt};
        }
        return {usual, parts == 4 ? std::optional(withAisleParts(2)) : std::nullopt};
    }

private:
    const Values& part(std::size_t number) const { return columns_[varying_[number]]; }

    std::string lettersOfOnlyPart() const { return std::string(splitOf(part(0)).value_or(0), 'A') + 'B'; }

    CodePattern withAisleParts(std::size_t aisleParts) const {
        std::vector<std::string> letters = letters_;
        for (std::size_t number = 0; number < varying_.size(); ++number) {
            const std::array<std::string, 3> after{
                "B", varying_.size() == aisleParts + 2 ? levelLettersFor(part(number)) : "L", "P"};
            letters[varying_[number]] = number < aisleParts
                                            ? (varying_.size() == 1 ? lettersOfOnlyPart() : "A")
                                            : after.at(number - aisleParts);
        }
        std::string pattern;
        for (const std::string& one : letters) {
            pattern += message(pattern.empty() ? "" : "-", one);
        }
        return CodePattern(pattern);
    }

    std::vector<Values> columns_;
    std::vector<std::string> letters_;
    std::vector<std::size_t> varying_;
};

/// Where the parts of codes such as PK01001A01 begin. Within a long number a part begins where zeros pad it,
/// or else after two digits.
std::vector<std::size_t> partStartsIn(std::span<const std::string_view> codes) {
    const auto isAlwaysZero = [&](std::size_t at) {
        return std::ranges::all_of(codes, [at](std::string_view code) { return code[at] == '0'; });
    };
    std::vector<std::size_t> starts;
    for (const std::string_view run : runsOf(codes.front())) {
        const std::size_t start = run.data() - codes.front().data();
        starts.push_back(start);
        if (isNumber(run) && run.size() >= 4) {
            starts.push_back(start +
                             (run.size() > 4 && isAlwaysZero(start + 3) && !isAlwaysZero(start + 2) ? 3 : 2));
        }
    }
    starts.push_back(codes.front().size());
    return starts;
}

PatternGuess guessAfterDividing(std::span<const std::string_view> codes) {
    const std::vector<std::size_t> starts = partStartsIn(codes);
    std::vector<Values> columns(starts.size() - 1);
    for (const std::string_view code : codes) {
        for (std::size_t part = 0; part < columns.size(); ++part) {
            columns[part].insert(code.substr(starts[part], starts[part + 1] - starts[part]));
        }
    }
    const auto undivided = [&](const CodePattern& pattern) {
        std::string text;
        std::size_t part = 0;
        for (const std::string_view letters :
             columns.size() > 1 ? tokensOf(pattern.text()) : Tokens{pattern.text()}) {
            text.append(letters).resize(starts[++part], letters.back());
        }
        return CodePattern(text);
    };
    const PatternGuess guess = DividedCodes(columns).guess();
    return {undivided(guess.likeliest), guess.rival ? std::optional(undivided(*guess.rival)) : std::nullopt};
}

PatternGuess usualGuess(std::span<const std::string_view> codes) {
    std::vector<Values> columns = columnsOf(codes);
    const auto isLongNumber = [](std::string_view run) { return isNumber(run) && run.size() >= 4; };
    const bool runTogether = std::ranges::all_of(codes, [&](std::string_view code) {
        return code.size() == codes.front().size() &&
               code.find_first_of(codeSeparators) == std::string_view::npos &&
               std::ranges::any_of(runsOf(code), isLongNumber);
    });
    if (!runTogether) {
        return DividedCodes(std::move(columns)).guess();
    }
    const bool endInDigits = columns.size() <= 2 && std::ranges::all_of(codes, [&](std::string_view code) {
                                 return isLongNumber(runsOf(code).back());
                             });
    return endInDigits ? PatternGuess{CodePattern(guessByWidths(codes, columns))} : guessAfterDividing(codes);
}

/// With each letter of `from` replaced by the one in its place in `to`.
std::string relettered(std::string pattern, std::string_view from, std::string_view to) {
    for (char& letter : pattern) {
        if (const std::size_t at = from.find(letter); at != std::string_view::npos) {
            letter = to[at];
        }
    }
    return pattern;
}

/// For codes such as A12-3 and 0112-3, whose first part holds both the aisle and the bay.
std::optional<std::string> withFirstPartSplit(const std::string& pattern,
                                              std::span<const std::string_view> codes) {
    const std::size_t first = pattern.find_first_not_of("X-");
    if (first == std::string::npos || pattern.compare(first, 3, "A-B") != 0) {
        return std::nullopt;
    }
    const Values values = columnsOf(codes).at(first / 2);
    const auto isLong = [](std::string_view value) { return value.size() >= 4; };
    const std::size_t width =
        splitOf(values).value_or(std::ranges::all_of(values, isLong) ? values.begin()->size() - 2 : 0);
    if (width == 0) {
        return std::nullopt;
    }
    return pattern.substr(0, first) + std::string(width, 'A') + 'B' +
           relettered(pattern.substr(first + 1), "BL", "LP");
}

} // namespace

std::vector<CandidatePattern> candidatePatterns(std::span<const std::string_view> codes) {
    const PatternGuess guess = usualGuess(codes);
    const std::string& usual = guess.likeliest.text();
    std::vector<CandidatePattern> all{{usual, 0}};
    const auto add = [&](const std::string& pattern, double rarity) {
        if (std::ranges::find(all, pattern, &CandidatePattern::pattern) == all.end()) {
            all.push_back({pattern, rarity});
        }
    };
    if (guess.rival) {
        add(guess.rival->text(), 0.5);
    }
    if (usual.find('L') != std::string::npos) {
        add(relettered(usual, "L", "P"), 1);
        add(relettered(usual, "BL", "LB"), 1.2);
        add(relettered(usual, "BLP", "ABL"), 1.4);
    }
    if (const std::optional<std::string> split = withFirstPartSplit(usual, codes)) {
        add(*split, 1.2);
    }
    return all;
}

std::vector<std::string> withLostZeros(std::span<const std::string_view> codes) {
    // Shorter numbers are likely to be a plain count.
    constexpr std::size_t shortestCode = 5;
    const auto [shortest, longest] = std::ranges::minmax(codes, {}, &std::string_view::size);
    const auto mayHaveLostZeros = [](std::string_view code) { return isNumber(code) && code.front() != '0'; };
    std::vector<std::string> padded;
    if (longest.size() >= shortestCode && shortest.size() + 1 == longest.size() &&
        std::ranges::all_of(codes, mayHaveLostZeros)) {
        for (const std::string_view code : codes) {
            padded.push_back(std::string(longest.size() - code.size(), '0').append(code));
        }
    }
    return padded;
}

} // namespace reslot
