#include "core/model/floor_inference/code_pattern.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/base/words.h"

#include <algorithm>
#include <array>

namespace reslot {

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
