#include "core/model/floor_inference/code_reading.h"

#include "core/base/natural_order.h"
#include "core/base/text.h"
#include "core/model/floor_inference/pattern_guess.h"

#include <algorithm>
#include <map>
#include <set>

namespace reslot {
namespace {

/// "K1-02-1 (#20)" is the bin K1-02-1.
std::string_view withoutRemark(std::string_view code) {
    const std::size_t bracket = code.find_first_of("([");
    return bracket == 0 || bracket == std::string_view::npos ? code : trimmed(code.substr(0, bracket));
}

/// Two exports may write the same codes in different cases, which would pass for two aisles.
void putInOneCase(std::vector<std::string>& codes) {
    const auto isCapital = [](char letter) { return letter >= 'A' && letter <= 'Z'; };
    const auto isSmall = [](char letter) { return letter >= 'a' && letter <= 'z'; };
    const auto isAnyOnly = [&](const auto& isOfCase, const auto& isOfOther) {
        return std::ranges::any_of(codes, [&](std::string_view code) {
            return std::ranges::any_of(code, isOfCase) && std::ranges::none_of(code, isOfOther);
        });
    };
    if (isAnyOnly(isCapital, isSmall) && isAnyOnly(isSmall, isCapital)) {
        for (std::string& code : codes) {
            std::ranges::transform(code, code.begin(), [&](char letter) {
                return isSmall(letter) ? static_cast<char>(letter - 'a' + 'A') : letter;
            });
        }
    }
}

/// For each part of a code, whether it begins with a digit: "a99" for A-01-1.
std::string kindsOf(std::string_view code) {
    std::string kinds;
    for (const std::string_view token : tokensOf(code)) {
        kinds += isNumber(token.substr(0, 1)) ? '9' : 'a';
    }
    return kinds;
}

/// The codes as the patterns are to see them. Most are built alike, and the others must not decide the
/// pattern.
class PlainCodes {
public:
    explicit PlainCodes(const LocationList& list) {
        std::ranges::for_each(list.rows, [this](const LocationList::Row& row) {
            codes_.emplace_back(withoutRemark(row.code));
        });
        putInOneCase(codes_);
        if (std::vector<std::string> padded = withLostZeros(Tokens(codes_.begin(), codes_.end()));
            !padded.empty()) {
            codes_ = std::move(padded);
            hadLostZeros = true;
        }
        std::map<std::string, std::size_t> counts;
        std::ranges::for_each(codes_, [&](const std::string& code) { ++counts[kindsOf(code)]; });
        usualKinds_ =
            std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first;
        // Where most codes have a hall in front, those without it are the plain ones.
        const std::string shorter = usualKinds_.substr(std::min<std::size_t>(1, usualKinds_.size()));
        if (shorter.size() >= 2 && !usualKinds_.starts_with(shorter) &&
            10 * counts[shorter] >= codes_.size()) {
            usualKinds_ = shorter;
        }
    }

    Tokens usual() const {
        Tokens found;
        for (const std::string& code : codes_) {
            if (tokensOf(code).size() == usualKinds_.size()) {
                found.emplace_back(code);
            }
        }
        return found;
    }

    std::vector<CodeParts> partsBy(const CodePattern& pattern) const {
        const bool isForUsualCodes = tokensOf(pattern.text()).size() == usualKinds_.size();
        std::vector<CodeParts> all;
        all.reserve(codes_.size());
        for (const std::string_view code : codes_) {
            const std::size_t prefix = isForUsualCodes ? prefixLengthOf(code) : 0;
            all.push_back(pattern.partsOf(code.substr(prefix)));
            all.back().aisle.insert(0, code.substr(0, prefix));
        }
        return all;
    }

    bool hadLostZeros = false;

private:
    /// What stands in front of a usual code, as the MZ of MZ-A-01-1 does, belongs to the aisle.
    std::size_t prefixLengthOf(std::string_view code) const {
        const std::string kinds = kindsOf(code);
        if (usualKinds_.empty() || kinds.size() <= usualKinds_.size() || kinds.starts_with(usualKinds_) ||
            !kinds.ends_with(usualKinds_)) {
            return 0;
        }
        return tokensOf(code)[kinds.size() - usualKinds_.size()].data() - code.data();
    }

    std::vector<std::string> codes_;
    std::string usualKinds_;
};

/// Whether all rows that the codes give one value also have one in the column.
bool codesAgreeWith(std::string CodeParts::*part, const LocationList& list,
                    std::span<const CodeParts> parts) {
    std::map<std::string_view, std::string_view> implied;
    for (std::size_t row = 0; row < parts.size(); ++row) {
        const std::string& given = list.rows[row].parts.*part;
        if (!given.empty() && implied.try_emplace(parts[row].*part, given).first->second != given) {
            return false;
        }
    }
    return true;
}

void takeColumns(const LocationList& list, std::vector<CodeParts>& parts) {
    const bool codesHoldTheBay = codesAgreeWith(&CodeParts::bay, list, parts);
    // A zone in front may tell more aisles apart than their numbers do. A running number tells all apart.
    std::set<std::string_view> aisles;
    std::ranges::for_each(parts, [&](const CodeParts& one) { aisles.insert(one.aisle); });
    const bool keepsAisles =
        codesAgreeWith(&CodeParts::aisle, list, parts) && 2 * aisles.size() <= parts.size();
    for (std::size_t row = 0; row < parts.size(); ++row) {
        const CodeParts& given = list.rows[row].parts;
        CodeParts& one = parts[row];
        if (!codesHoldTheBay) {
            one = {.aisle = one.aisle};
        }
        for (const auto part : {&CodeParts::aisle, &CodeParts::bay, &CodeParts::side, &CodeParts::level,
                                &CodeParts::position}) {
            if (!(given.*part).empty() && (part != &CodeParts::aisle || !keepsAisles)) {
                one.*part = given.*part;
            }
        }
    }
}

} // namespace

std::vector<CodeReading> codeReadingsOf(const LocationList& list, std::string_view givenPattern) {
    const PlainCodes codes(list);
    const std::string known(givenPattern.empty() ? list.pattern : givenPattern);
    std::vector<CodeReading> readings;
    for (const auto& [pattern, rarity] :
         known.empty() ? candidatePatterns(codes.usual()) : std::vector<CandidatePattern>{{known}}) {
        // Nothing that is rarer can come near one that is beyond doubt.
        if (!readings.empty() && readings.front().score == 0 && rarity >= 1) {
            continue;
        }
        std::vector<CodeParts> parts = codes.partsBy(CodePattern(pattern));
        if (givenPattern.empty()) {
            takeColumns(list, parts);
        }
        const FloorDoubt doubt = doubtAbout(list, parts);
        readings.push_back({pattern, std::move(parts), doubt, doubt.weight + rarity, codes.hadLostZeros});
    }
    std::ranges::stable_sort(readings, {}, &CodeReading::score);
    return readings;
}

} // namespace reslot
