#pragma once

#include "core/methods/routing/stop_table.h"

#include <array>
#include <random>
#include <span>
#include <vector>

namespace reslot {

/// Shortens a tour by 3-opt moves, of which 2-opt and Or-opt are cases. As in Lin and Kernighan's method, a
/// new walk is only tried towards a near stop, and only while the move has gained so far. Walks may be longer
/// one way than the other. It keeps working memory.
class TourImprover {
public:
    using Stop = StopTable::Stop;

    struct Effort {
        /// How many stops count as near.
        std::size_t neighbours = 0;
        /// Each disorders a part of the tour, which is then improved again.
        std::size_t kicks = 0;
    };

    /// The tour begins and ends with the depot, and has at least three other stops. The same input always
    /// gives the same tour.
    void improve(std::vector<Stop>& tour, const StopTable& table, Effort effort);

private:
    /// A move is looked for along the tour, and against it.
    template <bool isAlong>
    class View;

    /// Two stretches that follow a stop, as steps from it: from 1 up to `second`, and from there up to `end`.
    struct Change {
        std::size_t second = 0;
        std::size_t end = 0;
        bool swapsThem = false;
        bool turnsFirst = false;
        bool turnsSecond = false;
    };

    void findNeighbours();
    void measureRound();
    void wake(Stop stop);
    void descend();
    template <bool isAlong>
    bool improveAfter(Stop stop);

    void kick(std::minstd_rand& dice);

    const StopTable* table_ = nullptr;
    std::size_t neighbourCount_ = 0;
    /// For each stop the nearest to walk to, and the nearest to come from.
    std::array<std::vector<Stop>, 2> neighbours_;
    /// The tour as a ring, in which the depot is a stop like any other. It goes round twice.
    std::vector<Stop> ring_;
    std::vector<std::size_t> places_;
    /// How much longer the ring is backwards, up to each place.
    std::vector<double> turning_;
    double length_ = 0;
    /// Those near which a move may be found.
    std::vector<Stop> awake_;
    std::vector<std::uint8_t> isAwake_;
    std::vector<Stop> scratch_;
};

} // namespace reslot
