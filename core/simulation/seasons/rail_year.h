#pragma once

#include "core/simulation/seasons/rails/rail_policy.h"
#include "core/simulation/seasons/season_run.h"

namespace reslot {

enum class SeasonDetail : std::uint8_t { Totals, Evenings };

/// One of the thesis's data sets on its rails.
struct RailYear {
    RailYear(int dataSet, const Settings& settings);

    /// The result refers to this object.
    SeasonRun run(RailMethod policy, const RailContext& context,
                  SeasonDetail detail = SeasonDetail::Totals) const;

    RailFloor floor;
    GarmentYear garments;
};

} // namespace reslot
