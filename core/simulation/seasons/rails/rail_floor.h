#pragma once

#include "core/base/ids.h"
#include "core/base/settings/settings.h"
#include "core/base/units.h"

namespace reslot {

/// Whole millimetres, so that garments fill a rail exactly and equal walks are equal.
using Millimetres = std::int32_t;

inline Metres toMetres(std::int64_t millimetres) {
    return static_cast<double>(millimetres) / 1000;
}

/// Numbered from the front: rack by rack, wing A before wing B, the lower level first.
enum class RailId : std::uint32_t {};

/// A point on an aisle's centre line. The depot is the default.
struct RailSpot {
    /// Twice the aisle, and one more in wing B.
    int lane = 0;
    /// From the middle of the middle aisle.
    Millimetres out = 0;
};

/// Sardha's floor: two wings of racks, which the thesis calls sides A and B, and between them a wide aisle
/// with the depot at its front. Aisles are changed at either end of a wing.
class RailFloor {
public:
    static constexpr int railsPerRack = 4;

    explicit RailFloor(const Settings& settings);

    IdRange<RailId> rails() const { return IdRange<RailId>(racks_ * railsPerRack); }
    int laneCount() const { return 2 * (static_cast<int>(racks_) / 2 + 1); }
    static int rackOf(RailId rail) { return static_cast<int>(rail) / railsPerRack; }
    static int levelOf(RailId rail) { return static_cast<int>(rail) % 2; }
    /// The first aisle has one rack, and the others one on either hand.
    static int laneOf(RailId rail) { return 2 * ((rackOf(rail) + 1) / 2) + static_cast<int>(rail) / 2 % 2; }

    Millimetres railLength() const { return railLength_; }
    Millimetres pitch() const { return pitch_; }
    /// These three are RailSpot::out of the inner cross aisle, the rails' inner ends and the outer cross
    /// aisle.
    Millimetres inner() const { return inner_; }
    Millimetres railStart() const { return railStart_; }
    Millimetres outer() const { return outer_; }

    Millimetres distance(RailSpot a, RailSpot b) const {
        const Millimetres across = pitch_ * std::abs(a.lane / 2 - b.lane / 2);
        if ((a.lane ^ b.lane) % 2 == 1) {
            return across + a.out + b.out;
        }
        return across == 0 && !goesByAnEnd(a, b)
                   ? std::abs(a.out - b.out)
                   : across + std::min(byInner(a, b), 2 * outer_ - a.out - b.out);
    }
    bool walksByAisleEnds() const { return byAisleEnds_; }
    /// No rail of another lane is nearer than this.
    Millimetres leastToLeave(RailSpot from) const {
        return std::min(from.out - inner_ + std::min(pitch_, 2 * inner_), outer_ - from.out + pitch_) +
               railStart_ - inner_;
    }

    /// x runs from wing A to wing B, and y from the depot to the back.
    Point pointOf(RailSpot spot) const;
    /// The corners of the shortest walk, after `from` and up to `to`.
    std::vector<Point> cornersBetween(RailSpot from, RailSpot to) const;

private:
    /// For two spots of one lane. The depot is on the way to an end.
    bool goesByAnEnd(RailSpot a, RailSpot b) const { return byAisleEnds_ && a.out > 0 && b.out > 0; }
    Millimetres byInner(RailSpot a, RailSpot b) const {
        return std::abs(a.out - inner_) + std::abs(b.out - inner_);
    }

    std::size_t racks_;
    Millimetres railLength_;
    Millimetres pitch_;
    Millimetres inner_;
    Millimetres railStart_;
    Millimetres outer_;
    bool byAisleEnds_;
};

} // namespace reslot
