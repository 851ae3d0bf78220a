#include "core/project/studies/mixed_slots_study.h"

#include "core/base/jobs/parallel.h"
#include "core/base/jobs/thread_setting.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/methods/batching/batching_rules.h"
#include "core/methods/slotting/shared_slots/objective_settings.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/model/demand/order_generator.h"
#include "core/model/floor/floor_settings.h"
#include "core/model/rules/rule_settings.h"
#include "core/model/run_settings.h"
#include "core/scenario/stock_settings.h"
#include "core/simulation/advice/staffing.h"
#include "core/simulation/plans/objective_analysis.h"
#include "core/simulation/shifts/shift_settings.h"

#include <numeric>

namespace reslot {
namespace {

constexpr int fewestPosts = 6;
using ByPosts = std::array<double, 20>;

/// One of the study's four measures of a day. Its table gives the peak day for 6 to 25 posts.
struct Indicator {
    std::string_view key;
    std::string_view table;
    double (*of)(const ShiftFigures&);
    Pair<ByPosts> peakDay;
    /// Table VII: the percent saved on a typical and on the peak day.
    std::array<double, 2> saved;
    /// Figures 7 to 10: what its text gives for a typical day with six posts, before and after.
    Pair<std::optional<double>> typicalDay;
    std::string_view measure;
};

constexpr std::array<Indicator, 4> indicators{
    {{"longest_response",
      "Table III: the peak day's longest response (h), by posts",
      [](const ShiftFigures& day) { return day.longestResponse / oneHour; },
      {{51.79, 41.82, 35.89, 29.79, 24.64, 20.5, 18.95, 14.83, 15.24, 12.55,
        11.28, 9.06,  6.84,  5.78,  4.3,   3.59, 2.75,  1.99,  1.45,  1.18},
       {48.62, 41.2, 34.88, 28.7, 22.92, 19.78, 18.63, 14.59, 13.08, 12.03,
        10.82, 8.62, 6.23,  5.34, 3.97,  3.21,  2.36,  1.38,  1.21,  0.97}},
      {25.94, 8.46},
      {2.01, std::nullopt},
      "Longest response, h"},
     {"mean_response",
      "Table IV: the peak day's mean response (h), by posts",
      [](const ShiftFigures& day) { return day.meanResponse / oneHour; },
      {{18.64, 14, 11.33, 9.29, 7.74, 6.41, 5.37, 4.46, 3.69, 3.05,
        2.5,   2,  1.59,  1.26, 0.92, 0.71, 0.54, 0.4,  0.31, 0.25},
       {17.44, 13.34, 10.72, 8.98, 7.35, 6.05, 5.01, 4.22, 3.55, 2.96,
        2.41,  1.9,   1.53,  1.19, 0.87, 0.67, 0.52, 0.38, 0.3,  0.24}},
      {14.05, 4.71},
      {0.28, std::nullopt},
      "Mean response, h"},
     {"picking_time",
      "Table V: the peak day's picking time per post (h), by posts",
      [](const ShiftFigures& day) { return day.pickingTime / oneHour; },
      {{62.27, 53.41, 46.77, 41.52, 37.05, 33.78, 30.93, 28.63, 26.57, 24.73,
        23.18, 21.77, 20.48, 19.39, 18.42, 17.55, 16.72, 15.98, 15.26, 14.53},
       {60.51, 51.78, 45.29, 40.23, 36.17, 32.85, 30.08, 27.69, 25.68, 23.94,
        22.39, 21.04, 19.85, 18.79, 17.83, 16.96, 16.16, 15.45, 14.79, 14.18}},
      {13.02, 3.08},
      {18.49, 16.05},
      "Picking per post, h"},
     {"picker_walking",
      "Table VI: the peak day's walking per picker (km), by posts",
      [](const ShiftFigures& day) { return day.walkingPerPicker / oneKilometre; },
      {{72.39, 61.98, 54.21, 48.14, 43.47, 39.46, 36.15, 33.42, 31.03, 28.95,
        27.18, 25.53, 24.14, 22.92, 21.78, 20.97, 20.01, 19.11, 18.34, 17.35},
       {68,   58.28, 51,    45.34, 40.8, 37.09, 34,    31.38, 29.15, 27.2,
        25.5, 24,    22.67, 21.47, 20.4, 19.43, 18.55, 17.74, 17,    16.32}},
      {11.22, 6.30},
      {17.86, 15.87},
      "Walking per picker, km"}}};

/// The 30 SKUs on which the study compares its objectives and its algorithms.
Scenario smallSample(int seed) {
    Scenario sample = mixedSlotsWarehouse(20'000, seed);
    sample.settings.set(setting::products, 30)
        .set(setting::aisles, 3)
        .set(setting::bays, 2)
        .set(setting::levels, 1);
    return sample;
}

/// Figure 4, as the mean over several samples, since one run of each would rank them by chance.
void addSmallComparison(Reproduction& result, int seed, const std::stop_token& stop) {
    constexpr int samples = 10;
    constexpr std::size_t generationsPerRow = 25;
    const std::string table =
        say("Figure 4: the objective on 30 SKUs, by generation, as the mean of %1 samples", samples);
    // For each method, after each generation.
    std::array<std::vector<double>, objectiveMethods.size()> curves;
    for (int sample = 0; sample < samples; ++sample) {
        const PlanComparison comparison(prepare(smallSample(seed % 1'000'000'000 + sample), stop), stop);
        const Settings& settings = comparison.setup().settings();
        const SlotObjectives objectives(problemOf(comparison.setup(), comparison.cut()));
        for (std::size_t method = 0; method < curves.size(); ++method) {
            const ObjectivePlan plan =
                planForObjectives(objectiveMethods.at(method), comparison, objectives, stop);
            const auto& curve = plan.scored.made.objectiveCurve;
            curves.at(method).resize(settings[setting::swarmGenerations] + 1);
            for (std::size_t generation = 0; generation < curves.at(method).size(); ++generation) {
                const bool isOver =
                    objectiveMethods.at(method) == Slotting::Search || generation >= curve.size();
                curves.at(method)[generation] +=
                    (isOver ? plan.values.weighted(weightsFrom(settings)) : curve[generation].second) /
                    samples;
            }
        }
    }
    for (std::size_t generation = 0; generation < curves.front().size(); generation += generationsPerRow) {
        for (std::size_t method = 0; method < curves.size(); ++method) {
            const std::string name(setting::method.keyOf(objectiveMethods.at(method)));
            result.figures.push_back({message("small_objective_", name, "_", generation), table,
                                      message(generation), name, std::nullopt, curves.at(method)[generation],
                                      static_cast<double>(generation)});
        }
    }
    result.charts.push_back({table, say("Figure 4: 30 SKUs"), say("Generation"), say("Objective"), false});
}

void addConflicts(Reproduction& result, int seed) {
    const std::shared_ptr<const Setup> setup = prepare(smallSample(seed));
    const SlottingProblem problem = problemOf(*setup, setup->orders->size());
    const ConflictMatrix matrix = sampleConflicts(problem, SlotObjectives(problem));
    using enum Objective;
    for (const auto& [one, other, published] :
         {std::tuple(Frequency, Correlation, 0.25), std::tuple(Frequency, Volume, 1.0),
          std::tuple(Correlation, Volume, 0.875)}) {
        result.figures.push_back({message("conflict_", keyOf(one), "_", keyOf(other)),
                                  "Table II: conflict between the objectives, on 30 SKUs",
                                  say("%1 and %2", keyOf(one), keyOf(other)), "conflict", published,
                                  matrix.at(indexOf(one))[other]});
    }
}

/// Returns the plans of `search` and IGPSO.
std::array<Plan, 2> addPlans(Reproduction& result, const PlanComparison& comparison,
                             const std::stop_token& stop) {
    const Settings& settings = comparison.setup().settings();
    const SlotObjectives objectives(problemOf(comparison.setup(), comparison.cut()));
    std::vector<ScoredPlan> plans(objectiveMethods.size());
    forEachInParallel(plans.size(), threadCount(settings), [&](std::size_t method) {
        plans[method] = planForObjectives(objectiveMethods.at(method), comparison, objectives, stop).scored;
    });
    plans.push_back(comparison.make(Slotting::Search, stop));
    const std::size_t searchForWalking = plans.size() - 1;
    plans.push_back(comparison.make(Slotting::Frequency));
    for (const ScoredPlan& plan : plans) {
        const std::string name(&plan == &plans[searchForWalking]
                                   ? "search_walking"
                                   : setting::method.keyOf(plan.method.value()));
        const auto add = [&](std::string_view id, std::string_view column, double value,
                             std::optional<double> published = std::nullopt) {
            result.figures.push_back({message(id, name),
                                      "The plans: 3 x frequency + 2.5 x correlation + volume, and the "
                                      "walking saved on later orders",
                                      name, std::string(column), published, value});
        };
        add("objective_", "objective", objectives.of(plan.made.plan).weighted(weightsFrom(settings)));
        add("seconds_", "seconds", plan.took.value());
        add("walking_saved_pct_", "% against random",
            percentSaved(plan.work.later.distance, comparison.today().work.later.distance),
            plan.method == Slotting::Igpso ? std::optional(11.22) : std::nullopt);
        add("walking_saved_over_frequency_pct_", "% against frequency",
            percentSaved(plan.work.later.distance, plans.back().work.later.distance));
    }
    return {plans[0].made.plan, plans[1].made.plan};
}

/// For the plans of `search` and IGPSO, a sweep of each day.
using Sweeps = std::array<std::array<CrewSweep, 2>, 2>;

void addByPosts(Reproduction& result, const Sweeps& sweeps, DayKind kind, const Indicator& indicator) {
    const CrewSweep& ours = sweeps[0].at(indexOf(kind));
    const CrewSweep& theirs = sweeps[1].at(indexOf(kind));
    const bool isPeak = kind == DayKind::Peak;
    const std::string measure = translate(indicator.measure);
    const std::string table =
        isPeak ? std::string(indicator.table) : say("Figures 7 to 10: a typical day by posts. %1", measure);
    for (std::size_t crew = 0; crew < theirs.crews.size(); ++crew) {
        const int posts = theirs.crews[crew].baseline.pickers;
        const auto printedFor = [&](ComparedRun comparedRun) -> std::optional<double> {
            if (isPeak) {
                return indicator.peakDay[comparedRun].at(posts - fewestPosts);
            }
            return posts == fewestPosts ? indicator.typicalDay[comparedRun] : std::nullopt;
        };
        const auto add = [&](std::string_view column, const ShiftFigures& day,
                             std::optional<double> published) {
            result.figures.push_back(
                {message(indicator.key, "_", column, "_", posts, isPeak ? "" : "_typical"), table,
                 message(posts), std::string(column), published, indicator.of(day), posts});
        };
        add("before", theirs.crews[crew].baseline, printedFor(ComparedRun::Baseline));
        add("igpso", theirs.crews[crew].policy, printedFor(ComparedRun::Policy));
        add("search", ours.crews[crew].policy, std::nullopt);
    }
    result.charts.push_back(
        {table, isPeak ? say("The peak day") : say("A typical day"), say("Posts"), measure});
}

void addDays(Reproduction& result, const Sweeps& sweeps) {
    const auto& [ours, theirs] = sweeps;
    for (const Indicator& indicator : indicators) {
        addByPosts(result, sweeps, DayKind::Typical, indicator);
        addByPosts(result, sweeps, DayKind::Peak, indicator);
    }
    for (const DayKind kind : bothDays) {
        const std::string day = kind == DayKind::Peak ? "peak" : "typical";
        for (const bool isOurs : {false, true}) {
            const CrewSweep& sweep = (isOurs ? ours : theirs).at(indexOf(kind));
            const std::string_view method =
                setting::method.keyOf(isOurs ? Slotting::Search : Slotting::Igpso);
            for (const Indicator& indicator : indicators) {
                double saved = 0;
                for (const auto& [before, after] : sweep.crews) {
                    saved += percentSaved(indicator.of(after), indicator.of(before)) /
                             static_cast<double>(sweep.crews.size());
                }
                result.figures.push_back(
                    {message(indicator.key, "_saved_pct_", day, "_", method),
                     "Table VII: % saved, as the mean over the numbers of posts",
                     say("%1 day, %2", day, method), std::string(indicator.key),
                     isOurs ? std::nullopt : std::optional(indicator.saved.at(indexOf(kind))), saved});
            }
        }
    }
}

} // namespace

Scenario mixedSlotsWarehouse(int orderCount, int seed) {
    using namespace setting;
    Scenario scenario{.name = "Wan, Wang, Hu and Xie's warehouse"};
    scenario.settings.set(aisles, 13)
        .set(blocks, 2)
        .set(bays, 9)
        .set(levels, 4)
        .set(skusPerSlot, 3)
        .set(aislePitch, 2.2)
        .set(bayWidth, 0.5)
        .set(endGap, 1.5)
        .set(slotVolume, 125.0)
        .set(itemVolume, 25.0)
        .set(products, 2683)
        .set(setting::orderCount, orderCount)
        .set(orderSize, 2.0)
        .set(orderSizes, OrderSizes::Poisson)
        .set(skew, 80.0)
        .set(correlation, 20.0)
        .set(drift, 0.0)
        .set(orderInterval, 3.0)
        .set(startingSlots, StartingSlots::AtRandom)
        .set(batching, Batching::AtRandom)
        .set(cartOrders, 12)
        .set(waveOrders, 480)
        .set(walkingSpeed, 1.2)
        .set(pickSeconds, 5.0)
        .set(shiftStart, 6.5)
        .set(shiftHours, 9.25)
        .set(ordersPerDay, 21'264)
        .set(peakOrders, 87'277)
        .set(hourlyProfile, "0, 0, 0, 0, 0, 0, 2, 3, 5, 7, 8, 7, 6, 6, 6, 6, 6, 5, 5, 6, 7, 7, 6, 4")
        .set(setting::seed, seed);
    return scenario;
}

Reproduction reproduceMixedSlotsStudy(const ReproductionRequest& request) {
    const int seed = request.settings[setting::seed];
    const int orderCount = request.quick ? 100'000 : 3'600'000;
    Scenario scenario = mixedSlotsWarehouse(orderCount, seed);
    scenario.settings.set(setting::threads, request.settings[setting::threads]);
    Reproduction result;
    result.words = {{"before", say("Random slots")},
                    {"igpso", say("The study's hybrid")},
                    {"ga", say("Genetic")},
                    {"pso", say("Particle swarm")},
                    {"search", say("Reslot's search")},
                    {"search_walking", say("Reslot's search, for walking")}};
    for (const Indicator& indicator : indicators) {
        const std::string measure = translate(indicator.measure);
        result.words.emplace(indicator.key, measure.substr(0, measure.find(',')));
    }
    request.report(0, 3);
    addConflicts(result, seed);

    const PlanComparison comparison(prepare(scenario, request.stop), request.stop);
    const std::array<Plan, 2> plans = addPlans(result, comparison, request.stop);

    std::vector<int> typicalPosts(7);
    std::vector<int> peakPosts(ByPosts().size());
    std::iota(typicalPosts.begin(), typicalPosts.end(), 3);
    std::iota(peakPosts.begin(), peakPosts.end(), fewestPosts);
    Sweeps sweeps;
    for (std::size_t plan = 0; plan < plans.size(); ++plan) {
        request.report(1 + plan, 3);
        const Staffing staffing(scenario,
                                std::make_shared<const SlotList>(slotListOf(
                                    stockAfter({plans.at(plan)}, comparison.setup()), comparison.setup())),
                                request.stop);
        sweeps.at(plan) = {staffing.sweep(DayKind::Typical, typicalPosts, request.stop),
                           staffing.sweep(DayKind::Peak, peakPosts, request.stop)};
    }
    addDays(result, sweeps);
    addSmallComparison(result, seed, request.stop);
    request.report(3, 3);
    result.notes = {
        say("The study's orders are private. These %1 are generated to its description, so only the sizes "
            "and the trends can be compared. Plans learn from the first 70 %.",
            orderCount),
        say("It does not give the sizes of its orders, the time for a pick, the volumes, the hours of "
            "arrival or the routing. Here they are 1 + Poisson(1) lines, 5 s, a median of a fifth of a slot, "
            "6:00 to 24:00 and S-shape."),
        say("In figure 4 search has no generations, so its last plan stands in every row. The study's swarm "
            "is best there, and its PSO worst."),
        say("Its peak day sells other goods than its usual days, and saves less. Ours sells the same."),
        say("Its conflicts come from rough sets. Ours are the share of pairs of random plans on which two "
            "objectives disagree, so 0.5 means unrelated."),
        say("The first four plans give every slot a SKU, as the study demands. search_walking and frequency "
            "leave the far slots empty.")};
    return result;
}

} // namespace reslot
