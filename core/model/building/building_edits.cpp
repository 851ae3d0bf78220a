#include "core/model/building/building_edits.h"

#include "core/base/text.h"
#include "core/model/building/rack_codes.h"

#include <map>

namespace reslot {
namespace {

/// Gives out A01, A02 and so on, but for those that are taken.
class AisleNames {
public:
    explicit AisleNames(const Building& building) {
        std::ranges::for_each(building.parts,
                              [this](const Part& one) { taken_.insert(lowerCase(one.name)); });
    }

    std::string next() {
        while (true) {
            ++number_;
            if (std::string name = (number_ < 10 ? "A0" : "A") + std::to_string(number_);
                !taken_.contains(lowerCase(name))) {
                return name;
            }
        }
    }

private:
    std::set<std::string> taken_;
    int number_ = 0;
};

Part namedRack(const Segment& face, bool facesRight, const RackStyle& style, std::string aisle) {
    const auto bays = static_cast<int>(
        std::clamp(std::round(face.length() / style.bayWidth), 1.0, double{part::Rack::maxBays}));
    return {part::Rack{.depth = style.depth,
                       .bays = bays,
                       .levels = style.levels,
                       .facesRight = facesRight,
                       .codes = usualCodesFor(!facesRight)},
            {face.from, face.at(bays * style.bayWidth)},
            0,
            std::move(aisle)};
}

/// In lower case. The lowest shelf of each bay is enough to tell whether two racks share a pattern's codes.
std::set<std::string> codesOn(const Part& one) {
    std::set<std::string> codes;
    if (const auto* rack = one.as<part::Rack>()) {
        std::ranges::for_each(rack->listed, [&](const std::string& code) { codes.insert(lowerCase(code)); });
        for (int bay = 0; bay < rack->bays && rack->listed.empty(); ++bay) {
            codes.insert(lowerCase(codeOf(*rack, one.name, {.bay = bay})));
        }
    }
    codes.erase("");
    return codes;
}

Part baysOf(const Part& whole, int first, int end) {
    Part piece = whole;
    part::Rack& rack = *piece.as<part::Rack>();
    const Metres width = whole.line().length() / rack.bays;
    piece.points = {whole.line().at(first * width), whole.line().at(end * width)};
    if (!rack.listed.empty()) {
        const std::ptrdiff_t perBay = std::ptrdiff_t{rack.places} * rack.levels;
        rack.listed.resize(end * perBay);
        rack.listed.erase(rack.listed.begin(), rack.listed.begin() + first * perBay);
    }
    rack.firstBay += first * rack.bayStep;
    rack.bays = end - first;
    return piece;
}

} // namespace

Bounds boundsOf(const Selected& selected, const Building& building) {
    Building only;
    std::ranges::for_each(selected, [&](std::size_t index) { only.parts.push_back(building.parts[index]); });
    return only.bounds();
}

void movePoints(const Selected& selected, int storey, const std::function<Point(Point)>& move,
                Building& building) {
    for (const std::size_t index : selected) {
        Part& one = building.parts[index];
        for (std::size_t point = 0; point < one.points.size(); ++point) {
            if (one.storeyOf(point) == storey) {
                one.points[point] = move(one.points[point]);
                one.isGuessed = false;
            }
        }
    }
}

void removeParts(const Selected& selected, Building& building) {
    std::for_each(selected.rbegin(), selected.rend(), [&](std::size_t index) {
        building.parts.erase(building.parts.begin() + static_cast<std::ptrdiff_t>(index));
    });
}

Selected addParts(std::span<const Part> parts, Building& building) {
    for (const Part& added : parts) {
        if (added.is<part::Start>() || added.is<part::End>()) {
            std::erase_if(building.parts, [&](const Part& one) { return one.kind == added.kind; });
        }
    }
    Selected selected;
    for (const Part& added : parts) {
        selected.insert(building.parts.size());
        building.parts.push_back(added);
    }
    return selected;
}

Selected addCopies(std::vector<Part> parts, Building& building) {
    std::set<std::string> taken;
    std::ranges::for_each(building.parts, [&](const Part& one) { taken.merge(codesOn(one)); });
    const auto isTaken = [&](const std::string& code) { return taken.contains(code); };
    if (std::ranges::none_of(parts,
                             [&](const Part& one) { return std::ranges::any_of(codesOn(one), isTaken); })) {
        return addParts(parts, building);
    }
    AisleNames names(building);
    std::map<std::string, std::string> renamed;
    for (Part& copy : parts) {
        if (auto* rack = copy.as<part::Rack>()) {
            const auto [entry, isNew] = renamed.try_emplace(copy.name);
            copy.name = entry->second = isNew ? names.next() : entry->second;
            if (!rack->listed.empty() ||
                (!rack->codes.empty() && rack->codes.find("{aisle}") == std::string::npos)) {
                rack->listed.clear();
                rack->codes = usualCodesFor(!rack->facesRight) + (rack->places > 1 ? "-{place}" : "");
            }
        }
    }
    return addParts(parts, building);
}

void dropGuessesChangedSince(const Building& before, const Selected& selected, Building& building) {
    for (const std::size_t index : before.parts.size() == building.parts.size() ? selected : Selected()) {
        if (before.parts[index].isGuessed && building.parts[index] != before.parts[index]) {
            building.parts[index].isGuessed = false;
        }
    }
}

void turnBackdrop(Backdrop& backdrop, Point centre, double degrees) {
    backdrop.origin = turnedAbout(centre, degrees, backdrop.origin);
    backdrop.degrees = std::remainder(backdrop.degrees + degrees, 360);
}

void rename(const Selected& selected, const std::string& name, Building& building) {
    std::map<std::string, std::size_t> aisles;
    for (const std::size_t index : selected) {
        if (building.parts[index].is<part::Rack>()) {
            aisles.emplace(building.parts[index].name, aisles.size() + 1);
        }
    }
    for (const std::size_t index : selected) {
        Part& one = building.parts[index];
        const std::size_t number = one.is<part::Rack>() && aisles.size() > 1 ? aisles.at(one.name) : 0;
        one.name = number == 0 ? name : name + (number < 10 ? "0" : "") + std::to_string(number);
    }
}

void addStorey(Building& building) {
    constexpr Metres usualHeight = 4;
    building.storeys.push_back({.height = building.storeys.back().height + usualHeight});
}

void removeTopStorey(Building& building) {
    building.storeys.pop_back();
    std::erase_if(building.parts, [&](const Part& one) {
        return std::max(one.storey, one.storeyOf(1)) >= std::ssize(building.storeys);
    });
}

Part rackRowFrom(const Segment& face, const RackStyle& style, const Building& building) {
    return namedRack(face, false, style, AisleNames(building).next());
}

std::vector<Part> rackBlockFrom(const Segment& diagonal, bool runsAcross, const RackStyle& style,
                                const Building& building) {
    constexpr double mostAisles = 500;
    const Point span = diagonal.to - diagonal.from;
    const Point along = runsAcross ? Point{span.x, 0} : Point{0, span.y};
    const Segment front{diagonal.from, diagonal.to - along};
    const Point across =
        front.from != front.to ? front.direction() : Point{runsAcross ? 0.0 : 1.0, runsAcross ? 1.0 : 0.0};
    // The aisles are spread to fill the block, so that it can be laid over a drawing.
    const Metres usualPitch = 2 * style.depth + building.aisleWidth;
    const int aisles = static_cast<int>(std::clamp(std::round(front.length() / usualPitch), 1.0, mostAisles));
    const Metres pitch = front.length() / aisles >= 2 * style.depth + Building::narrowestAisle
                             ? front.length() / aisles
                             : usualPitch;
    AisleNames names(building);
    std::vector<Part> racks;
    for (int aisle = 0; aisle < aisles && along != Point(); ++aisle) {
        const std::string name = names.next();
        for (const bool isFirst : {true, false}) {
            const Point foot =
                diagonal.from +
                across * (isFirst ? aisle * pitch + style.depth : (aisle + 1) * pitch - style.depth).value();
            racks.push_back(
                namedRack({foot, foot + along}, isFirst == (cross(along, across) < 0), style, name));
        }
    }
    return racks;
}

void cutCrossAisle(const Segment& line, int storey, Building& building) {
    const Footprint band{line.middle(), line.direction(), line.length(), building.crossAisleWidth};
    std::vector<Part> kept;
    for (const Part& one : building.parts) {
        if (one.storey != storey || !one.is<part::Rack>()) {
            kept.push_back(one);
            continue;
        }
        const int bays = one.as<part::Rack>()->bays;
        const Metres width = one.line().length() / bays;
        const auto isCut = [&](int bay) {
            const Footprint ground = one.footprint(bay * width, (bay + 1) * width);
            return band.contains(ground.centre) || ground.contains(line.nearestTo(ground.centre));
        };
        for (int first = 0, end = 0; first < bays; first = ++end) {
            while (end < bays && !isCut(end)) {
                ++end;
            }
            if (end > first) {
                kept.push_back(end - first == bays ? one : baysOf(one, first, end));
            }
        }
    }
    building.parts = std::move(kept);
}

void reverseRack(Part& rack) {
    std::ranges::reverse(rack.points);
    rack.as<part::Rack>()->facesRight = !rack.as<part::Rack>()->facesRight;
}

} // namespace reslot
