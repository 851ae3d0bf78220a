#pragma once

#include "core/methods/routing/network_tours.h"
#include "core/methods/routing/stop_router.h"
#include "core/methods/routing/stop_table.h"
#include "core/methods/routing/tour_improver.h"

#include <optional>

namespace reslot {

/// The shortest tour on any floor: exact for a few stops, by Held and Karp's programme, and for any number
/// where the lanes have an automaton. Otherwise TourImprover finds it, or one that is very close.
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

    Care care_;
    bool hasLookedForAutomaton_ = false;
    std::optional<NetworkTours> networkTours_;
    StopTable table_;
    TourImprover improver_;
    /// It begins and ends with the depot.
    std::vector<Stop> tour_;
    std::vector<double> scratch_;
    std::vector<SpotId> spots_;
};

} // namespace reslot
