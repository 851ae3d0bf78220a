#include "core/model/floor_inference/halls.h"

#include "core/base/natural_order.h"
#include "core/base/settings/lists.h"
#include "core/base/text.h"
#include "core/model/building/building.h"
#include "core/model/floor_inference/sketch.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>

namespace reslot {
namespace {

/// With fewer locations, an aisle's shape may be chance.
constexpr std::size_t fewestToTell = 6;

/// The locations that the codes put into one aisle, in the coordinates' own unit.
struct CodedAisle {
    std::vector<std::size_t> rows;
    std::vector<Point> points;
    Bounds bounds;
    double lowest = std::numeric_limits<double>::max();
    double highest = std::numeric_limits<double>::lowest();

    /// None if it is too stubby to tell.
    std::optional<bool> runsAlongX() const {
        constexpr double leastSlenderness = 2;
        const Point size = bounds.high - bounds.low;
        const bool isClear = rows.size() >= fewestToTell &&
                             std::max(size.x, size.y) > leastSlenderness * std::min(size.x, size.y);
        return isClear ? std::optional(size.x > size.y) : std::nullopt;
    }

    /// So that it runs along y.
    void swapAxes() {
        std::ranges::for_each(points, [](Point& point) { std::swap(point.x, point.y); });
        bounds = Bounds::of(points);
    }
};

using Aisles = std::vector<CodedAisle>;

Aisles aislesAmong(std::span<const std::size_t> rows, const LocationList& list,
                   std::span<const CodeParts> parts) {
    std::map<std::string_view, CodedAisle> byName;
    for (const std::size_t row : rows) {
        const LocationList::Row& one = list.rows[row];
        CodedAisle& aisle = byName[parts[row].aisle];
        aisle.rows.push_back(row);
        aisle.bounds.include(aisle.points.emplace_back(Point{one.position->x, one.position->y}));
        aisle.lowest = std::min(aisle.lowest, one.height.value_or(0));
        aisle.highest = std::max(aisle.highest, one.height.value_or(0));
    }
    Aisles aisles;
    std::ranges::for_each(byName, [&](auto& entry) { aisles.push_back(std::move(entry.second)); });
    return aisles;
}

/// Splits the aisles, in their order, wherever `startsAnew` holds for those of the group so far and the rest.
template <class Test>
std::vector<Aisles> splitWhere(const Aisles& aisles, const Test& startsAnew) {
    std::vector<Aisles> groups(1);
    for (std::size_t at = 0; at < aisles.size(); ++at) {
        if (groups.back().size() >= 2 && at + 2 <= aisles.size() &&
            startsAnew(groups.back(), std::span(aisles).subspan(at))) {
            groups.emplace_back();
        }
        groups.back().push_back(aisles[at]);
    }
    return groups;
}

/// A storey begins where two or more aisles stand wholly above all that came before.
std::vector<Aisles> storeysByHeight(Aisles aisles) {
    std::ranges::stable_sort(aisles, {}, &CodedAisle::lowest);
    return splitWhere(aisles, [](const Aisles& below, std::span<const CodedAisle> rest) {
        return rest.front().lowest > std::ranges::max_element(below, {}, &CodedAisle::highest)->highest;
    });
}

/// Those along y, and those along x. An aisle whose direction is not clear goes with the nearest one whose
/// is.
std::array<Aisles, 2> byDirection(const Aisles& aisles) {
    std::array<Aisles, 2> found;
    for (const CodedAisle& aisle : aisles) {
        const auto away = [&](const CodedAisle& other) {
            return other.runsAlongX() ? straight(aisle.bounds.centre(), other.bounds.centre())
                                      : std::numeric_limits<Metres>::max();
        };
        const CodedAisle& model = aisle.runsAlongX() ? aisle : *std::ranges::min_element(aisles, {}, away);
        found.at(model.runsAlongX().value_or(false) ? 1 : 0).push_back(aisle);
    }
    return found;
}

/// Whether fewer than two thirds of the lines that either group has along one axis are also the other's,
/// where the two overlap.
bool areOutOfLine(std::span<const CodedAisle> some, std::span<const CodedAisle> others, Metres Point::*axis) {
    std::array<std::set<Metres>, 2> lines;
    for (std::size_t group = 0; group < 2; ++group) {
        for (const CodedAisle& aisle : group == 0 ? some : others) {
            if (aisle.rows.size() < fewestToTell) {
                return false;
            }
            std::ranges::for_each(aisle.points, [&](Point point) { lines.at(group).insert(point.*axis); });
        }
    }
    const Metres from = std::max(*lines[0].begin(), *lines[1].begin());
    const Metres to = std::min(*lines[0].rbegin(), *lines[1].rbegin());
    std::size_t all = 0;
    std::size_t shared = 0;
    for (std::size_t group = 0; group < 2; ++group) {
        for (const Metres line : lines.at(group)) {
            all += line >= from && line <= to ? 1 : 0;
            shared += lines.at(1 - group).count(line);
        }
    }
    return 3 * shared < 2 * all;
}

/// Blocks behind each other whose aisles are not in line.
std::vector<Aisles> staggeredBlocks(Aisles aisles) {
    const auto front = [](const CodedAisle& aisle) { return aisle.bounds.low.y; };
    std::ranges::stable_sort(aisles, {}, front);
    return splitWhere(aisles, [&](const Aisles& before, std::span<const CodedAisle> rest) {
        return std::ranges::all_of(
                   before,
                   [&](const CodedAisle& aisle) { return aisle.bounds.high.y < front(rest.front()); }) &&
               areOutOfLine(before, rest, &Point::x);
    });
}

/// Halls side by side, with a wide gap between them and bays of their own.
std::vector<Aisles> hallsSideBySide(Aisles aisles) {
    constexpr double leastGapInPitches = 2;
    const auto middle = [](const CodedAisle& aisle) { return aisle.bounds.centre().x; };
    std::ranges::stable_sort(aisles, {}, middle);
    std::vector<Metres> middles;
    std::ranges::transform(aisles, std::back_inserter(middles), middle);
    const Metres pitch = medianOf(gapsBetween(middles), Metres(0));
    return splitWhere(aisles, [&](const Aisles& before, std::span<const CodedAisle> rest) {
        return middle(rest.front()) - middle(before.back()) > leastGapInPitches * pitch &&
               areOutOfLine(before, rest, &Point::y);
    });
}

void addHallsOf(const Aisles& aisles, int storey, std::vector<Hall>& halls) {
    const auto first = std::ssize(halls);
    std::array<Aisles, 2> directions = byDirection(aisles);
    std::ranges::for_each(directions[1], &CodedAisle::swapAxes);
    for (const bool runsAlongX : {false, true}) {
        for (const Aisles& block : staggeredBlocks(directions.at(runsAlongX ? 1 : 0))) {
            for (const Aisles& group : hallsSideBySide(block)) {
                Hall& hall = halls.emplace_back(Hall{storey, runsAlongX, {}});
                std::ranges::for_each(group, [&](const CodedAisle& aisle) {
                    std::ranges::copy(aisle.rows, std::back_inserter(hall.rows));
                });
            }
        }
    }
    std::erase_if(halls, [](const Hall& hall) { return hall.rows.empty(); });
    std::ranges::stable_sort(halls.begin() + first, halls.end(), std::greater(),
                             [](const Hall& hall) { return hall.rows.size(); });
}

/// From the ground up. Empty if there is no such column, or it names the levels of the racks.
std::vector<std::string> storeyNamesIn(const LocationList& list, std::span<const CodeParts> parts) {
    std::map<std::string, std::set<std::string_view>> levelsOn;
    std::set<std::string_view> levels;
    for (std::size_t row = 0; row < parts.size(); ++row) {
        levelsOn[list.rows[row].storey].insert(parts[row].level);
        levels.insert(parts[row].level);
    }
    const bool areLevels =
        levels.size() == levelsOn.size() &&
        std::ranges::all_of(levelsOn, [](const auto& entry) { return entry.second.size() == 1; });
    if (levelsOn.size() < 2 || levelsOn.size() > Building::maxStoreys || areLevels) {
        return {};
    }
    std::vector<std::string> names;
    std::ranges::for_each(levelsOn, [&](const auto& entry) { names.push_back(entry.first); });
    std::ranges::sort(names, {}, [](const std::string& name) {
        constexpr std::array<std::string_view, 7> ground{"g", "gf", "ground*", "eg", "erd*", "rdc", "main*"};
        const bool isGround = name.empty() || std::ranges::any_of(ground, [&](std::string_view word) {
                                  return matches(word, name);
                              });
        return std::pair(!isGround, naturalKeyOf(name));
    });
    return names;
}

} // namespace

Halls hallsOf(const LocationList& list, std::span<const CodeParts> parts, bool isMeasured) {
    Halls halls{{}, storeyNamesIn(list, parts)};
    std::vector<std::vector<std::size_t>> storeys(std::max<std::size_t>(halls.storeyNames.size(), 1));
    for (std::size_t row = 0; row < parts.size(); ++row) {
        const auto named = std::ranges::find(halls.storeyNames, list.rows[row].storey);
        storeys[named - halls.storeyNames.begin()].push_back(row);
    }
    if (isMeasured && halls.storeyNames.empty()) {
        for (const Aisles& aisles : storeysByHeight(aislesAmong(storeys.front(), list, parts))) {
            addHallsOf(aisles, static_cast<int>(halls.storeyNames.size()), halls.all);
            halls.storeyNames.emplace_back();
        }
        return halls;
    }
    for (int storey = 0; storey < std::ssize(storeys); ++storey) {
        if (isMeasured) {
            addHallsOf(aislesAmong(storeys[storey], list, parts), storey, halls.all);
        } else {
            halls.all.push_back({storey, false, storeys[storey]});
        }
    }
    return halls;
}

} // namespace reslot
