#include "core/simulation/seasons/rail_year.h"

#include "core/base/errors.h"
#include "core/model/run_settings.h"
#include "core/simulation/seasons/common/season_settings.h"
#include "core/simulation/seasons/rails/rail_days.h"

namespace reslot {

RailYear::RailYear(int dataSet, const Settings& settings)
    : floor(settings),
      garments(generateGarmentYear(dataSet, settings[setting::stores], settings[setting::seed])) {}

SeasonRun RailYear::run(RailMethod policy, const RailContext& context, SeasonDetail detail) const {
    const RailPolicyKind& kind = entryFor(railPolicyKinds(), policy);
    const std::unique_ptr<RailPolicy> chooser = kind.make(context);
    SeasonRun run{policy, context.period,
                  kind.needsForesight ||
                      (context.settings[setting::foresight] && policy != RailMethod::Systematic)};
    RailDays days(context, *chooser, Rails(floor, garments.widths));
    for (int day = 0; day < GarmentYear::dayCount; ++day) {
        throwIfCancelled(context.stop);
        days.work(day);
        std::optional<Rails> reshuffled =
            endsPeriod(day, context.period) ? chooser->reshuffle(day, days.rails()) : std::nullopt;
        if (detail == SeasonDetail::Evenings) {
            run.evenings.push_back({days.rails(), reshuffled});
        }
        if (const std::int64_t before = days.walked().moves; reshuffled) {
            days.reshuffleTo(std::move(*reshuffled));
            if (days.walked().moves > before) {
                run.reshuffles.push_back({day});
            }
        }
        run.walked.push_back(days.walked());
    }
    run.generations = chooser->generations();
    run.fullDays = days.fullDays();
    run.shortUnits = days.shortUnits();
    run.leftOnDock = days.onDock();
    return run;
}

} // namespace reslot
