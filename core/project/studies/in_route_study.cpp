#include "core/project/studies/in_route_study.h"

#include "core/base/jobs/parallel.h"
#include "core/base/jobs/thread_setting.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/methods/in_route/policies.h"
#include "core/model/demand/order_generator.h"
#include "core/model/floor/floor_settings.h"
#include "core/model/run_settings.h"
#include "core/project/experiments/effects.h"
#include "core/scenario/stock_settings.h"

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

std::string_view policyKeyOf(const Experiment& experiment) {
    return setting::policy.keyOf(experiment.base.settings[setting::policy]);
}

void addMeasure(Reproduction& result, const Experiment& experiment, const PrintedMeasure& printed) {
    const std::string_view policy = policyKeyOf(experiment);
    const std::size_t measure = experiment.kind->measureCalled(printed.key);
    const auto add = [&](const std::string& id, const std::string& table, const std::string& row,
                         std::optional<double> published, double measured) {
        result.figures.push_back(
            {id, table, row,
             printed.column == "hours" ? say("%1: hours", policy) : say("%1: walking", policy),
             experiment.base.settings[setting::policy] == Policy::Gain ? published : std::nullopt, measured});
    };
    add(message(printed.key, "_", policy), "Figure 5: % saved over all scenarios", "mean", printed.overall,
        effectsOf(experiment, measure, {}).front().estimate.mean);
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

/// By the difference between a factor's two ends, paired by replication.
std::string trendOf(const Experiment& experiment, std::size_t factor, bool shouldRise) {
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
               policyKeyOf(experiment), shouldRise ? say("rises") : say("falls"),
               translate(varied.setting->label), verdict, varied.levels.front(), varied.levels.back(),
               fixed(rise.mean, 2), fixed(rise.margin, 2));
}

std::string leadOf(const Experiment& payback, const Experiment& gain) {
    const std::size_t measure = gain.kind->measureCalled("hours_saved");
    std::vector<double> leads(gain.replications);
    for (const auto& [run, values] : payback.results) {
        leads[gain.replicationOf(run)] +=
            (values[measure] - gain.results.at(run)[measure]) / static_cast<double>(gain.cellCount());
    }
    const Estimate lead = estimateFrom(leads);
    return say("In a day payback saves %1 ± %2 net hours more than gain. It makes more moves, and those of "
               "the last hours have not paid back when the day ends.",
               fixed(lead.mean, 2), fixed(lead.margin, 2));
}

void addDuel(Reproduction& result, const Experiment& gain, const Experiment& payback) {
    const std::size_t measure = gain.kind->measureCalled("hours_saved");
    const std::array<std::size_t, 3> all{0, 1, 2};
    const std::vector<Effect> theirs = effectsOf(gain, measure, all);
    for (const Experiment* experiment : {&gain, &payback}) {
        const std::vector<Effect> cells = effectsOf(*experiment, measure, all);
        const std::string policy(policyKeyOf(*experiment));
        const auto add = [&](std::string_view id, const std::string& row, double measured) {
            result.figures.push_back(
                {message(id, policy), "Net hours saved in a day", row, policy, std::nullopt, measured});
        };
        add("hours_saved_", "mean", effectsOf(*experiment, measure, {}).front().estimate.mean);
        add("least_hours_saved_", "in the worst scenario",
            std::ranges::min(cells, {}, [](const Effect& cell) { return cell.estimate.mean; }).estimate.mean);
        add("scenarios_losing_", "scenarios that lose hours",
            static_cast<double>(
                std::ranges::count_if(cells, [](const Effect& cell) { return cell.estimate.mean < 0; })));
        double ahead = 0;
        for (std::size_t cell = 0; cell < cells.size(); ++cell) {
            ahead += cells[cell].estimate.mean > theirs[cell].estimate.mean ? 1 : 0;
        }
        if (experiment == &payback) {
            add("scenarios_ahead_", "scenarios ahead of gain", ahead);
        }
    }
}

} // namespace

Experiment inRouteExperiment(Policy policy, int seed) {
    Scenario day{.name = "Xu and Ren's warehouse"};
    day.settings.set(setting::levels, 3)
        .set(setting::skusPerSlot, 6)
        .set(setting::unitsPerSlot, 60)
        .set(setting::products, 2400)
        .set(setting::orderCount, 3099)
        .set(setting::skew, 80.0)
        .set(setting::startingSlots, StartingSlots::AtRandom)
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
    std::array experiments{inRouteExperiment(Policy::Gain, request.settings[setting::seed]),
                           inRouteExperiment(Policy::Payback, request.settings[setting::seed])};
    std::size_t done = 0;
    for (Experiment& experiment : experiments) {
        for (Factor& factor : request.quick ? std::span(experiment.factors) : std::span<Factor>()) {
            factor.levels = {factor.levels.front(), factor.levels.back()};
        }
        runExperiment(
            Experiment(experiment), {}, threadCount(request.settings),
            [&](std::size_t run, const std::vector<double>& values) {
                experiment.results[run] = values;
                request.report(++done, 2 * experiment.runCount());
            },
            request.stop);
        std::ranges::for_each(
            printedMeasures, [&](const PrintedMeasure& printed) { addMeasure(result, experiment, printed); });
        for (std::size_t factor = 0; factor < experiment.factors.size(); ++factor) {
            result.notes.push_back(trendOf(experiment, factor, factor > 0));
        }
    }
    addDuel(result, experiments[0], experiments[1]);
    result.notes.push_back(leadOf(experiments[1], experiments[0]));
    if (request.quick) {
        result.notes.push_back(say("Only the lowest and the highest level of each factor are run."));
    }
    result.notes.push_back(
        say("The study does not give its SKUs, their demand or where they start. Here 2,400 start at random, "
            "and a fifth of them has 80 % of the demand. The size of the saving depends on those choices."));
    return result;
}

} // namespace reslot
