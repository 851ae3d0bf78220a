#include "core/simulation/seasons/seasons.h"

#include "app/cli/command.h"
#include "app/cli/scenario_flags.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/files/files.h"
#include "core/simulation/seasons/common/season_settings.h"

#include <QJsonArray>

namespace reslot::cli {
namespace {

QJsonObject seasonToJson(const SeasonRun& run) {
    QJsonArray days;
    std::ranges::for_each(run.reshuffles, [&](const SeasonRun::Reshuffle& one) { days.append(one.day + 1); });
    const Walked& walked = run.total();
    return {{"policy", toQt(keyOf(run.policy))},
            {"period_days", run.period},
            {"knows_future", run.knowsFuture},
            {"picking_m", walked.picking.value()},
            {"put_away_m", walked.putAway.value()},
            {"reshuffling_m", walked.reshuffling.value()},
            {"handling_m", walked.handling.value()},
            {"total_m", walked.total().value()},
            {"moves", jsonCount(walked.moves)},
            {"reshuffled_after_days", days},
            {"full_days", run.fullDays},
            {"short_units", jsonCount(run.shortUnits)},
            {"left_on_dock", jsonCount(run.leftOnDock)}};
}

Report compareSeasons(const Arguments& arguments) {
    const Seasons seasons(scenarioOrSettingsFrom(arguments));
    std::vector<Seasons::Trial> trials = seasons.comparison();
    if (arguments.has("sweep")) {
        std::ranges::copy(seasons.sweep(), std::back_inserter(trials));
    }
    std::vector<SeasonRun> runs(trials.size());
    std::size_t done = 0;
    seasons.runAll(trials, SeasonDetail::Totals, [&](std::size_t trial, SeasonRun run) {
        runs[trial] = std::move(run);
        showProgress(++done, runs.size());
    });

    Report report;
    report.notes = seasons.remarksOn(runs);
    report.table.add({"Policy", "Period (days)", "Picking (km)",
                      seasons.rails() != nullptr ? "Put-away (km)" : "Handling (as km)", "Reshuffling (km)",
                      "Total (km)", "Saved", "Moves"});
    QJsonArray list;
    for (const SeasonRun& run : runs) {
        const Walked& walked = run.total();
        report.table.add(
            {seasons.labelOf(run.policy), run.period > 0 ? message(run.period) : "",
             fixed(walked.picking / 1000, 1), fixed((walked.putAway + walked.handling) / 1000, 1),
             fixed(walked.reshuffling / 1000, 1), fixed(walked.total() / 1000, 1),
             fixed(100 * (1 - walked.total() / std::max<Metres>(runs.front().total().total(), 1.0)), 1) +
                 " %",
             message(walked.moves)});
        list.append(seasonToJson(run));
    }
    const SeasonRun& best =
        *std::ranges::min_element(runs, {}, [](const SeasonRun& run) { return run.total().total(); });
    report.table.add({});
    report.table.add(
        {message("Least in all: ", seasons.labelOf(best.policy),
                 best.reshuffles.empty() ? "" : message(", every ", counted(best.period, "day")), ".")});
    report.json = {{"days", jsonCount(best.walked.size())}, {"runs", list}, {"best", seasonToJson(best)}};
    return report;
}

} // namespace

Command seasonsCommand() {
    Syntax syntax = scenarioSyntax(Use::Seasons);
    std::ranges::copy_if(
        scenarioSettings(Use::Rails), std::back_inserter(syntax.settings),
        [](const Setting* one) { return findSetting(scenarioSettings(Use::Seasons), one->key) == nullptr; });
    syntax.flags.push_back({"sweep", "", "Also try periods of 7, 21, 42, 63 and 84 days."});
    return {"seasons", "Compare never, periodic and in-route reshuffling over a year, on slots or on rails.",
            "[--orders FILE...] [FLAGS]", syntax, compareSeasons};
}

} // namespace reslot::cli
