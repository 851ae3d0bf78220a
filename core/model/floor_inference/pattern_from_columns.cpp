#include "core/model/floor_inference/pattern_from_columns.h"

#include "core/model/floor_inference/pattern_guess.h"

#include <algorithm>
#include <array>
#include <map>

namespace reslot {
namespace {

using Column = std::vector<std::string_view>;

constexpr std::array partLetters{std::pair(&CodeParts::aisle, 'A'), std::pair(&CodeParts::bay, 'B'),
                                 std::pair(&CodeParts::side, 'S'), std::pair(&CodeParts::level, 'L')};
constexpr char undecided = '?';

Column columnOf(std::span<const CodeParts> parts, std::string CodeParts::*part) {
    Column column;
    std::ranges::transform(parts, std::back_inserter(column),
                           [part](const CodeParts& one) { return std::string_view(one.*part); });
    return column;
}

bool varies(const Column& column) {
    return std::ranges::adjacent_find(column, std::not_equal_to()) != column.end();
}

/// Whether rows that agree in the one also agree in the other.
bool determines(const Column& one, const Column& other) {
    std::map<std::string_view, std::string_view> implied;
    for (std::size_t row = 0; row < one.size(); ++row) {
        if (!other[row].empty() && implied.emplace(one[row], other[row]).first->second != other[row]) {
            return false;
        }
    }
    return true;
}

bool guessAgrees(std::span<const std::string_view> codes, std::span<const CodeParts> known) {
    std::vector<CodeParts> guessed;
    std::ranges::transform(codes, std::back_inserter(guessed),
                           [pattern = CodePattern(candidatePatterns(codes).front().pattern)](
                               std::string_view code) { return pattern.partsOf(code); });
    return std::ranges::all_of(partLetters, [&](const auto& part) {
        const Column given = columnOf(known, part.first);
        const Column read = columnOf(guessed, part.first);
        // A zone in front may tell more aisles apart than their numbers do.
        return !varies(given) || (determines(read, given) && (part.second == 'A' || determines(given, read)));
    });
}

/// The codes cut into pieces that each get a letter: characters if the codes are all built alike, and
/// otherwise their parts.
class Pieces {
public:
    explicit Pieces(std::span<const std::string_view> codes) {
        const auto widthsOf = [](const Tokens& tokens) {
            std::vector<std::size_t> widths;
            std::ranges::transform(tokens, std::back_inserter(widths), &std::string_view::size);
            return widths;
        };
        std::ranges::transform(codes, std::back_inserter(tokens_), tokensOf);
        byCharacter_ = std::ranges::all_of(
            tokens_, [&](const Tokens& tokens) { return widthsOf(tokens) == widthsOf(tokens_.front()); });
        isDivided_ = !byCharacter_ || codes.front().find_first_of(codeSeparators) != std::string_view::npos;
        for (std::size_t token = 0; token < tokens_.front().size(); ++token) {
            for (std::size_t at = 0; at < (byCharacter_ ? tokens_.front()[token].size() : 1); ++at) {
                pieces_.push_back({token, at});
                pieces_.back().varies = varies(valuesOf(pieces_.size() - 1, 1));
            }
        }
    }

    /// Gives the letter to the shortest stretch that says the same as the column.
    bool find(const Column& column, char letter) {
        constexpr std::size_t longestPart = 5;
        for (std::size_t length = 1; length <= longestPart; ++length) {
            for (std::size_t first = 0; first + length <= pieces_.size(); ++first) {
                const std::span<Piece> stretch = std::span(pieces_).subspan(first, length);
                const bool isFree = stretch.front().token == stretch.back().token &&
                                    std::ranges::all_of(stretch, [](const Piece& piece) {
                                        return piece.letter == undecided;
                                    });
                if (const Column values = isFree ? valuesOf(first, length) : Column();
                    isFree && determines(values, column) && determines(column, values)) {
                    std::ranges::for_each(stretch, [letter](Piece& piece) { piece.letter = letter; });
                    return true;
                }
            }
        }
        return false;
    }

    /// What varies in front of the aisle is a zone, and belongs to it. The rest take the letters that are
    /// left, in turn.
    void fillIn(std::string lettersLeft) {
        const auto firstKnown =
            std::ranges::find_if(pieces_, [](const Piece& piece) { return piece.letter != undecided; });
        const auto aisle =
            firstKnown != pieces_.end() && firstKnown->letter == 'A' ? firstKnown : pieces_.end();
        for (auto piece = pieces_.begin(); piece != pieces_.end(); ++piece) {
            if (piece->letter != undecided || !piece->varies) {
                continue;
            }
            const bool isZone = aisle != pieces_.end() && piece < aisle;
            const char letter = isZone ? 'A' : (lettersLeft.empty() ? 'P' : lettersLeft.front());
            lettersLeft.erase(0, isZone ? 0 : 1);
            for (auto same = piece;
                 same != pieces_.end() && same->token == piece->token && same->letter == undecided; ++same) {
                same->letter = letter;
            }
        }
    }

    /// Characters that never change go with the next in their part, as zeros in front do.
    std::string pattern() const {
        std::string text;
        for (auto piece = pieces_.rbegin(); piece != pieces_.rend(); ++piece) {
            const bool endsToken = piece == pieces_.rbegin() || (piece - 1)->token != piece->token;
            const char letter = piece->letter != undecided ? piece->letter : (endsToken ? 'X' : text.front());
            text.insert(0, endsToken && isDivided_ && !text.empty() ? "-" : "").insert(0, 1, letter);
        }
        return text;
    }

private:
    struct Piece {
        std::size_t token = 0;
        std::size_t at = 0;
        bool varies = false;
        char letter = undecided;
    };

    Column valuesOf(std::size_t first, std::size_t length) const {
        const Piece& piece = pieces_[first];
        Column values;
        for (const Tokens& tokens : tokens_) {
            const std::string_view token =
                piece.token < tokens.size() ? tokens[piece.token] : std::string_view();
            values.push_back(byCharacter_ ? token.substr(piece.at, length) : token);
        }
        return values;
    }

    std::vector<Tokens> tokens_;
    bool byCharacter_ = false;
    bool isDivided_ = false;
    std::vector<Piece> pieces_;
};

} // namespace

std::string patternFromColumns(std::span<const std::string_view> codes, std::span<const CodeParts> known) {
    if (std::ranges::none_of(partLetters,
                             [&](const auto& part) { return varies(columnOf(known, part.first)); }) ||
        guessAgrees(codes, known)) {
        return {};
    }
    Pieces pieces(codes);
    std::string lettersLeft = "ABLP";
    bool isAnyFound = false;
    for (const auto& [part, letter] : partLetters) {
        const Column column = columnOf(known, part);
        const bool isFound = varies(column) && pieces.find(column, letter);
        isAnyFound = isAnyFound || isFound;
        if (isFound || (!varies(column) && !column.front().empty())) {
            std::erase(lettersLeft, letter);
        }
    }
    pieces.fillIn(lettersLeft);
    return isAnyFound ? pieces.pattern() : std::string();
}

} // namespace reslot
