#pragma once

#include "core/evaluation/saving.h"
#include "core/scenario/crew/crew_step.h"
#include "core/simulation/seasons/common/season_settings.h"
#include "core/simulation/seasons/common/walked.h"
#include "core/simulation/seasons/rails/rails.h"

#include <variant>

namespace reslot {

enum class SlotReshuffling : std::uint8_t { Never, Periodic, InRoute };

/// How a year is run, on rails or on slots.
using SeasonPolicy = std::variant<RailMethod, SlotReshuffling>;

/// For JSON: "ssa", "in-route".
inline std::string_view keyOf(SeasonPolicy policy) {
    if (const RailMethod* onRails = std::get_if<RailMethod>(&policy)) {
        return setting::leftRails.keyOf(*onRails);
    }
    return std::array{"never", "periodic", "in-route"}.at(indexOf(std::get<SlotReshuffling>(policy)));
}

/// One policy's year. It is a value, but its rails refer to the Seasons that made it.
struct SeasonRun {
    /// The evening of a day on rails.
    struct RailEvening {
        /// With the deliveries fresh.
        Rails stocked;
        std::optional<Rails> reshuffled = std::nullopt;
    };
    struct Reshuffle {
        /// It comes after this day's picking; -1 is before the first day.
        int day = 0;
        /// On slots only.
        std::vector<CrewStep> steps = {};
    };

    SeasonPolicy policy;
    int period = 0;
    bool knowsFuture = false;
    /// Up to and including each day.
    std::vector<Walked> walked = {};
    /// On slots only, for each day, with the crew's work. The thesis counts only walking.
    Measurement measured = {};
    /// Those that moved anything.
    std::vector<Reshuffle> reshuffles = {};
    /// For each day, if they were asked for.
    std::vector<RailEvening> evenings = {};
    int generations = 0;
    /// Evenings on which garments found no room, and what then could not be picked or is still on the dock.
    int fullDays = 0;
    std::int64_t shortUnits = 0;
    std::int64_t leftOnDock = 0;

    const Walked& total() const { return walked.back(); }
    bool countsHours() const { return !measured.work.empty(); }
    /// What policies are ranked by: the hours of work on slots, and the kilometres on rails.
    double cost() const { return countsHours() ? measured.hours() : total().total() / oneKilometre; }
    double percentSavedAgainst(const SeasonRun& other) const {
        return other.cost() > 0 ? 100 * (1 - cost() / other.cost()) : 0;
    }
};

} // namespace reslot
