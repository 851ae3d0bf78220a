#pragma once

#include "core/scenario/supply.h"
#include "core/simulation/plans/crew_sheet.h"

namespace reslot {

/// A step of the sheet in the user's own codes, and in words for the crew.
struct SheetLine {
    CrewSheet::Step place;
    std::string sku;
    std::string description;
    std::string from;
    std::string to;
    /// Whether its target is only empty as far as the files tell.
    bool needsCheck = false;
    /// Of the new pick face.
    Supply supply = {};
    /// Whether the move makes itself if the SKU's next refill, which is due soon, is sent to the new slot.
    bool isFreeWithRefill = false;
    /// 0 if it is not known.
    Units unitsPerCase = 0;
    /// What the crew has to know beyond the addresses and the units. Empty for a plain move.
    std::string instruction = {};

    const CrewStep& step() const { return place.step; }
    /// Where there is no number: "all" for what is in a slot, "half" for a split, and otherwise nothing.
    std::string unitsInWords() const;
    /// "12 cases + 5". Empty unless the units and the size of a case are known.
    std::string casesInWords() const;
};

/// The plan must outlive them.
std::vector<SheetLine> linesOf(const CrewSheet& sheet, const MovePlan& plan);
inline std::vector<SheetLine> linesOf(const MovePlan& plan, const StopValue& upTo) {
    return linesOf(crewSheetOf(plan, upTo), plan);
}

/// "Evening 2, person 1" or "Part 2 of 3". Empty if the sheet is all one part.
std::string nameOfPart(std::size_t part, const CrewSheet& sheet);

} // namespace reslot
