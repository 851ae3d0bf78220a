#pragma once

#include "core/model/building/building.h"

#include <functional>
#include <set>

namespace reslot {

/// Places in a building's list of parts.
using Selected = std::set<std::size_t>;

Bounds boundsOf(const Selected& selected, const Building& building);
/// Only their points on that storey, so that stairs keep their other end.
void movePoints(const Selected& selected, int storey, const std::function<Point(Point)>& move,
                Building& building);
void removeParts(const Selected& selected, Building& building);
/// A start or an end takes the place of the one that there is.
Selected addParts(std::span<const Part> parts, Building& building);
/// The same, but racks whose codes the building has already get new aisles and codes.
Selected addCopies(std::vector<Part> parts, Building& building);
/// A guessed part that the user has moved or changed is no guess any more.
void dropGuessesChangedSince(const Building& before, const Selected& selected, Building& building);
void turnBackdrop(Backdrop& backdrop, Point centre, double degrees);
/// Racks of several aisles keep apart, as M01, M02 and so on.
void rename(const Selected& selected, const std::string& name, Building& building);
void addStorey(Building& building);
/// With all that is on it.
void removeTopStorey(Building& building);

/// The measures that new racks get.
struct RackStyle {
    Metres bayWidth = 1;
    Metres depth = 0.8;
    int levels = 3;
};

/// A row of whole bays from the first point towards the second, in an aisle of its own.
Part rackRowFrom(const Segment& face, const RackStyle& style, const Building& building);
/// As many aisles as fit between the corners, with a rack on either side. They run up the drawing, or else
/// across it. Aisles and bays are counted from the first corner.
std::vector<Part> rackBlockFrom(const Segment& diagonal, bool runsAcross, const RackStyle& style,
                                const Building& building);
/// Takes out the bays that stand within half of the building's cross aisle from the line. The others keep
/// their codes.
void cutCrossAisle(const Segment& line, int storey, Building& building);
/// The rack stays as it stands, and its bays are counted from the other end.
void reverseRack(Part& rack);

} // namespace reslot
