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

Range Range::timesUncertain(const Range& factor) const {
    if (likely < 0) {
        const Range mirrored = Range{-high, -likely, -low}.timesUncertain(factor);
        return {-mirrored.high, -mirrored.likely, -mirrored.low};
    }
    if (likely == 0) {
        return times(factor.likely);
    }
    const auto together = [](double ratio, double other) {
        return std::exp(std::hypot(std::log(ratio), std::log(other)));
    };
    const double middle = likely * factor.likely;
    return {low > 0 ? middle / together(likely / low, factor.likely / factor.low) : low * factor.likely,
            middle, middle * together(high / likely, factor.high / factor.likely)};
}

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

std::string likeliestAndRange(const Range& range, std::string_view unit) {
    const std::string likeliest = roughly(range.likely);
    const std::string ends = roughly(range);
    return ends == likeliest ? say("%1 %2", likeliest, unit) : say("%1 %2 (%3)", likeliest, unit, ends);
}

} // namespace reslot
