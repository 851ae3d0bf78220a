#include "core/base/range.h"

#include "core/base/words.h"

#include <algorithm>
#include <cmath>

namespace reslot {
namespace {

/// Nothing here is worth telling to less than a tenth.
constexpr int finestPlace = -1;

/// 2 for hundreds, 0 for ones.
int firstPlaceOf(double number) {
    return static_cast<int>(std::floor(std::log10(std::max(std::abs(number), 1e-9))));
}

std::string writtenTo(int place, double steps) {
    return fixed(steps == 0 ? 0 : steps * std::pow(10, place), std::max(-place, 0));
}

} // namespace

std::string roughly(double number) {
    const int place = number == 0 ? 0 : std::max(firstPlaceOf(number) - 1, finestPlace);
    return writtenTo(place, std::round(number / std::pow(10, place)));
}

std::string roughly(const Range& range) {
    constexpr double roundingError = 1e-9;
    if (range.high - range.low < roundingError) {
        return roughly(range.likely);
    }
    const int place = std::max({firstPlaceOf((range.high - range.low) / 5),
                                firstPlaceOf(std::max(-range.low, range.high)) - 1, finestPlace});
    const double step = std::pow(10, place);
    return say("%1 to %2", writtenTo(place, std::floor(range.low / step + roundingError)),
               writtenTo(place, std::ceil(range.high / step - roundingError)));
}

} // namespace reslot
