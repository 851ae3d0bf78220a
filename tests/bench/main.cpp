#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/open_files.h"
#include "core/model/demand/order_generator.h"
#include "core/scenario/proposal.h"
#include "tests/bench/bench.h"
#include "tests/bench/published_cases.h"

#include <QApplication>

#include <chrono>
#include <iostream>

namespace reslot::bench {

double millisecondsFor(int runs, const std::function<void()>& work) {
    std::vector<double> times;
    for (int run = 0; run < runs; ++run) {
        const auto start = std::chrono::steady_clock::now();
        work();
        times.push_back(
            std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
    }
    std::ranges::sort(times);
    return times[times.size() / 2];
}

void report(const std::string& what, double milliseconds, const std::string& baseline,
            double baselineMilliseconds) {
    const auto timed = [](double time) {
        return time < 0.1 ? fixed(1000 * time, 2) + " µs" : fixed(time, time < 100 ? 1 : 0) + " ms";
    };
    const double ratio = milliseconds / baselineMilliseconds;
    std::cout << message("| ", what, " | ", timed(milliseconds), " | ", baseline, " | ",
                         timed(baselineMilliseconds), " | ", fixed(ratio, ratio < 0.1 ? 4 : 2), " |")
              << std::endl;
}

Scenario yearOfOrders(const QStringList& orderPaths) {
    if (!orderPaths.isEmpty()) {
        return openFiles({}, orderPaths, {}).scenario;
    }
    const Settings shop = Settings()
                              .set(setting::products, 3800)
                              .set(setting::orderCount, 20'000)
                              .set(setting::orderSize, 25.0)
                              .set(setting::drift, 5.0);
    return withOrders(
        {}, std::make_shared<const OrderSource>(OrderSource{{"generated"}, {}, generateOrders(shop), {}}));
}

} // namespace reslot::bench

/// reslot-bench [GROUP [ORDER FILES...]], where GROUP is "all" or one of the groups below.
/// reslot-bench qaplib|foodmart FILE gives gaps against seconds on published instances.
int main(int argc, char** argv) try {
    using namespace reslot::bench;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    const QString group = QApplication::arguments().value(1, "all");
    if (group == "qaplib" || group == "foodmart") {
        std::cout << "| what | time | mean gap (worst) | baseline | its gap |\n|---|--:|--:|---|--:|\n";
        (group == "qaplib" ? benchmarkAssignments : benchmarkCarts)(QApplication::arguments().value(2));
        return 0;
    }
    const reslot::Scenario year = yearOfOrders(QApplication::arguments().mid(2));
    std::cout << "| what | time | baseline | its time | ratio |\n|---|--:|---|--:|--:|\n";
    for (const auto& [name, benchmark] :
         {std::pair("engine", &benchmarkEngine), std::pair("plans", &benchmarkPlans),
          std::pair("buildings", &benchmarkBuildings), std::pair("shifts", &benchmarkShifts),
          std::pair("seasons", &benchmarkSeasons), std::pair("stations", &benchmarkStations),
          std::pair("experiments", &benchmarkExperiments), std::pair("window", &benchmarkWindow),
          std::pair("3d", &benchmarkSolid)}) {
        if (group == "all" || group == name) {
            benchmark(year);
        }
    }
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
