#pragma once

#include "core/model/building/geometry.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace reslot {

/// What follows one group of code 0, up to the next. The codes are those of the format's reference.
struct DxfEntity {
    std::string_view type;
    std::size_t lineInFile = 0;
    /// Code 2.
    std::string_view name = {};
    /// Code 8.
    std::string_view layer = "0";
    std::vector<std::pair<int, double>> numbers = {};

    double number(int code, double usual = 0) const {
        const auto found = std::ranges::find(numbers, code, &std::pair<int, double>::first);
        return found == numbers.end() ? usual : found->second;
    }
    Point point(int code) const { return {number(code), number(code + 10)}; }
    bool hasFlag(int bit) const { return std::fmod(std::floor(number(70) / bit), 2) == 1; }
};

/// A header's variables become entities of their names. They refer to the text. Throws InputError, naming the
/// file and the line.
std::vector<DxfEntity> entitiesIn(std::string_view text, const std::string& fileName);

} // namespace reslot
