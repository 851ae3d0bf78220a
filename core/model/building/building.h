#pragma once

#include "core/model/building/geometry.h"

#include <memory>
#include <string>
#include <variant>

namespace reslot {

/// What a part of a building can be, and what its points mean.
namespace part {

/// A row of bays. Its two points are the ends of its face, and its bays are counted from the first.
struct Rack {
    static constexpr int maxBays = 2000;
    static constexpr int maxLevels = 30;
    static constexpr int maxPlaces = 50;
    static constexpr int maxFirstBay = 999'999;
    static constexpr int maxBayStep = 100;

    Metres depth = 0.8;
    int bays = 1;
    int levels = 1;
    /// Side by side on one shelf.
    int places = 1;
    /// Where its aisle is, looking from the first point to the second.
    bool facesRight = false;
    /// How its locations are named; see rack_codes.h. Empty for a rack that is not picked from.
    std::string codes = {};
    int firstBay = 1;
    int bayStep = 1;
    /// In place of `codes`: one for each bay, place and level, levels running fastest. An empty one is no
    /// slot.
    std::vector<std::string> listed = {};
    /// A type of slot, which gives its size.
    std::string type = {};
    /// Its pick zone. Empty leaves that to the list of locations.
    std::string zone = {};

    bool operator==(const Rack&) const = default;
};

/// From point to point.
struct Wall {
    Metres thickness = 0.2;

    bool operator==(const Wall&) const = default;
};

/// The opening between its two points, in any wall that they lie on.
struct Door {
    bool operator==(const Door&) const = default;
};

/// An office, a pillar, a table: its points are its corners.
struct Obstacle {
    bool operator==(const Obstacle&) const = default;
};

/// From its first point to its second. It takes the place of any derived lane that it lies on.
struct Lane {
    bool isOneWay = false;
    /// Two pickers cannot pass in it.
    bool isNarrow = false;
    /// Nobody walks there after all.
    bool isClosed = false;

    bool operator==(const Lane&) const = default;
};

/// Stairs or a lift, from its first point to its second, which is on another storey.
struct Stairs {
    int toStorey = 1;
    /// One way, with any waiting.
    Seconds time = 20;
    bool isLift = false;

    bool operator==(const Stairs&) const = default;
};

struct Start {
    bool operator==(const Start&) const = default;
};

/// Without one, tours end where they start.
struct End {
    bool operator==(const End&) const = default;
};

/// Where the tours of some pick zones start and end.
struct Bench {
    std::vector<std::string> zones = {};
    bool operator==(const Bench&) const = default;
};

} // namespace part

/// One thing that has been drawn. All are points on a storey, so that they are moved, turned and copied
/// alike.
struct Part {
    using Kind = std::variant<part::Rack, part::Wall, part::Door, part::Obstacle, part::Lane, part::Stairs,
                              part::Start, part::End, part::Bench>;

    Kind kind;
    std::vector<Point> points;
    int storey = 0;
    /// A rack's is that of its aisle.
    std::string name = {};
    /// For a start or stairs that Reslot has placed, until the user moves or changes them.
    bool isGuessed = false;

    template <class Wanted>
    const Wanted* as() const {
        return std::get_if<Wanted>(&kind);
    }
    template <class Wanted>
    Wanted* as() {
        return std::get_if<Wanted>(&kind);
    }
    template <class Wanted>
    bool is() const {
        return std::holds_alternative<Wanted>(kind);
    }

    /// Whether lanes have to lead to its points.
    bool isAnchor() const {
        return is<part::Start>() || is<part::End>() || is<part::Stairs>() || is<part::Bench>();
    }
    Segment line() const { return {points.front(), points.back()}; }
    /// Only the second point of stairs is on another.
    int storeyOf(std::size_t point) const {
        return point > 0 && is<part::Stairs>() ? as<part::Stairs>()->toStorey : storey;
    }
    /// For a rack: one metre, from its face into its aisle.
    Point facing() const { return turnedLeft(line().direction()) * (as<part::Rack>()->facesRight ? -1 : 1); }
    /// For a rack: the ground that it takes between two offsets along its face.
    Footprint footprint(Metres from, Metres to) const;
    Footprint footprint() const { return footprint(0, line().length()); }

    bool operator==(const Part&) const = default;
};

/// A picture of the floor, to trace over.
struct Backdrop {
    /// Of all storeys together, so that a building still fits a file.
    static constexpr int maxMegabytes = 20;
    static constexpr Metres leastUnit = 1e-6;
    static constexpr Metres mostUnit = 1000;

    /// Its ending tells its kind.
    std::string fileName;
    std::shared_ptr<const std::string> bytes;
    /// Where the picture's own 0, 0 lies, and what one of its units measures.
    Point origin = {};
    Metres unit = 1;
    double degrees = 0;
    /// Its height is this many times what the unit makes it, for a picture that was not drawn to scale.
    double stretch = 1;
    /// Those of a CAD drawing that are shown. Empty for the ones that its file has switched on.
    std::vector<std::string> layers = {};

    bool operator==(const Backdrop&) const = default;
};

struct Storey {
    std::string name = {};
    /// A location belongs to the highest storey that is not above it.
    Metres height = 0;
    std::optional<Backdrop> backdrop = std::nullopt;

    bool operator==(const Storey&) const = default;
};

/// A floor as its user has drawn it. It may be unfinished: surveyOf() tells what is wrong, or makes a Floor
/// of it.
struct Building {
    static constexpr int maxStoreys = 12;
    static constexpr std::size_t maxParts = 10'000;
    static constexpr Metres maxCoordinate = 100'000;
    static constexpr Metres narrowestAisle = 0.5;
    static constexpr Metres widestAisle = 100;

    std::vector<Part> parts = {};
    std::vector<Storey> storeys{1};
    /// Whether there are lanes along and between the racks, besides those that are drawn.
    bool derivesLanes = true;
    /// Where nothing stands across from a rack, its lane is half of this away.
    Metres aisleWidth = 2;
    /// The same for a lane past the end of a rack.
    Metres crossAisleWidth = 2;
    /// What pickers keep from obstacles on open ground.
    Metres clearance = 0;
    /// Whether its measures were taken over from a floor whose size was assumed.
    bool isScaleGuessed = false;

    template <class Kind>
    const Part* first() const {
        const auto found = std::ranges::find_if(parts, &Part::is<Kind>);
        return found == parts.end() ? nullptr : &*found;
    }
    /// With neither lanes nor racks, pickers take the shortest way round the obstacles.
    bool isOpenGround() const { return first<part::Lane>() == nullptr && first<part::Rack>() == nullptr; }
    /// Of all storeys.
    Bounds bounds() const;
    std::string storeyName(int storey) const;
    /// "12.5, 3 m", and the storey if there are several.
    std::string describe(const StoreyPoint& place) const;

    bool operator==(const Building&) const = default;
};

/// Something that keeps a building from being used.
struct Fault {
    /// A sentence, with the place in it.
    std::string what;
    std::optional<StoreyPoint> where = std::nullopt;
};

} // namespace reslot
