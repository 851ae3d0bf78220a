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
         "The study's rule is run on its own floor and scenarios. It does not give its demand, so that is "
         "made up, and the size of a saving cannot be expected to match.",
         {},
         reproduceInRouteStudy},
        {"patterns",
         "Zhang, Wang and Pan (2019)",
         "Table 5, the sweeps of support and correlation, and the best of ten runs.",
         "The study's orders are generated as it describes, and its two own methods are built from its text. "
         "Its three rivals are rebuilt from an outline only.",
         {&setting::instances},
         reproducePatternsStudy},
        {"mixed-slots",
         "Wan, Wang, Hu and Xie (2023)",
         "The small comparison, the plans, and both days by the size of the crew.",
         "The study's algorithms are run on its own floor. Its orders and its times for picking are private, "
         "so only trends can be expected to match.",
         {},
         reproduceMixedSlotsStudy},
        {"periodic",
         "Sardha (2017)",
         "Tables 2 to 10, in kilometres and as ratios.",
         "The three policies of the thesis are run on data sets that are generated as it describes. Its way "
         "of walking is unclear, so two are tried.",
         {&setting::dsaRuns, &setting::allPeriods, &setting::onlyPeriod},
         reproducePeriodicStudy},
        {"stations",
         "Yu and de Koster (2010)",
         "Tables 3, 5 and 6, and Reslot's improvements.",
         "The study's model and simulation are run with its own figures.",
         {},
         reproduceStationsStudy}};
    return all;
}

std::string Study::openingFor(const Reproduction& result) const {
    return message(translate(basis), " ", result.agreement());
}

std::string Reproduction::inWords(std::string_view name) const {
    const std::string whole = translate(name);
    std::string text;
    // A name may have several parts, as in "gain: hours" or "peak day, igpso".
    for (std::size_t start = 0; start < whole.size();) {
        const std::size_t end = std::min({whole.find(", ", start), whole.find(": ", start), whole.size()});
        const std::string part = whole.substr(start, end - start);
        text += message(words.contains(part) ? words.at(part) : part, whole.substr(end, 2));
        start = end + 2;
    }
    return text;
}

std::string Reproduction::agreement() const {
    struct Count {
        std::string table;
        std::size_t near = 0;
        std::size_t all = 0;
    };
    std::vector<Count> counts;
    Count total;
    for (const ReproducedFigure& figure : figures) {
        if (!figure.published) {
            continue;
        }
        const std::string title = translate(figure.table);
        const std::string table = title.substr(0, title.find(':'));
        const auto found = std::ranges::find(counts, table, &Count::table);
        constexpr double halfOfTheLastDigit = 0.0005;
        const bool isNear = std::abs(figure.measured - *figure.published) <=
                            std::max(0.1 * std::abs(*figure.published), halfOfTheLastDigit);
        for (Count* count : {&total, found != counts.end() ? &*found : &counts.emplace_back(Count{table})}) {
            count->near += isNear ? 1 : 0;
            ++count->all;
        }
    }
    std::string text = say("Of %1 published figures, %2 are reproduced to within a tenth and %3 are not.",
                           total.all, total.near, total.all - total.near);
    for (const bool isMet : {true, false}) {
        std::vector<std::string_view> tables;
        for (const Count& count : counts) {
            if ((2 * count.near > count.all) == isMet) {
                tables.push_back(count.table);
            }
        }
        if (!tables.empty()) {
            constexpr std::size_t mostNamed = 5;
            text += ' ' + (isMet ? say("Most are met in %1.", someOf(tables, mostNamed))
                                 : say("Half or more are missed in %1.", someOf(tables, mostNamed)));
        }
    }
    return text;
}

std::vector<ReproducedLine> Reproduction::linesOf(const ChartOfTable& chart) const {
    std::vector<ReproducedLine> lines;
    for (const ReproducedFigure& figure : figures) {
        if (figure.table != chart.table || !figure.x) {
            continue;
        }
        const auto found = std::ranges::find(lines, figure.column, &ReproducedLine::column);
        ReproducedLine& line =
            found != lines.end()
                ? *found
                : lines.emplace_back(ReproducedLine{
                      figure.column, chart.linesAre.empty() ? inWords(figure.column)
                                                            : message(chart.linesAre, " ", figure.column)});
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
        figure.table = translate(figure.table);
        figure.row = inWords(figure.row);
        figure.column = inWords(figure.column);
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
