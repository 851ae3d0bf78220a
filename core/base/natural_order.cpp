#include "core/base/natural_order.h"

#include "core/base/text.h"

#include <algorithm>

namespace reslot {
namespace {

bool isDigit(char byte) {
    return byte >= '0' && byte <= '9';
}

} // namespace

std::vector<std::string_view> runsOf(std::string_view text) {
    std::vector<std::string_view> runs;
    while (!text.empty()) {
        const auto* const end =
            std::ranges::find_if(text, [&](char byte) { return isDigit(byte) != isDigit(text.front()); });
        text.remove_prefix(runs.emplace_back(text.begin(), end).size());
    }
    return runs;
}

bool isNumber(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, isDigit);
}

std::string naturalKeyOf(std::string_view text) {
    constexpr std::size_t longestRunTold = 255;
    std::string key;
    for (std::string_view run : runsOf(text)) {
        run.remove_prefix(isNumber(run) ? std::min(run.find_first_not_of('0'), run.size() - 1) : 0);
        key += isNumber(run) ? '0' : 'a';
        key += static_cast<char>(std::min(run.size(), longestRunTold));
        key += lowerCase(run);
    }
    return key;
}

bool comesNaturallyBefore(std::string_view a, std::string_view b) {
    return naturalKeyOf(a) < naturalKeyOf(b);
}

} // namespace reslot
