#include "core/model/floor/location_code.h"

#include "core/base/text.h"

#include <charconv>

namespace reslot {
namespace {

std::string twoDigits(int number) {
    return (number < 10 ? "0" : "") + std::to_string(number);
}

/// Takes a number counted from 1 off the front of the text, and stores it counted from 0.
bool takeOrdinal(std::string_view& text, int& index) {
    int number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc() || number < 1) {
        return false;
    }
    text.remove_prefix(end - text.data());
    index = number - 1;
    return true;
}

bool takeOneOf(std::string_view& text, std::string_view characters) {
    if (text.empty() || characters.find(text.front()) == std::string_view::npos) {
        return false;
    }
    text.remove_prefix(1);
    return true;
}

} // namespace

std::string locationCode(const Location& location) {
    return twoDigits(location.aisle + 1) + "-" + twoDigits(location.bay + 1) +
           (location.side == RackSide::Left ? "-L" : "-R") + std::to_string(location.level + 1);
}

std::optional<Location> parseLocationCode(std::string_view code) {
    Location location;
    if (!takeOrdinal(code, location.aisle) || !takeOneOf(code, "-") || !takeOrdinal(code, location.bay) ||
        !takeOneOf(code, "-")) {
        return std::nullopt;
    }
    if (takeOneOf(code, "Rr")) {
        location.side = RackSide::Right;
    } else if (!takeOneOf(code, "Ll")) {
        return std::nullopt;
    }
    if (!takeOrdinal(code, location.level) || !code.empty()) {
        return std::nullopt;
    }
    return location;
}

std::string locationKey(std::string_view code) {
    const std::optional<Location> location = parseLocationCode(code);
    return lowerCase(location ? locationCode(*location) : code);
}

} // namespace reslot
