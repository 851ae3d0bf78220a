#pragma once

#include "core/model/demand/orders.h"
#include "core/simulation/seasons/rails/rails.h"

#include <utility>

namespace reslot {

/// The points at which a walk stopped, without the depot at its two ends.
using RailPath = std::vector<RailSpot>;

/// Nearest-neighbour tours from the depot, which reach each section at whichever of its ends is nearer.
class RailWalk {
public:
    /// The floor must outlive it.
    explicit RailWalk(const RailFloor& floor) : floor_(floor), lanes_(floor.laneCount()) {}

    /// A section to go to, known by its number. It may be added on the way.
    void add(const Hanging& hanging, std::size_t number) {
        lanes_[hanging.lane].push_back({hanging.from, hanging.to, static_cast<std::uint32_t>(number)});
        lanesUsed_ = std::max(lanesUsed_, hanging.lane + 1);
        ++left_;
    }

    /// Calls `arrive` with each section's number, and whether it was reached at its inner end. Returns the
    /// length.
    template <class Arrive>
    Millimetres walk(const Arrive& arrive, RailPath* path = nullptr) {
        Millimetres length = 0;
        RailSpot at;
        for (; left_ > 0; --left_) {
            const Nearest next = nearestTo(at);
            std::vector<Stop>& stops = lanes_[next.spot.lane];
            const Stop stop = std::exchange(stops[next.index], stops.back());
            stops.pop_back();
            length += next.away;
            at = next.spot;
            if (path != nullptr) {
                path->push_back(at);
            }
            arrive(stop.number, at.out == stop.from);
        }
        lanesUsed_ = 0;
        return length + floor_.distance(at, {});
    }

private:
    struct Stop {
        Millimetres from;
        Millimetres to;
        std::uint32_t number;
    };
    struct Nearest {
        Millimetres away = std::numeric_limits<Millimetres>::max();
        RailSpot spot;
        std::size_t index = 0;
    };

    Nearest nearestTo(RailSpot at) const;

    const RailFloor& floor_;
    std::vector<std::vector<Stop>> lanes_;
    int lanesUsed_ = 0;
    std::size_t left_ = 0;
};

/// The rails during a day's picking: sections shrink from the end that they are picked at, but do not slide.
class RailPicking {
public:
    /// The floor must outlive it.
    explicit RailPicking(const RailFloor& floor) : floor_(floor), walk_(floor) {}

    void open(const Rails& rails);
    /// A product's smallest section is emptied first. Returns the tour's length.
    Millimetres pick(OrderLines list, RailPath* path = nullptr);
    /// Takes what has been picked out of the rails that were opened, and closes them up.
    void close(Rails& rails) const;

    /// The length of a tour that takes nothing. Each line's units are those that will have been picked by
    /// then, which decides the section.
    Millimetres probe(OrderLines list);

    const std::vector<Hanging>& hangings() const { return hangings_; }
    /// Ordered since it was made, and not there.
    std::int64_t shortUnits() const { return shortUnits_; }

private:
    static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

    void sendFor(SkuId sku);

    const RailFloor& floor_;
    RailWalk walk_;
    std::vector<Hanging> hangings_;
    /// Each product's sections that are not empty, as a list from the smallest.
    IdVector<SkuId, std::uint32_t> smallest_;
    std::vector<std::uint32_t> nextLarger_;
    IdVector<SkuId, Units> wanted_;
    std::int64_t shortUnits_ = 0;
};

/// One tour past all the fresh sections.
Millimetres putAwayTour(const Rails& rails, const RailFloor& floor, RailPath* path = nullptr);

} // namespace reslot
