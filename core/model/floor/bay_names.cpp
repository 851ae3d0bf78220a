#include "core/model/floor/bay_names.h"

#include <algorithm>

namespace reslot {
namespace {

/// Of all sides and levels, the one with the most slots.
std::vector<std::string> codesAlongARack(const Floor& floor) {
    const auto slotIn = [&](Location rack, int bay) {
        rack.bay = bay;
        return floor.contains(rack) && floor.has(floor.slotAt(rack)) ? floor.slotAt(rack) : noSlot;
    };
    Location fullest;
    int mostSlots = 0;
    const int rows = 2 * floor.levelCount();
    for (int row = 0; row < rows * floor.aisleCount() && mostSlots < floor.baysPerAisle(); ++row) {
        const Location rack{row / rows, 0, static_cast<RackSide>(row % 2), row % rows / 2};
        int slotCount = 0;
        for (int bay = 0; bay < floor.baysPerAisle(); ++bay) {
            slotCount += slotIn(rack, bay) != noSlot ? 1 : 0;
        }
        if (slotCount > mostSlots) {
            mostSlots = slotCount;
            fullest = rack;
        }
    }
    std::vector<std::string> codes(floor.baysPerAisle());
    for (int bay = 0; bay < floor.baysPerAisle(); ++bay) {
        if (const SlotId slot = slotIn(fullest, bay); slot != noSlot) {
            codes[bay] = floor.codeOf(slot);
        }
    }
    return codes;
}

/// How many letters all the codes begin with. That never ends within a short number, so that bays 10 to 19
/// keep their 1. A long run of digits is several numbers in a row.
std::size_t sharedStartOf(const std::vector<std::string>& codes) {
    constexpr std::size_t longestNumber = 3;
    constexpr std::string_view digits = "0123456789";
    const std::string& first = codes.front();
    std::size_t shared = first.size();
    for (const std::string& code : codes) {
        shared = std::min<std::size_t>(shared, std::ranges::mismatch(first, code).in1 - first.begin());
    }
    const std::size_t start = shared == 0 ? 0 : first.find_last_not_of(digits, shared - 1) + 1;
    const std::size_t end = std::min(first.find_first_not_of(digits, shared), first.size());
    return end > shared && end - start <= longestNumber ? start : shared;
}

} // namespace

std::vector<std::string> bayNamesOf(const Floor& floor) {
    std::vector<std::string> names;
    if (floor.layout().ownLocations.empty()) {
        for (int bay = 1; bay <= floor.baysPerAisle(); ++bay) {
            names.push_back(std::to_string(bay));
        }
        return names;
    }
    names = codesAlongARack(floor);
    std::vector<std::string> codes = names;
    std::erase(codes, "");
    if (codes.size() < 2) {
        return std::vector<std::string>(names.size());
    }
    const std::size_t start = sharedStartOf(codes);
    std::ranges::for_each(codes, [](std::string& code) { std::ranges::reverse(code); });
    const std::size_t end = sharedStartOf(codes);
    for (std::string& name : names) {
        name = name.size() > start + end ? name.substr(start, name.size() - start - end) : "";
    }
    return names;
}

} // namespace reslot
