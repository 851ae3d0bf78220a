#pragma once

#include "core/methods/routing/route.h"
#include "core/simulation/seasons/rails/garment_year.h"
#include "core/simulation/seasons/rails/reshuffle_route.h"
#include "core/simulation/seasons/season_run.h"

namespace reslot {

/// One day of a run on rails, walked again for the eye.
struct RailDayReplay {
    enum class Errand : std::uint8_t { Picking, PutAway, Reshuffle };

    struct Trip {
        Errand errand = Errand::Picking;
        Route route;
        /// As the rails are when it starts.
        std::vector<Hanging> hangings;
        /// These three are for a reshuffle, the last with the metres walked at each stop.
        std::vector<Carry> carries = {};
        std::vector<ReshuffleStop> stops = {};
        std::vector<Metres> walkedAt = {};
    };

    /// The run has its evenings.
    RailDayReplay(const SeasonRun& run, int day, const RailFloor& floor, const GarmentYear& year,
                  Units carryLimit);

    std::vector<Trip> trips;
    /// As the rails are when the last trip is over.
    std::vector<Hanging> atEnd;
};

} // namespace reslot
