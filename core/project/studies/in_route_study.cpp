#include "core/project/studies/in_route_study.h"

#include "core/base/jobs/parallel.h"
#include "core/base/jobs/thread_setting.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/methods/in_route/policies.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/model/demand/order_generator.h"
#include "core/model/floor/floor_settings.h"
#include "core/model/run_settings.h"
#include "core/project/experiments/effects.h"
#include "core/project/experiments/tuning.h"
#include "core/scenario/stock_settings.h"

#include <numeric>

namespace reslot {
namespace {

/// The study's two measures, each with what it prints for it.
struct PrintedMeasure {
    std::string_view key;
    std::string_view column;
    double overall;
    /// At the lowest and the highest level of each factor, where it gives a number.
    std::array<std::array<std::optional<double>, 2>, 3> ends;
    /// Table 2: three main effects, and three interactions.
    std::array<double, 6> f;
};

constexpr std::array<PrintedMeasure, 2> printedMeasures{
    {{"walking_saved_pct",
      "walking",
      7.67,
      {{{10.48, 5.0}, {std::nullopt, 10.93}, {3.93, 10.29}}},
      {365.142, 359.680, 372.606, 8.785, 14.112, 32.831}},
     {"hours_saved_pct",
      "hours",
      2.60,
      {{{3.96, 0.08}, {std::nullopt, 3.78}, {1.21, 3.60}}},
      {372.428, 207.273, 226.569, 8.427, 14.239, 20.245}}}};

/// A policy's runs from one start.
struct Entrant {
    /// "gain", "gain_fitted" or "payback".
    std::string name;
    Experiment runs;

    bool isZoned() const { return runs.base.settings[setting::startingSlots] == StartingSlots::Zoned; }
    /// The ids of the random start have no ending.
    std::string id(const std::string& stem) const { return isZoned() ? stem + "_zoned" : stem; }
    std::string titled(const std::string& title) const {
        return isZoned() ? say("%1, from zones", translate(title))
                         : say("%1, from random slots", translate(title));
    }
};

/// The factors, in the order of inRouteExperiment().
constexpr std::size_t bySize = 0;
constexpr std::size_t byCorrelation = 1;
constexpr std::size_t byMoves = 2;

void addMeasure(Reproduction& result, const Entrant& entrant, const PrintedMeasure& printed) {
    const Experiment& experiment = entrant.runs;
    const std::string& policy = entrant.name;
    const std::size_t measure = experiment.kind->measureCalled(printed.key);
    const auto add = [&](const std::string& id, const std::string& table, const std::string& row,
                         std::optional<double> published, double measured) {
        result.figures.push_back(
            {entrant.id(id), entrant.titled(table), row,
             printed.column == "hours" ? say("%1: hours", policy) : say("%1: walking", policy),
             policy == "gain" ? published : std::nullopt, measured});
    };
    add(message(printed.key, "_", policy), "Figure 5: % saved over all scenarios", "mean", printed.overall,
        effectsOf(experiment, measure, {}).front().estimate.mean);
    if (policy == "gain_fitted") {
        return;
    }
    for (std::size_t factor = 0; factor < experiment.factors.size(); ++factor) {
        const Factor& varied = experiment.factors[factor];
        const std::vector<Effect> effects = effectsOf(experiment, measure, std::array{factor});
        for (std::size_t level = 0; level < effects.size(); ++level) {
            const bool isEnd = level == 0 || level + 1 == effects.size();
            add(message(printed.key, "_", policy, "_", varied.setting->key, "_", varied.levels[level]),
                "Figure 6: % saved, by each factor",
                message(translate(varied.setting->label), " ", varied.levels[level]),
                isEnd ? printed.ends.at(factor).at(level == 0 ? 0 : 1) : std::nullopt,
                effects[level].estimate.mean);
        }
    }
    const std::vector<AnovaRow> anova = anovaOf(experiment, measure, Replications::Independent);
    for (std::size_t term = 0; term < printed.f.size(); ++term) {
        add(message("f_", printed.column, "_", policy, "_", term + 1),
            "Table 2: F of the analysis of variance", anova[term].source, printed.f.at(term),
            anova[term].f.value_or(0));
        add(message("p_", printed.column, "_", policy, "_", term + 1), "Table 2: its significance",
            anova[term].source, 0.0, anova[term].p.value_or(1));
    }
}

/// Figures 7 and 8: the saving by the moves on a tour, with a line for each level of another factor.
void addInteraction(Reproduction& result, const Entrant& entrant, const PrintedMeasure& printed,
                    std::size_t other) {
    const Experiment& experiment = entrant.runs;
    const Factor& lines = experiment.factors[other];
    const Factor& moves = experiment.factors[byMoves];
    const std::string saved = printed.column == "hours" ? say("Hours saved, %") : say("Walking saved, %");
    const std::string title = say("Figure %1: %2 by '%3'", other == byCorrelation ? 7 : 8, entrant.name,
                                  translate(lines.setting->label));
    const std::string table = entrant.titled(message(title, ". ", saved));
    const std::vector<Effect> effects =
        effectsOf(experiment, experiment.kind->measureCalled(printed.key), std::array{other, byMoves});
    for (std::size_t cell = 0; cell < effects.size(); ++cell) {
        const std::string& line = lines.levels[cell / moves.levels.size()];
        const std::string& row = moves.levels[cell % moves.levels.size()];
        result.figures.push_back({entrant.id(message(printed.key, "_", entrant.name, "_", lines.setting->key,
                                                     "_", line, "_moves_", row)),
                                  table, say("%1 moves a tour", row), line, std::nullopt,
                                  effects[cell].estimate.mean, std::get<int>(moves.setting->parse(row))});
    }
    result.charts.push_back(
        {table, title, say("Moves per tour"), saved, true, translate(lines.setting->label)});
}

/// By the difference between a factor's two ends, paired by replication.
std::string trendOf(const Entrant& entrant, std::size_t factor, bool shouldRise) {
    const Experiment& experiment = entrant.runs;
    const Factor& varied = experiment.factors[factor];
    std::vector<double> rises(experiment.replications);
    for (const auto& [run, values] : experiment.results) {
        const std::size_t level = experiment.levelOf(run, factor);
        const double sign = (level + 1 == varied.levels.size() ? 1 : 0) - (level == 0 ? 1 : 0);
        rises[experiment.replicationOf(run)] +=
            sign * values[experiment.kind->measureCalled("walking_saved_pct")] *
            static_cast<double>(varied.levels.size()) / static_cast<double>(experiment.cellCount());
    }
    const Estimate rise = estimateFrom(rises);
    const std::string verdict = std::abs(rise.mean) <= rise.margin
                                    ? say("does not show")
                                    : ((rise.mean > 0) == shouldRise ? say("holds") : say("is reversed"));
    return say("With %1, the study's trend that the saving %2 with '%3' %4: from %5 to %6 it changes by %7 ± "
               "%8 points of walking.",
               entrant.titled(entrant.name), shouldRise ? say("rises") : say("falls"),
               translate(varied.setting->label), verdict, varied.levels.front(), varied.levels.back(),
               fixed(rise.mean, 2), fixed(rise.margin, 2));
}

std::string leadOf(const Entrant& payback, const Entrant& rival) {
    const Experiment& theirs = rival.runs;
    const std::size_t measure = theirs.kind->measureCalled("hours_saved");
    std::vector<double> leads(theirs.replications);
    for (const auto& [run, values] : payback.runs.results) {
        leads[theirs.replicationOf(run)] +=
            (values[measure] - theirs.results.at(run)[measure]) / static_cast<double>(theirs.cellCount());
    }
    const Estimate lead = estimateFrom(leads);
    return say("Against %3, payback's lead is %1 ± %2 net hours a day.", fixed(lead.mean, 2),
               fixed(lead.margin, 2), rival.titled(rival.name));
}

/// In each scenario, as the mean of its replications.
std::vector<double> hoursSavedBy(const Entrant& entrant) {
    std::vector<double> hours;
    std::ranges::transform(effectsOf(entrant.runs, entrant.runs.kind->measureCalled("hours_saved"),
                                     std::array{bySize, byCorrelation, byMoves}),
                           std::back_inserter(hours), [](const Effect& cell) { return cell.estimate.mean; });
    return hours;
}

/// The last entrant is `payback`.
void addDuel(Reproduction& result, std::span<const Entrant> entrants) {
    const Entrant& payback = entrants.back();
    const std::vector<double> ours = hoursSavedBy(payback);
    for (const Entrant& entrant : entrants) {
        const std::vector<double> hours = hoursSavedBy(entrant);
        const auto add = [&](const std::string& id, const std::string& row, double measured) {
            result.figures.push_back({entrant.id(id), entrant.titled("Net hours saved in a day"), row,
                                      entrant.name, std::nullopt, measured});
        };
        add("hours_saved_" + entrant.name, "mean",
            std::accumulate(hours.begin(), hours.end(), 0.0) / static_cast<double>(hours.size()));
        add("least_hours_saved_" + entrant.name, "in the worst scenario", std::ranges::min(hours));
        add("scenarios_losing_" + entrant.name, "scenarios that lose hours",
            static_cast<double>(std::ranges::count_if(hours, [](double saved) { return saved < 0; })));
        if (&entrant != &payback) {
            add(entrant.name == "gain" ? "scenarios_ahead_payback" : "scenarios_ahead_payback_of_fitted",
                "scenarios in which payback saves more",
                std::inner_product(ours.begin(), ours.end(), hours.begin(), 0.0, std::plus(),
                                   std::greater()));
            result.notes.push_back(leadOf(payback, entrant));
        }
    }
}

/// `gain` with what the study leaves open fitted to a middling day that the experiment does not have.
Entrant fittedGain(Experiment experiment, Reproduction& result, const ReproductionRequest& request) {
    Scenario otherDay = experiment.base;
    constexpr int farFromTheRuns = 1000;
    otherDay.settings.set(setting::orderSize, 12.0)
        .set(setting::correlation, 6.0)
        .set(setting::holdBack, 10.0)
        .set(setting::seed, request.settings[setting::seed] % 1'000'000'000 + farFromTheRuns);
    std::vector<Factor> open = usualFactorsToTune(otherDay);
    std::erase_if(open, [](const Factor& factor) { return factor.setting == &setting::movesPerTour; });
    const Settings winner = tune(otherDay, open, threadCount(request.settings), {}, request.stop).winner;
    experiment.base.settings.overrideWith(winner);
    std::string values;
    for (const Factor& factor : open) {
        values += message(values.empty() ? "" : ", ", factor.setting->key, " ",
                          toText(winner.value(*factor.setting)));
    }
    Entrant fitted{"gain_fitted", std::move(experiment)};
    result.notes.push_back(say("%1, was fitted on another day: %2.", fitted.titled(fitted.name), values));
    return fitted;
}

std::vector<Entrant> entrantsFrom(StartingSlots start, Reproduction& result,
                                  const ReproductionRequest& request) {
    const auto experimentWith = [&](Policy policy) {
        Experiment experiment = inRouteExperiment(policy, start, request.settings[setting::seed]);
        for (Factor& factor : request.quick ? std::span(experiment.factors) : std::span<Factor>()) {
            factor.levels = {factor.levels.front(), factor.levels.back()};
        }
        return experiment;
    };
    return {{"gain", experimentWith(Policy::Gain)},
            fittedGain(experimentWith(Policy::Gain), result, request),
            {"payback", experimentWith(Policy::Payback)}};
}

void addEffects(Reproduction& result, const Entrant& entrant) {
    for (const PrintedMeasure& printed : printedMeasures) {
        addMeasure(result, entrant, printed);
    }
    if (entrant.name != "gain") {
        return;
    }
    for (const std::size_t factor : {bySize, byCorrelation, byMoves}) {
        result.notes.push_back(trendOf(entrant, factor, factor != bySize));
    }
    for (const std::size_t other :
         entrant.isZoned() ? std::vector{byCorrelation, bySize} : std::vector<std::size_t>()) {
        for (const PrintedMeasure& printed : printedMeasures) {
            addInteraction(result, entrant, printed, other);
        }
    }
}

} // namespace

Experiment inRouteExperiment(Policy policy, StartingSlots start, int seed) {
    Scenario day{.name = "Xu and Ren's warehouse"};
    day.settings.set(setting::levels, 3)
        .set(setting::skusPerSlot, 6)
        .set(setting::unitsPerSlot, 60)
        .set(setting::products, 2400)
        .set(setting::orderCount, 3099)
        .set(setting::skew, 80.0)
        .set(setting::startingSlots, start)
        .set(setting::startingUnits, 20)
        .set(setting::warmup, 99)
        .set(setting::cartSkus, 30)
        .set(setting::policy, policy)
        .set(setting::seed, seed);
    return {day,
            &entryFor(simulationKinds(), Simulation::Floor),
            {Factor::parse(setting::orderSize, "5, 10, 15, 20"),
             Factor::parse(setting::correlation, "2, 4, 8, 10"),
             Factor::parse(setting::movesPerTour, "2, 4, 8, 12")},
            3};
}

Reproduction reproduceInRouteStudy(const ReproductionRequest& request) {
    Reproduction result;
    result.words = {{"gain", say("The study's rule")},
                    {"gain_fitted", say("The study's rule, fitted")},
                    {"payback", say("Reslot's rule")}};
    constexpr std::array starts{StartingSlots::Zoned, StartingSlots::AtRandom};
    std::size_t done = 0;
    for (const StartingSlots start : starts) {
        std::vector<Entrant> entrants = entrantsFrom(start, result, request);
        for (Entrant& entrant : entrants) {
            runExperiment(
                Experiment(entrant.runs), {}, threadCount(request.settings),
                [&](std::size_t run, const std::vector<double>& values) {
                    entrant.runs.results[run] = values;
                    request.report(++done, starts.size() * entrants.size() * entrant.runs.runCount());
                },
                request.stop);
            addEffects(result, entrant);
        }
        addDuel(result, entrants);
    }
    if (request.quick) {
        result.notes.push_back(say("Only the lowest and the highest level of each factor are run."));
    }
    result.notes.push_back(say("The study starts from zones, but does not give its SKUs, their demand or how "
                               "that drifts. Here a fifth of 2,400 has 80 % "
                               "of the demand. The size of the saving depends on those choices."));
    return result;
}

} // namespace reslot
