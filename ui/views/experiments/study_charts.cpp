#include "ui/views/experiments/study_charts.h"

#include "core/io/files/files.h"
#include "ui/kit/charts/line_chart.h"

#include <QCoreApplication>
#include <QGridLayout>

namespace reslot::ui {
namespace {

LineChart* chartWith(const ChartOfTable& chart, const std::vector<ReproducedLine>& lines) {
    constexpr std::array colours{&Colours::baseline, &Colours::amber, &Colours::move, &Colours::trouble,
                                 &Colours::ink};
    LineChart::Extent extent{
        .xStart = std::numeric_limits<double>::max(), .xEnd = 0, .includesZero = chart.startsAtZero};
    const auto pointsOf = [&](const std::vector<std::pair<double, double>>& figures) {
        QList<QPointF> points;
        for (const auto& [x, y] : figures) {
            points.append({x, y});
            extent.xStart = std::min(extent.xStart, x);
            extent.xEnd = std::max(extent.xEnd, x);
        }
        return points;
    };
    std::vector<LineChart::Line> drawn;
    for (std::size_t line = 0; line < lines.size(); ++line) {
        const auto colour =
            lines[line].column == "search" ? &Colours::policy : colours.at(line % colours.size());
        drawn.push_back(
            {.name = toQt(lines[line].label), .colour = colour, .points = pointsOf(lines[line].measured)});
        if (const auto& published = lines[line].published; !published.empty()) {
            drawn.push_back({.name = {},
                             .colour = colour,
                             .points = pointsOf(published),
                             .dashed = true,
                             .hasDots = published.size() == 1});
        }
    }
    auto* widget = new LineChart(toQt(chart.title), toQt(chart.xTitle), toQt(chart.yTitle));
    widget->setMinimumHeight(250);
    if (drawn.size() > lines.size()) {
        widget->setRemark(QCoreApplication::translate("StudyCharts", "dotted: published"));
    }
    widget->setLines(std::move(drawn), extent);
    return widget;
}

} // namespace

QWidget* chartsOf(const Reproduction& result) {
    auto* page = new QWidget;
    auto* grid = new QGridLayout(page);
    for (const ChartOfTable& chart : result.charts) {
        if (const std::vector<ReproducedLine> lines = result.linesOf(chart); !lines.empty()) {
            grid->addWidget(chartWith(chart, lines), grid->count() / 2, grid->count() % 2);
        }
    }
    return page;
}

} // namespace reslot::ui
