#include "core/model/floor_inference/code_pattern.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/base/words.h"

#include <algorithm>
#include <array>

namespace reslot {
namespace {

bool isDigit(char byte) {
    return byte >= '0' && byte <= '9';
}

} // namespace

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
    if (code.find_first_of(codeSeparators) == std::string_view::npos) {
        return runsOf(code);
    }
    Tokens tokens;
    for (std::size_t start = code.find_first_not_of(codeSeparators); start != std::string_view::npos;) {
        const std::size_t end = code.find_first_of(codeSeparators, start);
        tokens.push_back(code.substr(start, end - start));
        start = code.find_first_not_of(codeSeparators, end);
    }
    return tokens;
}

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
