#include "core/scenario/slot_types.h"

#include "core/base/errors.h"
#include "core/base/settings/lists.h"
#include "core/base/words.h"

#include <sstream>

namespace reslot {
namespace {

std::string typeKeyOf(std::string_view name) {
    std::string key = lowerCase(name);
    std::erase_if(key, [](char byte) { return byte == ' ' || byte == '-' || byte == '_'; });
    if (key == "shelves" || key == "shelving") {
        return "shelf";
    }
    if (key == "flow" || key == "cartonflow") {
        return "flowrack";
    }
    if (key == "palletrack") {
        return "pallet";
    }
    return key.ends_with('s') ? key.substr(0, key.size() - 1) : key;
}

/// Numbers are read alike in every language.
std::istringstream wordsOf(std::string text) {
    std::istringstream words(std::move(text));
    words.imbue(std::locale::classic());
    return words;
}

std::optional<SlotType> ownTypeFrom(std::string_view entry) {
    constexpr double largest = 100'000;
    const std::size_t equals = entry.find('=');
    if (equals == std::string_view::npos) {
        return std::nullopt;
    }
    std::string text = lowerCase(entry.substr(equals + 1));
    std::ranges::replace(text, 'x', ' ');
    std::istringstream words = wordsOf(text);
    bool isWellFormed = true;
    const auto number = [&] {
        double value = 0;
        isWellFormed = words >> value && value >= 0 && value <= largest && isWellFormed;
        return value;
    };
    SlotType type{std::string(trimmed(entry.substr(0, equals))),
                  {number() * oneCentimetre, number() * oneCentimetre, number() * oneCentimetre}};
    for (std::string word; words >> word;) {
        if (word == "load") {
            type.loadLimit = number();
        } else if (word == "pick") {
            type.pick = number();
        } else if (word == "refill") {
            type.refill = number();
        } else if (word != "cm" && word != "kg" && word != "s") {
            return std::nullopt;
        }
    }
    return isWellFormed && type.size.isKnown() && !type.name.empty() ? std::optional(type) : std::nullopt;
}

/// From 1.
std::optional<std::pair<int, int>> levelsIn(std::string_view where) {
    std::string text = lowerCase(where);
    std::ranges::replace(text, '-', ' ');
    std::istringstream words = wordsOf(text);
    std::string word;
    int lowest = 0;
    if (!(words >> word >> lowest) || (word != "level" && word != "levels")) {
        return std::nullopt;
    }
    int highest = 0;
    return std::pair(lowest, words >> highest ? highest : lowest);
}

} // namespace

std::vector<SlotType> slotTypesIn(const Settings& settings) {
    // Common sizes of each. The times for a refill are planning figures; the manual names their sources.
    std::vector<SlotType> types{{"bin", {0.3, 0.4, 0.2}, 20, std::nullopt, 105.0},
                                {"shelf", {0.9, 0.5, 0.4}, 100, std::nullopt, 105.0},
                                {"flow rack", {0.4, 2.0, 0.4}, 150, std::nullopt, 240.0},
                                {"pallet", {0.8, 1.2, 1.4}, 1000, std::nullopt, 300.0}};
    for (const std::string_view entry : partsOf(settings[setting::ownSlotTypes])) {
        const std::optional<SlotType> own = ownTypeFrom(entry);
        if (!own) {
            throw InputError(say("%1 must be written as tote=60x40x32 load 25 pick 12 refill 90, with only "
                                 "the size required, and not as %2.",
                                 setting::ownSlotTypes.fullName(), inQuotes(entry)));
        }
        std::erase_if(types,
                      [&](const SlotType& type) { return typeKeyOf(type.name) == typeKeyOf(own->name); });
        types.push_back(*own);
    }
    return types;
}

const SlotType* slotTypeCalled(std::string_view name, std::span<const SlotType> types) {
    const auto found =
        std::ranges::find(types, typeKeyOf(name), [](const SlotType& type) { return typeKeyOf(type.name); });
    return found == types.end() ? nullptr : &*found;
}

TypeAssignment TypeAssignment::from(std::string_view entry) {
    const std::size_t equals = entry.find('=');
    if (equals == std::string_view::npos) {
        throw InputError(say("%1 must be written as pallet=level 1 or bin=03-*, and %2 has no '='.",
                             setting::slotTypes.fullName(), inQuotes(entry)));
    }
    return {trimmed(entry.substr(0, equals)), trimmed(entry.substr(equals + 1))};
}

std::vector<SlotId> TypeAssignment::slotsOn(const Floor& floor) const {
    if (const std::optional<SlotId> exact = floor.find(where)) {
        return {*exact};
    }
    const std::optional<std::pair<int, int>> levels = levelsIn(where);
    std::vector<SlotId> found = floor.allSlots().toVector();
    std::erase_if(found, [&](SlotId slot) {
        const int level = floor.locationOf(slot).level + 1;
        return !floor.has(slot) || (levels ? level < levels->first || level > levels->second
                                           : !matches(where, floor.codeOf(slot)));
    });
    return found;
}

} // namespace reslot
