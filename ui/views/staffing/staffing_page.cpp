#include "ui/views/staffing/staffing_page.h"

#include "core/io/files/files.h"
#include "core/project/catalogue/setting_groups.h"
#include "core/simulation/plans/plan_comparison.h"
#include "core/simulation/shifts/roster.h"
#include "core/simulation/shifts/shift_settings.h"
#include "ui/kit/charts/line_chart.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/banner.h"
#include "ui/kit/widgets/figure_tile.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/kit/widgets/lead_sentence.h"
#include "ui/kit/widgets/text_grid.h"
#include "ui/views/staffing/staffing_words.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QSplitter>

namespace reslot::ui {

StaffingPage::StaffingPage(Document& document, std::shared_ptr<Memory> memory, QWidget* parent)
    : DayPage(document, std::move(memory), ShiftDetail::Figures, parent),
      lead_(new LeadSentence("staffingLead")),
      neededTiles_{
          new FigureTile(
              tr("Pickers for a typical day"),
              tr("The fewest on the floor at once that meet the target: today, and after the plan.")),
          new FigureTile(
              tr("Pickers for a peak day"),
              tr("The fewest on the floor at once that meet the target: today, and after the plan."))},
      responseTile_(new FigureTile(tr("Response"), {})),
      walkingTile_(new FigureTile(tr("Each picker walks"), tr("In one shift of the day that is shown."))),
      remarks_(new Banner(Banner::Kind::Note)), figures_(new TextGrid(tr("The day's figures"))),
      sweepCharts_{new LineChart(tr("Typical day"), tr("Pickers"), tr("Response, h")),
                   new LineChart(tr("Peak day"), tr("Pickers"), tr("Response, h"))},
      backlog_(new LineChart(tr("Queue"), tr("Hours from midnight"), tr("Orders"))) {
    neededTiles_[0]->setObjectName("typicalCrew");
    neededTiles_[1]->setObjectName("peakCrew");
    sweepCharts_[1]->setObjectName("peakSweep");
    remarks_->setObjectName("staffingRemarks");
    auto* watch = new QPushButton(tr("Watch this day"));
    watch->setObjectName("watchTheDay");
    connect(watch, &QPushButton::clicked, this, [this] { Q_EMIT viewRequested("crew", {}); });
    QWidget* day =
        split(Qt::Horizontal, backlog_, cardOf({figures_}, 0), fontMetrics().horizontalAdvance(u'0') * 52);
    QSplitter* charts =
        split(Qt::Vertical, rowOf({sweepCharts_[0], sweepCharts_[1]}), day, fontMetrics().height() * 13);
    charts->setStretchFactor(1, 1);
    fill(*this,
         {barOf({lead_, watch}, 0), rowOf({neededTiles_[0], neededTiles_[1], responseTile_, walkingTile_}),
          remarks_, charts},
         3);
    for (const DayKind kind : bothDays) {
        connect(sweepCharts_.at(indexOf(kind)), &LineChart::clicked, this, [&document, kind](double pickers) {
            const Settings chosen =
                Settings().set(setting::pickers, std::max(qRound(pickers), 1)).set(setting::day, kind);
            document.change(chosen, tr("Pickers"));
        });
    }
}

void StaffingPage::showWaiting(const QString& doing) {
    for (FigureTile* tile : neededTiles_) {
        tile->setFigure("…", doing);
    }
}

void StaffingPage::showSweep(const Staffing& staffing, DayKind kind, const CrewSweep& sweep) {
    const Settings& settings = staffing.setup().settings();
    const WorkDay& day = staffing.day(kind);
    const auto crewOf = [&](ComparedRun comparedRun) {
        return sweep.needed[comparedRun] ? Format::count(sweep.needed[comparedRun].value_or(0))
                                         : QStringLiteral("–");
    };
    isOutOfReach_ = !sweep.needed.baseline && !sweep.needed.policy;
    const QString orders = tr("%1 orders").arg(Format::count(day.orders.size()));
    const QString promise =
        staffing.hasCutOffs()
            ? tr("%1, none late").arg(orders)
            : tr("%1 within %2").arg(orders, Format::duration(settings[setting::responseHours] * oneHour));
    const QString aim = isOutOfReach_ ? orders : promise;
    neededTiles_.at(indexOf(kind))
        ->setFigure(isOutOfReach_ ? tr("Out of reach")
                                  : crewOf(ComparedRun::Baseline) + " → " + crewOf(ComparedRun::Policy),
                    day.date ? orders + ", " + Format::day(*day.date) : aim,
                    FigureTile::toneOf(sweep.needed.baseline.value_or(10'000) -
                                       sweep.needed.policy.value_or(10'000)));

    if (kind == staffing.dayShown()) {
        const StaffingWords::Lead lead = StaffingWords::onCrewNeeded(staffing, kind, sweep);
        lead_->say(lead.sentence, lead.figure);
    }
    const double target = staffing.hasCutOffs() ? 0 : settings[setting::responseHours];
    const double fewest = sweep.crews.front().baseline.pickers;
    const double most = sweep.crews.back().baseline.pickers;
    std::vector<LineChart::Line> lines{
        {tr("Today"), &Colours::baseline, {}},
        {tr("After"), &Colours::policy, {}},
        {tr("Target"), &Colours::trouble, {{fewest, target}, {most, target}}, true}};
    double best = std::numeric_limits<double>::max();
    for (const Pair<ShiftFigures>& crew : sweep.crews) {
        for (const ComparedRun comparedRun : bothRuns) {
            lines[indexOf(comparedRun)].points.append(
                {static_cast<double>(crew[comparedRun].pickers),
                 StaffingWords::figureForTarget(crew[comparedRun], settings)});
        }
        best = std::min(best, std::max(lines[0].points.back().y(), lines[1].points.back().y()));
    }
    // Far from the target the figures are so large that they would flatten the rest.
    const double nearTheTarget =
        staffing.hasCutOffs() ? std::max(static_cast<double>(day.orders.size()) / 4, 4.0) : 4 * target;
    sweepCharts_.at(indexOf(kind))
        ->setAxisTitles(tr("Pickers"), staffing.hasCutOffs() ? tr("Late orders") : tr("Response, h"));
    sweepCharts_.at(indexOf(kind))
        ->setLines(lines, {.xStart = fewest, .xEnd = most, .yLimit = std::max(nearTheTarget, 2 * best)});
}

void StaffingPage::showDay(bool /*isFirst*/) {
    const Settings& settings = shown()->setup().settings();
    const Pair<ShiftFigures> figures = shown()->figures();
    const std::vector<std::string>& remarks = shown()->remarks;
    figures_->setRows(StaffingWords::table(figures, shown()->setup().pickZones));
    remarks_->sayAll(remarks);
    if (const Seconds target = settings[setting::responseHours] * oneHour;
        !remarks.empty() && settings[setting::responseOf] == ResponseMeasure::Longest && isOutOfReach_ &&
        !figures.policy.lateOrders && figures.policy.p95Response <= target) {
        remarks_->offer(tr("Aim for 95 % of orders"),
                        [this] { document().change(setting::responseOf, ResponseMeasure::Percentile95); });
    }

    showAgainstTarget(figures, settings);
    walkingTile_->setFigure(
        Format::distance(figures.policy.walkingPerPicker),
        tr("today %1").arg(Format::distance(figures.baseline.walkingPerPicker)),
        FigureTile::toneOf(figures.baseline.walkingPerPicker - figures.policy.walkingPerPicker));
    sweepCharts_.at(indexOf(shown()->kind))
        ->setMark(LineChart::Mark{{static_cast<double>(figures.policy.pickers),
                                   StaffingWords::figureForTarget(figures.policy, settings)},
                                  tr("Shown")});
    sweepCharts_.at(1 - indexOf(shown()->kind))->setMark(std::nullopt);
    showBacklog();
}

void StaffingPage::showAgainstTarget(const Pair<ShiftFigures>& figures, const Settings& settings) {
    if (const std::optional<std::size_t> late = figures.policy.lateOrders) {
        responseTile_->setTitle(tr("Late orders"),
                                tr("Those that are done after their cut-off, on the day that is shown."));
        responseTile_->setFigure(
            Format::count(*late),
            tr("today %1, crew of %2")
                .arg(Format::count(figures.baseline.lateOrders.value_or(0)),
                     Format::count(figures.policy.pickers)),
            *late > 0 ? FigureTile::Tone::Bad
                      : FigureTile::toneOf(static_cast<double>(figures.baseline.lateOrders.value_or(0))));
        return;
    }
    const Pair<Seconds> response{figures.baseline.response(settings[setting::responseOf]),
                                 figures.policy.response(settings[setting::responseOf])};
    responseTile_->setTitle(StaffingWords::response(settings[setting::responseOf]),
                            tr("From an order's arrival until it is done, on the day that is shown."));
    const bool missesTarget = response.policy > settings[setting::responseHours] * oneHour;
    responseTile_->setFigure(
        Format::duration(response.policy),
        tr("today %1, crew of %2")
            .arg(Format::duration(response.baseline), Format::count(figures.policy.pickers)),
        missesTarget ? FigureTile::Tone::Bad
                     : FigureTile::toneOf(std::max<Seconds>(response.baseline - response.policy, 0.0)));
}

void StaffingPage::showBacklog() {
    constexpr int samples = 300;
    const auto [start, end] = shown()->span();
    std::vector<LineChart::Line> lines{{tr("Today"), &Colours::baseline, {}},
                                       {tr("After"), &Colours::policy, {}}};
    for (int sample = 0; sample <= samples; ++sample) {
        const Seconds time = interpolate(start, end, static_cast<double>(sample) / samples);
        for (const ComparedRun comparedRun : bothRuns) {
            lines[indexOf(comparedRun)].points.append(
                {time / oneHour,
                 static_cast<double>(shown()->shifts[comparedRun].backlogAt(time, shown()->day()))});
        }
    }
    backlog_->setLines(lines, {.xStart = start / oneHour, .xEnd = end / oneHour});
}

} // namespace reslot::ui
