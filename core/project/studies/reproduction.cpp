#include "core/project/studies/reproduction.h"

#include "core/base/words.h"
#include "core/project/studies/in_route_study.h"
#include "core/project/studies/mixed_slots_study.h"
#include "core/project/studies/patterns_study.h"
#include "core/project/studies/periodic_study.h"
#include "core/project/studies/stations_study.h"

namespace reslot {

const std::vector<Study>& studies() {
    static const std::vector<Study> all{
        {"in-route",
         "Xu and Ren (2020)",
         "The 64 scenarios from a zoned and from a random floor, their analysis of variance and their "
         "interactions.",
         {},
         reproduceInRouteStudy},
        {"patterns",
         "Zhang, Wang and Pan (2019)",
         "Table 5, the sweeps of support and correlation, and the best of ten runs.",
         {&setting::instances},
         reproducePatternsStudy},
        {"mixed-slots",
         "Wan, Wang, Hu and Xie (2023)",
         "The small comparison, the plans, and both days by the size of the crew.",
         {},
         reproduceMixedSlotsStudy},
        {"periodic",
         "Sardha (2017)",
         "Tables 2 to 10, in kilometres and as ratios.",
         {&setting::dsaRuns, &setting::onlyPeriod},
         reproducePeriodicStudy},
        {"stations",
         "Yu and de Koster (2010)",
         "Tables 3, 5 and 6, and Reslot's improvements.",
         {},
         reproduceStationsStudy}};
    return all;
}

std::vector<ReproducedLine> Reproduction::linesOf(const ChartOfTable& chart) const {
    std::vector<ReproducedLine> lines;
    for (const ReproducedFigure& figure : figures) {
        if (figure.table != chart.table || !figure.x) {
            continue;
        }
        const auto found = std::ranges::find(lines, figure.column, &ReproducedLine::column);
        ReproducedLine& line =
            found != lines.end() ? *found : lines.emplace_back(ReproducedLine{figure.column});
        line.measured.emplace_back(*figure.x, figure.measured);
        if (figure.published) {
            line.published.emplace_back(*figure.x, *figure.published);
        }
    }
    return lines;
}

std::vector<ReproducedTable> Reproduction::tables() const {
    const auto placeIn = [](auto& list, const std::string& name, auto nameOf, auto blank) {
        const std::size_t place = std::ranges::find(list, name, nameOf) - list.begin();
        list.resize(std::max(list.size(), place + 1), blank);
        return place;
    };
    std::vector<ReproducedTable> all;
    for (ReproducedFigure figure : figures) {
        for (std::string* name : {&figure.table, &figure.row, &figure.column}) {
            *name = translate(*name);
        }
        auto& rows =
            all[placeIn(all, figure.table, &ReproducedTable::title, ReproducedTable{figure.table, {{""}}})]
                .rows;
        const std::size_t column = placeIn(rows.front(), figure.column, std::identity(), figure.column);
        std::vector<std::string>& row = rows[placeIn(
            rows, figure.row, [](const auto& cells) { return cells.front(); }, std::vector{figure.row})];
        const double size = std::abs(figure.published.value_or(figure.measured));
        const bool hasThousandths =
            figure.published && size < 10 && std::abs(std::remainder(size, 0.01)) > 1e-4;
        const int decimals = size >= 10'000 ? 0 : (hasThousandths ? 3 : 2);
        row.resize(std::max(row.size(), column + 1));
        row[column] = fixed(figure.measured, decimals) +
                      (figure.published ? " (" + fixed(*figure.published, decimals) + ")" : "");
    }
    return all;
}

} // namespace reslot
