#include "core/project/studies/periodic_study.h"

#include "core/base/errors.h"
#include "core/base/jobs/parallel.h"
#include "core/base/jobs/thread_setting.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/model/run_settings.h"
#include "core/simulation/seasons/common/season_settings.h"
#include "core/simulation/seasons/seasons.h"

#include <mutex>

namespace reslot {
namespace {

constexpr std::array thesisPeriods{7, 21, 42, 63, 84};
using ByPeriod = std::array<double, thesisPeriods.size()>;

/// Kilometres, but for the first two.
struct ThesisTables {
    ByPeriod generations;
    ByPeriod reshuffled;
    ByPeriod dsaReshuffling;
    ByPeriod dsaPutAway;
    ByPeriod dsaPicking;
    ByPeriod dsaTotal;
    ByPeriod sadPutAway;
    ByPeriod sadPicking;
    ByPeriod sadTotal;
    /// Put-away, picking and their total.
    std::array<double, 3> ssa;
};

constexpr std::array<ThesisTables, 3> thesis{{{{11, 14.2, 178.8, 152.2, 140},
                                               {0, 463.2, 233.8, 148.6, 124.4},
                                               {0, 67.98, 33.90, 16.38, 17.59},
                                               {5.87, 6.46, 6.42, 6.47, 6.49},
                                               {809.99, 635.08, 567.03, 582.47, 593.63},
                                               {815.86, 709.53, 607.25, 610.63, 617.71},
                                               {5.43, 5.38, 5.43, 5.39, 5.39},
                                               {792.39, 788.83, 800.51, 786.31, 786.31},
                                               {797.82, 794.22, 805.94, 791.70, 791.70},
                                               {9.60, 806.57, 816.17}},
                                              {{11, 108.2, 141.4, 106.6, 117.8},
                                               {0, 1808.2, 857.2, 542.8, 436.8},
                                               {0, 262.50, 123.09, 78.71, 62.67},
                                               {32.46, 37.53, 36.82, 37.05, 36.92},
                                               {3513.18, 3176.28, 3050.52, 3096.52, 3093.34},
                                               {3545.64, 3476.31, 3210.44, 3212.27, 3192.93},
                                               {32.09, 32.01, 32.13, 31.93, 32.16},
                                               {3469.83, 3463.26, 3466.16, 3445.13, 3427.21},
                                               {3501.92, 3495.27, 3498.29, 3477.06, 3459.37},
                                               {49.47, 3392.05, 3441.52}},
                                              {{11, 233.6, 294, 103.8, 122.2},
                                               {0, 1124.8, 545.4, 330.2, 277.4},
                                               {0, 163.13, 78.57, 48.38, 39.99},
                                               {17.66, 19.92, 19.80, 19.73, 19.81},
                                               {2134.67, 1752.14, 1749.72, 1838.02, 1844.69},
                                               {2152.33, 1935.18, 1848.09, 1906.12, 1904.50},
                                               {17.33, 17.31, 17.30, 17.20, 17.22},
                                               {2125.91, 2110.66, 2109.31, 2053.01, 2080.31},
                                               {2143.24, 2127.97, 2126.61, 2070.22, 2097.53},
                                               {27.21, 2064.46, 2091.66}}}};

/// A run of the thesis's design. Copy 0 of a data set is the one that all policies share.
struct ThesisRun {
    int dataSet = 0;
    int copy = 0;
    RailMethod policy{};
    std::size_t period = 0;
    int attempt = 0;
    SeasonRun result = {};
};

/// As positions in thesisPeriods.
std::vector<std::size_t> periodsFor(const ReproductionRequest& request) {
    const int given = request.settings[setting::onlyPeriod];
    const int days = given == 0 && (request.quick || !request.settings[setting::allPeriods]) ? 42 : given;
    std::vector<std::size_t> periods;
    for (std::size_t period = 0; period < thesisPeriods.size(); ++period) {
        if (days == 0 || days == thesisPeriods.at(period)) {
            periods.push_back(period);
        }
    }
    if (periods.empty()) {
        throw InputError(say("The thesis has periods of 7, 21, 42, 63 and 84 days, and none of %1.", days));
    }
    return periods;
}

std::vector<ThesisRun> thesisDesign(const ReproductionRequest& request) {
    std::vector<ThesisRun> runs;
    for (const int dataSet : request.quick ? std::vector{1} : std::vector{2, 3, 1}) { // The longest first.
        for (const std::size_t period : periodsFor(request)) {
            for (int attempt = 0; attempt < (request.quick ? 1 : request.settings[setting::dsaRuns]);
                 ++attempt) {
                runs.push_back({dataSet, 0, RailMethod::Genetic, period, attempt});
            }
            runs.push_back({dataSet, 0, RailMethod::Search, period});
            for (const int copy : {0, 1, 2}) {
                runs.insert(runs.end(), {{dataSet, copy, RailMethod::Systematic, period},
                                         {dataSet, copy, RailMethod::ByDemand, period}});
            }
        }
    }
    return runs;
}

void runThesis(std::vector<ThesisRun>& runs, const ReproductionRequest& request, bool byAisleEnds) {
    std::mutex mutex;
    std::size_t done = 0;
    forEachInParallel(runs.size(), threadCount(request.settings), [&](std::size_t index) {
        ThesisRun& run = runs[index];
        const auto seeded = [&](int offset) {
            return Settings()
                .set(setting::foresight, true)
                .set(setting::byAisleEnds, byAisleEnds)
                .set(setting::seed, (request.settings[setting::seed] % 1'000'000'000) + offset);
        };
        const RailYear year(run.dataSet, seeded(run.copy));
        const Settings settings = seeded(run.attempt);
        run.result = year.run(
            run.policy, {settings, year.floor, year.garments, thesisPeriods.at(run.period), request.stop});
        const std::scoped_lock lock(mutex);
        request.report((byAisleEnds ? runs.size() : 0) + ++done, 2 * runs.size());
    });
}

struct Kilometres {
    double picking = 0;
    double putAway = 0;
    double reshuffling = 0;

    double total() const { return picking + putAway + reshuffling; }
};

struct MeanRun {
    Kilometres kilometres;
    double moves = 0;
    double generations = 0;
};

MeanRun meanOf(std::span<const ThesisRun> runs, int dataSet, std::size_t period, RailMethod policy,
               int copies) {
    const auto counts = [&](const ThesisRun& run) {
        return run.dataSet == dataSet && run.period == period && run.policy == policy && run.copy < copies;
    };
    const auto count = static_cast<double>(std::ranges::count_if(runs, counts));
    MeanRun mean;
    for (const ThesisRun& run : runs) {
        if (const Walked& walked = run.result.total(); counts(run)) {
            mean.kilometres.picking += walked.picking / oneKilometre / count;
            mean.kilometres.putAway += walked.putAway / oneKilometre / count;
            mean.kilometres.reshuffling += walked.reshuffling / oneKilometre / count;
            mean.moves += static_cast<double>(walked.moves) / count;
            mean.generations += run.result.generations / count;
        }
    }
    return mean;
}

/// In kilometres.
double spreadOfBreeding(std::span<const ThesisRun> runs, int dataSet, std::size_t period) {
    std::vector<double> totals;
    for (const ThesisRun& run : runs) {
        if (run.dataSet == dataSet && run.period == period && run.policy == RailMethod::Genetic) {
            totals.push_back(run.result.total().total() / oneKilometre);
        }
    }
    return std::ranges::max(totals) - std::ranges::min(totals);
}

void addPeriod(Reproduction& result, std::span<const ThesisRun> runs, int dataSet, std::size_t period) {
    const ThesisTables& printed = thesis.at(dataSet - 1);
    const int days = thesisPeriods.at(period);
    std::string table;
    std::string row = say("%1 days", days);
    const auto add = [&](std::string_view id, std::string_view column, std::optional<double> published,
                         double measured) {
        const bool isHeadline = dataSet == 1 && days == 42 && id.starts_with("total_km_");
        result.figures.push_back({message(id, isHeadline ? "" : message("_set", dataSet, "_", days)), table,
                                  row, std::string(column), published, measured});
    };
    const auto addDistances = [&](RailMethod policy, const Kilometres& ours, double putAway, double picking,
                                  double total) {
        const std::string_view key = keyOf(policy);
        add(message("put_away_km_", key), "put-away km", putAway, ours.putAway);
        add(message("picking_km_", key), "picking km", picking, ours.picking);
        add(message("mean_km_", key), "total km", total, ours.total());
    };
    const auto mean = [&](RailMethod policy, int copies = 1) {
        return meanOf(runs, dataSet, period, policy, copies);
    };

    table = say("Table %1: dsa on data set %2", 3 * dataSet - 1, dataSet);
    add("generations", "generations", printed.generations.at(period), mean(RailMethod::Genetic).generations);
    add("reshuffled", "reshuffled", printed.reshuffled.at(period), mean(RailMethod::Genetic).moves);
    add("reshuffle_km_dsa", "reshuffle km", printed.dsaReshuffling.at(period),
        mean(RailMethod::Genetic).kilometres.reshuffling);
    addDistances(RailMethod::Genetic, mean(RailMethod::Genetic).kilometres, printed.dsaPutAway.at(period),
                 printed.dsaPicking.at(period), printed.dsaTotal.at(period));
    add("spread_km_dsa", "worst run less best", std::nullopt, spreadOfBreeding(runs, dataSet, period));
    table = say("Table %1: sad on data set %2, as the mean of three copies", 3 * dataSet, dataSet);
    addDistances(RailMethod::ByDemand, mean(RailMethod::ByDemand, 3).kilometres,
                 printed.sadPutAway.at(period), printed.sadPicking.at(period), printed.sadTotal.at(period));
    if (days == 42) {
        table = say("Table %1: ssa on data set %2, as the mean of three copies", 3 * dataSet + 1, dataSet);
        row = "any period";
        addDistances(RailMethod::Systematic, mean(RailMethod::Systematic, 3).kilometres, printed.ssa[0],
                     printed.ssa[1], printed.ssa[2]);
        row = say("%1 days", days);
    }
    const std::array<std::pair<RailMethod, std::optional<double>>, 4> totals{
        {{RailMethod::Systematic, printed.ssa[2]},
         {RailMethod::ByDemand, printed.sadTotal.at(period)},
         {RailMethod::Genetic, printed.dsaTotal.at(period)},
         {RailMethod::Search, std::nullopt}}};
    table = say("Total km on the first copy of data set %1", dataSet);
    for (const auto& [policy, published] : totals) {
        add(message("total_km_", keyOf(policy)), keyOf(policy), published, mean(policy).kilometres.total());
    }
    table = say("The same for data set %1 as a ratio to ssa, and search as a ratio to the best of the three",
                dataSet);
    double best = mean(RailMethod::Systematic).kilometres.total();
    for (const auto& [policy, published] : std::span(totals).subspan(1)) {
        add(message("ratio_", keyOf(policy)), keyOf(policy),
            published ? std::optional(std::round(100 * *published / printed.ssa[2]) / 100) : std::nullopt,
            mean(policy).kilometres.total() / mean(RailMethod::Systematic).kilometres.total());
        if (published) {
            best = std::min(best, mean(policy).kilometres.total());
        }
    }
    add("ratio_search_to_best", "search to best", std::nullopt,
        mean(RailMethod::Search).kilometres.total() / best);
}

Reproduction figuresOfThesis(const ReproductionRequest& request, bool byAisleEnds) {
    std::vector<ThesisRun> runs = thesisDesign(request);
    runThesis(runs, request, byAisleEnds);
    Reproduction result;
    for (const int dataSet : {1, 2, 3}) {
        for (std::size_t period = 0; period < thesisPeriods.size(); ++period) {
            if (std::ranges::any_of(runs, [&](const ThesisRun& run) {
                    return run.dataSet == dataSet && run.period == period;
                })) {
                addPeriod(result, runs, dataSet, period);
            }
        }
    }

    return result;
}

} // namespace

Reproduction reproducePeriodicStudy(const ReproductionRequest& request) {
    Reproduction result = figuresOfThesis(request, false);
    for (ReproducedFigure& figure : figuresOfThesis(request, true).figures) {
        figure.id += "_by_ends";
        figure.row = say("%1, by the ends", figure.row);
        result.figures.push_back(std::move(figure));
    }
    result.notes = {
        say("Every policy here knows future demand, as in the thesis. The data sets are generated to its "
            "description."),
        say("The thesis describes shortest walks, which give far fewer kilometres than it prints. In the "
            "rows 'by the ends', every walk between two sections goes by an end of the aisle, even within "
            "one. That its program walked so is an inference from its figures."),
        say("Its ratios here divide by its mean for ssa over three copies, which is all that it prints."),
        say("Sections that keep their order on a rail only slide, and are not counted as reshuffled.")};
    if (const std::vector<std::size_t> periods = periodsFor(request); periods.size() == 1) {
        result.notes.insert(result.notes.begin(),
                            say("Only the period of %1 days is run. All five take hours: reslot-cli "
                                "reproduce periodic --all-periods runs them.",
                                thesisPeriods.at(periods.front())));
    }
    result.words = {{"ssa", say("systematic (ssa)")},
                    {"sad", say("by demand (sad)")},
                    {"dsa", say("genetic (dsa)")},
                    {"search", say("Reslot's search")}};
    return result;
}

} // namespace reslot
