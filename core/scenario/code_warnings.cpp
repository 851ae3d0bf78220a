#include "core/scenario/code_warnings.h"

#include "core/base/text.h"
#include "core/base/words.h"
#include "core/model/floor_inference/code_pattern.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace reslot {
namespace {

/// Those that are also there with zeros in front, or else the few that are shorter than all other numbers.
std::vector<std::string_view> lackingZeros(const Catalog& catalog) {
    std::vector<std::string_view> twins;
    std::map<std::size_t, std::vector<std::string_view>> byLength;
    std::size_t numbers = 0;
    bool anyKeptItsZeros = false;
    for (const SkuId sku : catalog.skus()) {
        const std::string_view code = catalog.code(sku);
        if (!isNumber(code)) {
            continue;
        }
        ++numbers;
        byLength[code.size()].push_back(code);
        if (code.front() == '0' && code.size() > 1) {
            anyKeptItsZeros = true;
            if (const auto twin =
                    catalog.find(code.substr(std::min(code.find_first_not_of('0'), code.size() - 1)))) {
                twins.push_back(catalog.code(*twin));
            }
        }
    }
    if (anyKeptItsZeros || byLength.size() < 2) {
        return twins;
    }
    const auto& [length, longest] = *byLength.rbegin();
    // Codes that simply count up from 1 fill their range.
    const bool countUp = static_cast<double>(numbers) > 0.5 * std::pow(10.0, static_cast<double>(length) - 1);
    std::vector<std::string_view> shorter;
    for (auto entry = byLength.begin();
         !countUp && 5 * longest.size() >= 4 * numbers && entry->first < length; ++entry) {
        shorter.insert(shorter.end(), entry->second.begin(), entry->second.end());
    }
    return shorter;
}

/// What a spreadsheet makes of 3-12 or MAR12: "12-Mar" or "Mar-12".
bool looksLikeADate(std::string_view code) {
    constexpr std::array<std::string_view, 12> months{"Jan", "Feb", "Mar", "Apr", "May", "Jun",
                                                      "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"};
    const Tokens parts = code.find('-') != std::string_view::npos ? tokensOf(code) : Tokens();
    const auto isShortNumber = [](std::string_view part) { return part.size() <= 2 && isNumber(part); };
    return parts.size() == 2 && std::ranges::any_of(parts, isShortNumber) &&
           std::ranges::find_first_of(parts, months) != parts.end();
}

bool looksLikeCharge(const Catalog& catalog, SkuId sku) {
    constexpr std::array<std::string_view, 13> endings{
        "postage", "carriage",      "shipping",      "freight", "discount", " charges",  " fee",
        "versand", "versandkosten", "frais de port", "portes",  "porto",    "spedizione"};
    const std::string name =
        lowerCase(catalog.description(sku).empty() ? catalog.code(sku) : catalog.description(sku));
    // In a longer name the word is likely to describe an article: a toy carriage.
    return std::ranges::count(name, ' ') <= 1 &&
           std::ranges::any_of(endings, [&](std::string_view ending) { return name.ends_with(ending); });
}

} // namespace

std::vector<std::string_view> chargesIn(const Catalog& catalog) {
    std::vector<std::string_view> charges;
    for (const SkuId sku : catalog.skus()) {
        if (looksLikeCharge(catalog, sku)) {
            charges.push_back(catalog.code(sku));
        }
    }
    return charges;
}

std::optional<std::string> warningOfLostZeros(const Catalog& catalog) {
    const std::vector<std::string_view> codes = lackingZeros(catalog);
    return codes.empty()
               ? std::nullopt
               : std::optional(say("Some SKUs seem to have lost their leading zeros: %1.", someOf(codes)));
}

std::vector<std::string> warningsAbout(const Catalog& catalog) {
    std::vector<std::string> warnings;
    if (const std::optional<std::string> zeros = warningOfLostZeros(catalog)) {
        warnings.push_back(*zeros);
    }
    std::vector<std::string_view> dates;
    for (const SkuId sku : catalog.skus()) {
        if (looksLikeADate(catalog.code(sku))) {
            dates.push_back(catalog.code(sku));
        }
    }
    if (!dates.empty()) {
        warnings.push_back(
            say("A spreadsheet seems to have turned some SKUs into dates: %1.", someOf(dates)));
    }
    if (const std::vector<std::string_view> charges = chargesIn(catalog); !charges.empty()) {
        warnings.push_back(
            say("Some SKUs look like charges, which the import can exclude: %1.", someOf(charges, 8)));
    }
    return warnings;
}

} // namespace reslot
