#include "core/project/studies/stations_study.h"

#include "core/base/jobs/thread_setting.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/model/run_settings.h"
#include "core/simulation/stations/station_settings.h"
#include "core/simulation/stations/station_study.h"

namespace reslot {
namespace {

constexpr double ordersCompared = 10'000;

/// Adds the cells of one of the study's tables.
struct Cells {
    Reproduction& result;
    std::string id;
    std::string table;

    void add(std::string_view key, std::string_view row, std::string_view column,
             std::optional<double> published, double measured) const {
        result.figures.push_back({message(id, "_", key, "_", column), table, std::string(row),
                                  std::string(column), published, measured});
    }
    /// A row for dynamic and fixed storage.
    void both(std::string_view key, std::string_view row, Pair<double> published,
              Pair<double> measured) const {
        add(key, row, "dynamic", published.policy, measured.policy);
        add(key, row, "fixed", published.baseline, measured.baseline);
    }
};

double percentMore(double value, double reference) {
    return 100 * (value / reference - 1);
}

void addSingleStation(Reproduction& result, const Settings& common, const std::stop_token& stop) {
    const StationStudy study({.settings = common});
    const StationModel& model = *study.model();
    const StationModel::Point best = model.best();
    const Seconds interval = wholeSecondsAbove(best.leastInterval);
    const StationVerdict verdict = study.judge(study.chooseDesign(stop), stop);
    const Cells cells{result, "table3", "Table 3: one station"};
    const auto row = [&](std::string_view key, std::string_view label, StationFigure figure,
                         Pair<double> published, double analytic) {
        cells.add(key, label, "model", published.baseline, analytic);
        cells.add(key, label, "simulation", published.policy, verdict.dynamic[figure].mean);
        cells.add(key, label, "error_pct",
                  std::round(100 * percentMore(published.baseline, published.policy)) / 100,
                  percentMore(analytic, verdict.dynamic[figure].mean));
    };
    const auto plain = [&](std::string_view key, std::string_view label, StationFigure figure,
                           Pair<double> published) {
        row(key, label, figure, published, best.figures[figure]);
    };
    const auto fixed = [&](std::string_view key, std::string_view label, StationFigure figure,
                           double published) {
        cells.add(key, label, "fixed", published, verdict.fixed[figure].mean);
    };
    const double finished = model.ordersFinished(best, interval, study.span());
    plain("pick_area_m", "length of the face (m)", StationFigure::PickArea, {4.676, 4.687});
    fixed("pick_area_m", "length of the face (m)", StationFigure::PickArea, 90);
    row("products", "products on the face", StationFigure::OnFace, {32, 31.3},
        std::ceil(best.figures[StationFigure::OnFace]));
    fixed("products", "products on the face", StationFigure::OnFace, 600);
    row("reshuffled", "products reshuffled", StationFigure::Reshuffled, {30, 29.6},
        std::ceil(best.figures[StationFigure::Reshuffled]));
    row("orders_finished", "orders in 20 days", StationFigure::Finished, {41'136, 40'974}, finished);
    fixed("orders_finished", "orders in 20 days", StationFigure::Finished, 28'452);
    plain("order_service_s", "picking an order (s)", StationFigure::OrderService, {11.91, 12.16});
    fixed("order_service_s", "picking an order (s)", StationFigure::OrderService, 120.5);
    plain("batch_service_s", "picking a batch (s)", StationFigure::BatchService, {95.29, 100.77});
    plain("batch_reshuffle_s", "reshuffling (s)", StationFigure::BatchReshuffle, {576, 568.5});
    cells.add("arrival_rate", "orders an hour", "model", 85.71, oneHour / interval);
    cells.add("arrival_rate", "orders an hour", "fixed", 59.02, oneHour / verdict.fixed.interval);
    cells.add("batch", "best batch", "model", 16, best.batch);
    cells.add("throughput_gain_pct", "more orders (%)", "model", 44.5,
              percentMore(finished, verdict.fixed[StationFigure::Finished].mean));
    cells.add("hours_saved_pct", "worker hours saved (%)", "model", 90.1,
              -percentMore(best.figures[StationFigure::OrderService],
                           verdict.fixed[StationFigure::OrderService].mean));
}

double workerHoursOf(Seconds perOrder) {
    return perOrder * ordersCompared / oneHour;
}

void addFiveStations(Reproduction& result, const Settings& common, const std::stop_token& stop) {
    Settings settings = common;
    settings.set(setting::stationProducts, 3000)
        .set(setting::meanLines, 4.0)
        .set(setting::stationPickers, 1)
        .set(setting::stationLayout, StationLayout::Conveyor);
    const StationStudy conveyor({.settings = settings});
    const StationVerdict verdict = conveyor.judge(conveyor.chooseDesign(stop), stop);
    const StationResult& fixed = verdict.fixed;
    const StationResult& dynamic = verdict.dynamic;
    const StationStudy parallel({.settings = settings.set(setting::stationLayout, StationLayout::Parallel)
                                                 .set(setting::reshuffleSeconds, 27.84)});
    const StationModel::Point best = parallel.model()->best();
    const Seconds interval = wholeSecondsAbove(best.leastInterval);

    const auto addCommon = [&](const Cells& cells, const std::array<double, 8>& published, int batch,
                               Seconds between, const StationFigures& figures) {
        cells.both("arrival_rate", "orders an hour", {58.06, published[0]},
                   {oneHour / fixed.interval, oneHour / between});
        cells.add("batch", "best batch", "dynamic", published[1], batch);
        cells.both("products", "products on a face", {600, published[2]},
                   {fixed[StationFigure::OnFace].mean, figures[StationFigure::OnFace]});
        cells.both("pick_area_m", "length of a face (m)", {90, published[3]},
                   {fixed[StationFigure::PickArea].mean, figures[StationFigure::PickArea]});
        cells.both("orders_finished", "orders in 20 days", {27'944, published[4]},
                   {fixed[StationFigure::Finished].mean, figures[StationFigure::Finished]});
        cells.add("throughput_gain_pct", "more orders (%)", "dynamic", published[5],
                  percentMore(figures[StationFigure::Finished], fixed[StationFigure::Finished].mean));
        cells.both("worker_hours", "worker hours for 10,000 orders", {866.6, published[6]},
                   {workerHoursOf(fixed[StationFigure::WorkerTime].mean),
                    workerHoursOf(figures[StationFigure::WorkerTime])});
        cells.add("hours_saved_pct", "worker hours saved (%)", "dynamic", published[7],
                  -percentMore(figures[StationFigure::WorkerTime], fixed[StationFigure::WorkerTime].mean));
    };
    const Cells five{result, "table5", "Table 5: five stations side by side, by the model"};
    StationFigures figures = best.figures;
    figures[StationFigure::Finished] = parallel.model()->ordersFinished(best, interval, parallel.span());
    addCommon(five, {138.46, 5, 3.99, 0.599, 66'460, 137.8, 35.91, 95.86}, best.batch, interval, figures);
    five.add("orders_per_station", "orders of a batch at each station", "dynamic", 1, best.batch / 5.0);
    five.add("batch_service_s", "picking a batch (s)", "dynamic", 12.96,
             figures[StationFigure::BatchService]);
    five.add("batch_reshuffle_s", "reshuffling (s)", "dynamic", 111.36,
             figures[StationFigure::BatchReshuffle]);

    const Cells six{result, "table6", "Table 6: five stations on a conveyor, by simulation"};
    std::ranges::transform(dynamic.figures, figures.values.begin(), &Estimate::mean);
    addCommon(six, {150, 45, 35, 5.56, 71'690, 156.6, 136.7, 84.2}, dynamic.design.batch, dynamic.interval,
              figures);
    six.add("batch_forming_s", "forming a batch (s)", "dynamic", 1080,
            dynamic.design.batch * dynamic.interval.value());
    six.add("batch_cycle_s", "a batch's cycle (s)", "dynamic", 1077, figures[StationFigure::Cycle]);
    six.add("batch_reshuffle_s", "reshuffling (s)", "dynamic", 612, figures[StationFigure::BatchReshuffle]);

    const StationStudy asPrinted({.settings = settings.set(setting::stationLayout, StationLayout::Conveyor)
                                                  .set(setting::reshuffleSeconds, 0.0)
                                                  .set(setting::batch, 45)
                                                  .set(setting::arrivalSeconds, 24.0)});
    const StationResult same = asPrinted.simulate(asPrinted.chooseDesign(stop), stop);
    const Cells again{result, "table6_as_printed",
                      "Table 6 again, with the study's own batch of 45 and an order every 24 s"};
    again.add("products", "products on a face", "dynamic", 35, same[StationFigure::OnFace].mean);
    again.add("pick_area_m", "length of a face (m)", "dynamic", 5.56, same[StationFigure::PickArea].mean);
    again.add("orders_finished", "orders in 20 days", "dynamic", 71'690, same[StationFigure::Finished].mean);
    again.add("worker_hours", "worker hours for 10,000 orders", "dynamic", 136.7,
              workerHoursOf(same[StationFigure::WorkerTime].mean));
    again.add("batch_cycle_s", "a batch's cycle (s)", "dynamic", 1077, same[StationFigure::Cycle].mean);
    again.add("batch_reshuffle_s", "reshuffling (s)", "dynamic", 612,
              same[StationFigure::BatchReshuffle].mean);
}

void addImprovements(Reproduction& result, const Settings& common, const std::stop_token& stop) {
    Settings settings = common;
    const Cells cells{result, "ours",
                      "Reslot's improvements on the single station: the most orders an hour, by simulation"};
    const auto uniform = StationStudy({.settings = settings}).gainsOfImprovements(stop);
    const auto skewed =
        StationStudy({.settings = settings.set(setting::stationSkew, 80.0)}).gainsOfImprovements(stop);
    for (std::size_t row = 0; row < uniform.size(); ++row) {
        for (const auto& [demand, gains] : {std::pair("uniform", &uniform), std::pair("80_20", &skewed)}) {
            const auto& [key, rate] = gains->at(row);
            cells.add(key, key, demand, std::nullopt, rate);
            cells.add(key, key, message(demand, "_gain_pct"), std::nullopt,
                      percentMore(rate, gains->front().second));
        }
    }
}

} // namespace

Reproduction reproduceStationsStudy(const ReproductionRequest& request) {
    const Settings common = Settings()
                                .set(setting::seed, request.settings[setting::seed])
                                .set(setting::threads, request.settings[setting::threads])
                                .set(setting::stationRuns, request.quick ? 4 : 10);
    Reproduction result;
    result.words = {{"error_pct", say("error (%)")},
                    {"80_20", say("80/20")},
                    {"uniform_gain_pct", say("uniform, gain (%)")},
                    {"80_20_gain_pct", say("80/20, gain (%)")}};
    std::size_t done = 0;
    for (const auto add : {addSingleStation, addFiveStations, addImprovements}) {
        add(result, common, request.stop);
        request.report(++done, 3);
    }
    result.notes = {
        say("Table 3: a picker takes the next order on coming free, so a batch takes longer than the model's "
            "equal shares. Bins are condensed too, which the model leaves out."),
        say("Table 3, fixed storage: a picker turns at the middle of the farthest bin. That makes an order a "
            "little shorter than the study's, and just stable at one every 60 s instead of 61. The gain in "
            "orders is counted against that."),
        say("Table 5: its own times add up to a cycle of 124.32 s, which five stations keep up with at an "
            "order every 25 s. It prints the rate for 26 s, and its orders and their gain follow from that. "
            "It cuts 3.997 products and 0.5995 m off where we round."),
        say("Tables 5 and 6, fixed storage: our worker hours are those of the tours alone, and the study's "
            "are 5 % more; it does not say what they include. Ours is stable at an order every 61 s instead "
            "of 62."),
        say("Table 6: the study's conveyor is in a figure that we do not have. Ours has 10 m between "
            "stations, and its shorter rides allow a smaller batch and an order a second sooner. Worker "
            "hours include waiting for a batch's totes, and are fewer for the same reason."),
        say("Table 6 as printed: 35 products on 4 layers take 5.25 m, and 5.56 m is what whole columns would "
            "take. Its reshuffling time is less than 19.2 s for each of the 33 bins that are new in a "
            "batch.")};
    return result;
}

} // namespace reslot
