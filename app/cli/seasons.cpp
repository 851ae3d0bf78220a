#include "core/simulation/seasons/seasons.h"

#include "app/cli/command.h"
#include "app/cli/scenario_flags.h"
#include "app/cli/work_report.h"
#include "core/base/jobs/deadline.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/files/files.h"
#include "core/simulation/seasons/common/season_settings.h"

#include <QJsonArray>

#include <map>

namespace reslot::cli {
namespace {

QJsonObject seasonToJson(const SeasonRun& run) {
    QJsonArray days;
    std::ranges::for_each(run.reshuffles, [&](const SeasonRun::Reshuffle& one) { days.append(one.day + 1); });
    const Walked& walked = run.total();
    const Labour& labour = run.measured.labour;
    const Work work = run.measured.total();
    // For programs that rank by total_m: all that a policy can change apart from walking, as the walk that
    // takes as long.
    const Metres handling =
        run.countsHours()
            ? labour.timeFor(work - Work{.picks = work.picks, .tours = work.tours}) * labour.walkingSpeed -
                  walked.total()
            : 0;
    return {{"policy", toQt(keyOf(run.policy))},
            {"period_days", run.period},
            {"knows_future", run.knowsFuture},
            {"picking_m", walked.picking.value()},
            {"put_away_m", walked.putAway.value()},
            {"reshuffling_m", walked.reshuffling.value()},
            {"handling_m", handling.value()},
            {"total_m", (walked.total() + handling).value()},
            {"walking_m", walked.total().value()},
            {"hours", run.countsHours() ? labour.hoursFor(work) : QJsonValue()},
            {"hours_by_task", run.countsHours() ? toJson(labour.timeByTask(work)) : QJsonValue()},
            {"moves", jsonCount(walked.moves)},
            {"reshuffled_after_days", days},
            {"full_days", run.fullDays},
            {"short_units", jsonCount(run.shortUnits)},
            {"left_on_dock", jsonCount(run.leftOnDock)}};
}

/// Those that are not finished in time are left out. The first is always run, since the others are held
/// against it.
std::vector<SeasonRun> runInTime(const Seasons& seasons, std::span<const Seasons::Trial> trials,
                                 Seconds limit) {
    std::map<std::size_t, SeasonRun> finished;
    const Deadline deadline(limit, {});
    try {
        seasons.runAll(
            trials, SeasonDetail::Totals,
            [&](std::size_t trial, SeasonRun run) {
                finished.emplace(trial, std::move(run));
                showProgress(finished.size(), trials.size());
            },
            deadline.token());
    } catch (const Cancelled&) {
        if (!finished.contains(0)) {
            finished.emplace(0, seasons.run(trials.front()));
        }
    }
    std::vector<SeasonRun> runs;
    runs.reserve(finished.size());
    for (auto& [trial, run] : finished) {
        runs.push_back(std::move(run));
    }
    return runs;
}

Report compareSeasons(const Arguments& arguments) {
    const Scenario scenario = scenarioOrSettingsFrom(arguments);
    const Seasons seasons(withSecondsSharedAmong(arguments.has("sweep") ? 5 : 2, scenario, arguments));
    std::vector<Seasons::Trial> trials = seasons.comparison();
    if (arguments.has("sweep")) {
        std::ranges::copy(seasons.sweep(), std::back_inserter(trials));
    }
    const std::vector<SeasonRun> runs = runInTime(seasons, trials, hardLimitOf(arguments));

    Report report;
    report.notes = seasons.remarksOn(runs);
    if (runs.size() < trials.size()) {
        report.remarks.push_back(message("To keep to the time, only ", runs.size(), " of the ", trials.size(),
                                         " runs were made."));
    }
    const bool onRails = seasons.rails() != nullptr;
    report.table.add(
        onRails ? std::vector<std::string>{"Policy", "Period (days)", "Picking (km)", "Put-away (km)",
                                           "Reshuffling (km)", "Total (km)", "Saved", "Moves"}
                : std::vector<std::string>{"Policy", "Period (days)", "Pickers walk (km)", "Moving (h)",
                                           "All work (h)", "Net hours saved", "Saved", "Moves"});
    QJsonArray list;
    for (const SeasonRun& run : runs) {
        std::vector<std::string> row{seasons.labelOf(run.policy), run.period > 0 ? message(run.period) : "",
                                     fixed(run.total().picking / oneKilometre, 1)};
        if (onRails) {
            row.insert(row.end(), {fixed(run.total().putAway / oneKilometre, 1),
                                   fixed(run.total().reshuffling / oneKilometre, 1), fixed(run.cost(), 1)});
        } else {
            row.insert(row.end(),
                       {fixed(run.measured.total().moving / oneHour, 1), fixed(run.cost(), 1),
                        roughly(savingBetween(runs.front().measured, run.measured).hours().range())});
        }
        row.insert(row.end(),
                   {fixed(run.percentSavedAgainst(runs.front()), 1) + " %", message(run.total().moves)});
        report.table.add(row);
        list.append(seasonToJson(run));
    }
    const SeasonRun& best = *std::ranges::min_element(runs, {}, &SeasonRun::cost);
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
