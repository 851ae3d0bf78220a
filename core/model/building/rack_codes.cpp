#include "core/model/building/rack_codes.h"

#include "core/base/words.h"

namespace reslot {
namespace {

/// `number` counts from 1.
std::string writtenAs(std::string_view style, int number) {
    if (style == "A" || style == "a") {
        constexpr int letters = 26;
        std::string text;
        for (; number > 0; number = (number - 1) / letters) {
            text.insert(text.begin(), static_cast<char>(style.front() + (number - 1) % letters));
        }
        return text;
    }
    const bool isFromZero = style.starts_with('0');
    const std::string digits = std::to_string(number - (isFromZero ? 1 : 0));
    const std::size_t width = style.empty() ? 0 : style.back() - '0';
    return std::string(width - std::min(width, digits.size()), '0') + digits;
}

bool isAStyle(std::string_view style) {
    return style == "A" || style == "a" ||
           (style.size() <= 2 && style.find_first_not_of("0123456789") == std::string_view::npos);
}

std::pair<std::string_view, std::string_view> nameAndStyleOf(std::string_view field) {
    const std::size_t colon = field.find(':');
    return {field.substr(0, colon), colon == std::string_view::npos ? "" : field.substr(colon + 1)};
}

} // namespace

std::string codeOf(const part::Rack& rack, std::string_view aisle, RackSlot slot) {
    if (!rack.listed.empty()) {
        const std::size_t index = indexIn(rack, slot);
        return index < rack.listed.size() ? rack.listed[index] : std::string();
    }
    return fillBraces(rack.codes, [&](std::string_view field) {
        const auto [name, style] = nameAndStyleOf(field);
        if (name == "aisle") {
            return std::string(aisle);
        }
        const int ofShelf = name == "level" ? slot.level : slot.place;
        return writtenAs(isAStyle(style) ? style : "",
                         name == "bay" ? rack.firstBay + slot.bay * rack.bayStep : ofShelf + 1);
    });
}

std::optional<std::string> whatIsWrongWithCodesOf(const part::Rack& rack) {
    if (rack.codes.empty() || !rack.listed.empty()) {
        return std::nullopt;
    }
    std::vector<std::string> names;
    std::optional<std::string> wrong;
    fillBraces(rack.codes, [&](std::string_view field) {
        const auto [name, style] = nameAndStyleOf(field);
        names.emplace_back(name);
        if ((name != "aisle" && name != "bay" && name != "level" && name != "place") || !isAStyle(style)) {
            wrong = say("Its codes can hold %1, but not %2.", "{aisle}, {bay}, {level}, {place}",
                        inQuotes(message("{", field, "}")));
        }
        return std::string();
    });
    for (const auto& [name, count] :
         {std::pair("bay", rack.bays), {"level", rack.levels}, {"place", rack.places}}) {
        if (!wrong && count > 1 && std::ranges::count(names, name) == 0) {
            wrong = say("Its codes need %1, to tell its slots apart.", message("{", name, "}"));
        }
    }
    return wrong;
}

std::string usualCodesFor(bool isOnTheRight, std::string_view aisle) {
    return message(aisle, "-{bay:2}-", isOnTheRight ? "R" : "L", "{level}");
}

} // namespace reslot
