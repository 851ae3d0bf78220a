#pragma once

#include "core/methods/routing/network_tours.h"
#include "core/methods/routing/stop_router.h"
#include "core/methods/routing/stop_table.h"

#include <optional>

namespace reslot {

/// The shortest tour on any floor: exact for a few stops, by Held and Karp's programme, and for any number
/// where the lanes have an automaton. Otherwise it is found by local search.
class ShortestStopsRouter final : public StopRouter {
public:
    static constexpr std::size_t mostExactStops = 12;

    enum class Care : std::uint8_t { Full, Quick };

    explicit ShortestStopsRouter(const Floor& floor, Care care = Care::Full)
        : StopRouter(floor), care_(care) {}

    std::unique_ptr<Router> quickTwin() const override {
        return std::make_unique<ShortestStopsRouter>(floor(), Care::Quick);
    }

    Metres length(std::span<const SpotId> spots) override;

private:
    using Stop = StopTable::Stop;

    void arrange(std::vector<SpotId>& stops) override;
    /// Null if there is no automaton, or another way is better for so many stops.
    NetworkTours* networkToursFor(std::size_t stops);
    void solveExactly();
    void insertFarthestFirst();
    void improve();
    /// These two return whether they shortened the tour.
    bool reverseStretches();
    bool moveStretches();
    void kickAndImprove();

    Care care_;
    bool hasLookedForAutomaton_ = false;
    std::optional<NetworkTours> networkTours_;
    StopTable table_;
    /// It begins and ends with the depot.
    std::vector<Stop> tour_;
    std::vector<double> scratch_;
    std::vector<SpotId> spots_;
};

} // namespace reslot
