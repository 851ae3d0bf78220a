#include "core/project/studies/patterns_study.h"

#include "core/base/jobs/parallel.h"
#include "core/base/jobs/thread_setting.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/methods/slotting/patterns/pattern_annealing.h"
#include "core/methods/slotting/patterns/sequencing.h"
#include "core/model/demand/itemset_generator.h"
#include "core/model/demand/order_generator.h"
#include "core/model/floor/floor_settings.h"
#include "core/model/run_settings.h"
#include "core/project/studies/support_sweep.h"
#include "core/simulation/plans/plan_comparison.h"

#include <mutex>

namespace reslot {
namespace {

constexpr std::array studyMethods{Slotting::MinimumDelay,     Slotting::Clusters,
                                  Slotting::AssociationSeeds, Slotting::MinimumIncrement,
                                  Slotting::PatternAnnealing, Slotting::Search};
/// A method under one of its two readings.
struct MethodReading {
    Slotting method;
    const Setting* setting;
    std::string_view choice;
};

constexpr std::array<MethodReading, 4> methodReadings{
    {{Slotting::MinimumDelay, &setting::delayReading, "own"},
     {Slotting::MinimumDelay, &setting::delayReading, "farthest"},
     {Slotting::PatternAnnealing, &setting::patternReading, "all"},
     {Slotting::PatternAnnealing, &setting::patternReading, "sets"}}};

/// The percent that each method saves, then that of each reading, each method's seconds, and last the percent
/// that annealing has saved before it begins.
using Savings = std::array<double, 2 * studyMethods.size() + methodReadings.size() + 1>;
constexpr std::size_t firstReading = studyMethods.size();
constexpr std::size_t firstTime = firstReading + methodReadings.size();

struct PublishedRow {
    int aisles;
    int rows;
    /// Percent saved over frequency slotting, in the order of the methods above.
    std::array<double, 5> saved;
};

constexpr std::array<PublishedRow, 9> table5{{{10, 10, {3.50, 6.71, 7.62, 7.72, 9.02}},
                                              {10, 20, {4.88, 7.18, 8.74, 7.50, 10.89}},
                                              {10, 30, {6.51, 8.94, 11.46, 8.81, 12.55}},
                                              {20, 10, {1.16, 6.32, 7.34, 7.33, 8.27}},
                                              {20, 20, {4.82, 7.29, 9.66, 7.65, 10.26}},
                                              {20, 30, {4.81, 8.99, 12.45, 8.94, 12.51}},
                                              {30, 10, {2.60, 5.13, 5.45, 6.07, 6.83}},
                                              {30, 20, {3.42, 8.27, 10.93, 8.77, 11.25}},
                                              {30, 30, {4.15, 9.28, 12.75, 9.22, 13.16}}}};

struct InstanceSet {
    int aisles;
    int rows;
    int correlation;
};

Savings savingsOn(const Scenario& instance, const std::stop_token& stop) {
    const PlanComparison comparison(prepare(instance, stop), stop);
    const Metres byFrequency = comparison.make(Slotting::Frequency, stop).work.later.distance;
    Savings savings{};
    savings.back() = percentSaved(walkingBeforeAnnealing(comparison), byFrequency);
    for (std::size_t number = 0; number < studyMethods.size(); ++number) {
        const auto began = std::chrono::steady_clock::now();
        const Slotting method = studyMethods.at(number);
        // Of a method's readings, the one that is shorter on the earlier orders stands for it.
        std::optional<std::pair<Metres, Metres>> best;
        for (std::size_t reading = 0; reading < methodReadings.size(); ++reading) {
            if (const MethodReading& one = methodReadings.at(reading); one.method == method) {
                Scenario read = instance;
                read.settings.set(*one.setting, one.choice);
                const Split<Work> work = PlanComparison(prepare(read, stop), stop).make(method, stop).work;
                savings.at(firstReading + reading) = percentSaved(work.later.distance, byFrequency);
                if (!best || work.earlier.distance < best->first) {
                    best = std::pair(work.earlier.distance, work.later.distance);
                }
            }
        }
        savings.at(number) = percentSaved(
            best ? best->second : comparison.make(method, stop).work.later.distance, byFrequency);
        savings.at(firstTime + number) = secondsSince(began).value();
    }
    return savings;
}

Savings meanOf(std::span<const Savings> all) {
    Savings mean{};
    for (const Savings& savings : all) {
        std::ranges::transform(mean, savings, mean.begin(), [&](double sum, double one) {
            return sum + one / static_cast<double>(all.size());
        });
    }
    return mean;
}

/// Each set's mean over its instances.
std::vector<Savings> solveAll(const std::vector<InstanceSet>& sets, std::size_t instances,
                              const ReproductionRequest& request) {
    std::vector<Savings> results(sets.size() * instances);
    std::mutex mutex;
    std::size_t done = 0;
    forEachInParallel(results.size(), threadCount(request.settings), [&](std::size_t task) {
        const InstanceSet& set = sets[task / instances];
        Random seeds(request.settings[setting::seed], RandomStream::Orders, task);
        Scenario instance = patternsInstance(set.aisles, set.rows, set.correlation,
                                             static_cast<int>(seeds.below(1'000'000'000)));
        instance.settings.set(setting::threads, 1); // The instances already keep the cores busy.
        results[task] = savingsOn(instance, request.stop);
        const std::scoped_lock lock(mutex);
        request.report(++done, results.size());
    });
    std::vector<Savings> means;
    for (std::size_t set = 0; set < sets.size(); ++set) {
        means.push_back(meanOf(std::span(results).subspan(set * instances, instances)));
    }
    return means;
}

void addReadingsAndTimes(Reproduction& result, const Savings& mean) {
    for (std::size_t reading = 0; reading < methodReadings.size(); ++reading) {
        const MethodReading& one = methodReadings.at(reading);
        const std::string_view method = setting::method.keyOf(one.method);
        result.figures.push_back(
            {message("saved_pct_", method, "_reading_", one.choice), "The same mean under each reading",
             "mean", message(method, ", ", one.choice), std::nullopt, mean.at(firstReading + reading)});
    }
    result.figures.push_back({"saved_pct_annealing_start", "The same mean under each reading", "mean",
                              "annealing, its start", std::nullopt, mean.back()});
    for (std::size_t number = 0; number < studyMethods.size(); ++number) {
        const std::string method(setting::method.keyOf(studyMethods.at(number)));
        result.figures.push_back({"seconds_" + method, "Seconds for a floor, with all supports and readings",
                                  "mean", method, std::nullopt, mean.at(firstTime + number)});
    }
}

} // namespace

Scenario patternsInstance(int aisles, int rows, double correlationPercent, int seed) {
    const int skus = 2 * aisles * rows;
    Random random(seed, RandomStream::Slots);
    Scenario scenario;
    scenario.settings.set(setting::aisles, aisles)
        .set(setting::bays, rows)
        .set(setting::aislePitch, 4.0)
        .set(setting::bayWidth, 1.0)
        .set(setting::endGap, 1.0)
        .set(setting::orderModel, OrderModel::Itemsets)
        .set(setting::products, skus)
        .set(setting::orderCount, std::round(skus * (30 + 20 * random.fraction())))
        .set(setting::itemsetChance, correlationPercent)
        .set(setting::seed, seed);
    return scenario;
}

Reproduction reproducePatternsStudy(const ReproductionRequest& request) {
    const std::size_t instances = request.quick ? 1 : request.settings[setting::instances];
    const std::size_t floors = request.quick ? 5 : table5.size();
    const int sweepFloorSize = request.quick ? 10 : 20;
    std::vector<InstanceSet> sets;
    for (const PublishedRow& row : std::span(table5).first(floors)) {
        sets.push_back({row.aisles, row.rows, 70});
    }
    for (int correlation = 0; correlation <= 100; correlation += request.quick ? 20 : 10) {
        sets.push_back({sweepFloorSize, sweepFloorSize, correlation});
    }
    const std::vector<Savings> savings = solveAll(sets, instances, request);

    Reproduction result;
    for (const Slotting method : studyMethods) {
        result.words.emplace(setting::method.keyOf(method), setting::method.labelOf(method));
    }
    for (const MethodReading& reading : methodReadings) {
        result.words.emplace(reading.choice, reading.setting->labelOfKey(reading.choice));
    }
    const auto addRow = [&](const std::string& table, const std::string& row, const std::string& idSuffix,
                            const Savings& measured, std::span<const double> published,
                            std::optional<double> x = std::nullopt) {
        for (std::size_t method = 0; method < studyMethods.size(); ++method) {
            result.figures.push_back(
                {message("saved_pct_", setting::method.keyOf(studyMethods.at(method)), idSuffix), table, row,
                 std::string(setting::method.keyOf(studyMethods.at(method))),
                 method < published.size() ? std::optional(published[method]) : std::nullopt,
                 measured.at(method), x});
        }
    };
    const std::string table =
        "Table 5: % saved over frequency slotting on the last 30 % of the orders, by aisles x rows";
    std::array<double, 5> publishedMeans{};
    for (std::size_t set = 0; set < floors; ++set) {
        std::ranges::transform(
            publishedMeans, table5.at(set).saved, publishedMeans.begin(),
            [&](double sum, double one) { return sum + one / static_cast<double>(floors); });
        const std::string size = message(sets[set].aisles, "x", sets[set].rows);
        addRow(table, size, "_" + size, savings[set], table5.at(set).saved);
    }
    addRow(table, "mean", "", meanOf(std::span(savings).first(floors)), publishedMeans);
    addReadingsAndTimes(result, meanOf(std::span(savings).first(floors)));
    addSupportSweep(result,
                    patternsInstance(sweepFloorSize, sweepFloorSize, 70, request.settings[setting::seed]),
                    request);
    const std::string byKits =
        say("Figure 4: % saved on %1x%2, by the share of orders with kits", sweepFloorSize, sweepFloorSize);
    for (std::size_t set = floors; set < sets.size(); ++set) {
        const int correlation = sets[set].correlation;
        addRow(byKits, message(correlation, " %"), message("_correlation_", correlation), savings[set], {},
               correlation);
    }
    result.charts.push_back(
        {byKits, say("Figure 4: the methods"), say("Orders with kits, %"), say("Walking saved, %")});
    result.notes = {
        say("Each row is the mean of %1; the study has 10. The number of kits is drawn for each, "
            "which moves a single instance by several points.",
            counted(instances, "instance")),
        say("MDA, CAH and ASBH are reconstructions from the study's outline. Annealing is run "
            "once for each support, and the support and the readings are chosen on the earlier orders. So is "
            "the best of ten."),
        say("The study finds that annealing falls off sharply above a support of 40. Ours does not: "
            "generated as it describes, "
            "most kits are in more orders than that."),
        say("The study prints no numbers for figure 4. It finds no gain at 0 %, ASBH best from "
            "10 to 40 %, annealing best from 50 %, and MIH always ahead of CAH and MDA.")};
    return result;
}

} // namespace reslot
