#include "core/simulation/seasons/common/season_settings.h"
#include "core/simulation/seasons/seasons.h"
#include "tests/bench/bench.h"

namespace reslot::bench {

void benchmarkSeasons(const Scenario& /*year*/) {
    const Settings settings = Settings().set(setting::foresight, true);
    const RailYear year(2, settings);
    const auto timeOf = [&](int runs, RailMethod policy) {
        return millisecondsFor(runs, [&] { year.run(policy, {settings, year.floor, year.garments, 42}); });
    };
    const double byDemand = timeOf(9, RailMethod::ByDemand);
    report("A year of the thesis's data set 2, `sad`", byDemand, "`ssa`", timeOf(9, RailMethod::Systematic));
    report("The same with `search`", timeOf(1, RailMethod::Search), "`sad`", byDemand);
}

} // namespace reslot::bench
