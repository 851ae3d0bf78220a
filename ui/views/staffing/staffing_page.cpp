#include "ui/views/staffing/staffing_page.h"

#include "core/io/files/files.h"
#include "core/project/catalogue/setting_groups.h"
#include "core/simulation/plans/plan_comparison.h"
#include "core/simulation/shifts/roster.h"
#include "core/simulation/shifts/shift_settings.h"
#include "ui/kit/charts/legend.h"
#include "ui/kit/charts/line_chart.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/banner.h"
#include "ui/kit/widgets/elided_label.h"
#include "ui/kit/widgets/figure_tile.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/kit/widgets/text_grid.h"
#include "ui/parts/floor/floor_tools.h"
#include "ui/session/playback/transport_bar.h"
#include "ui/views/staffing/staffing_words.h"
#include "ui/views/staffing/work_bars.h"

#include <QBoxLayout>
#include <QSplitter>

namespace reslot::ui {

StaffingPage::StaffingPage(Document& document, QWidget* parent)
    : JobPage(document, parent),
      neededTiles_{
          new FigureTile(
              tr("Pickers for a typical day"),
              tr("The fewest on the floor at once that meet the target: today, and after the plan.")),
          new FigureTile(
              tr("Pickers for a peak day"),
              tr("The fewest on the floor at once that meet the target: today, and after the plan."))},
      responseTile_(new FigureTile(tr("Response"), {})),
      walkingTile_(new FigureTile(tr("Each picker walks"), tr("In one shift of the day that is shown."))),
      remarks_(new Banner(Banner::Kind::Note)), legend_(new Legend([this] { return floors_.policy->key(); })),
      figures_(new TextGrid(tr("The day's figures"))),
      sweepCharts_{new LineChart(tr("Typical day"), tr("Pickers"), tr("Response, h")),
                   new LineChart(tr("Peak day"), tr("Pickers"), tr("Response, h"))},
      backlog_(new LineChart(tr("Queue"), tr("Hours from midnight"), tr("Orders"))) {
    neededTiles_[0]->setObjectName("typicalCrew");
    neededTiles_[1]->setObjectName("peakCrew");
    sweepCharts_[1]->setObjectName("peakSweep");
    remarks_->setObjectName("staffingRemarks");
    QWidget* floors = split(
        Qt::Horizontal,
        columnOf({rowOf({makeFloorCard(ComparedRun::Baseline), makeFloorCard(ComparedRun::Policy)}), legend_},
                 0),
        cardOf({figures_}, 0), fontMetrics().horizontalAdvance(u'0') * 39);
    fill(*this,
         {rowOf({neededTiles_[0], neededTiles_[1], responseTile_, walkingTile_}), remarks_,
          split(Qt::Vertical, columnOf({floors, makeTransportBar(clock_)}, 0),
                rowOf({sweepCharts_[0], sweepCharts_[1], backlog_}), fontMetrics().height() * 13)},
         2);
    addZoomActions(*this, viewport_);

    connect(&clock_, &Player::stepChanged, this, &StaffingPage::showTime);
    connect(backlog_, &LineChart::clicked, this, [this](double hours) { clock_.seek(hours * oneHour); });
    for (const DayKind kind : bothDays) {
        connect(sweepCharts_.at(indexOf(kind)), &LineChart::clicked, this, [&document, kind](double pickers) {
            const Settings chosen =
                Settings().set(setting::pickers, std::max(qRound(pickers), 1)).set(setting::day, kind);
            document.change(chosen, tr("Pickers"));
        });
    }
}

StaffingPage::~StaffingPage() {
    deleteChildWidgets(*this);
}

QWidget* StaffingPage::makeFloorCard(ComparedRun comparedRun) {
    titles_[comparedRun] = new ElidedLabel(tr("Simulating…"));
    captions_[comparedRun] = ElidedLabel::faint();
    floors_[comparedRun] = new ShiftFloor(comparedRun, clock_, viewport_);
    floors_[comparedRun]->setObjectName(comparedRun == ComparedRun::Policy ? "plannedShift" : "todaysShift");
    bars_[comparedRun] = new WorkBars(comparedRun, clock_);
    return titledCard(titles_[comparedRun], captions_[comparedRun],
                      {floors_[comparedRun], bars_[comparedRun]});
}

StaffingPage::KeptStaffingPlan StaffingPage::newPlanFor(const Scenario& scenario,
                                                        const std::stop_token& stop) {
    const RecordedScenario recorded(scenario);
    const std::shared_ptr<const SlotList> list = makeStaffingPlan(recorded.scenario(), stop);
    return {recorded.dependenciesSoFar(), list};
}

JobPage::Work StaffingPage::workFor(const Scenario& scenario) {
    const bool planHolds = plan_ && plan_->dependencies.areSameIn(scenario);
    for (FigureTile* tile : neededTiles_) {
        tile->setFigure("…", planHolds ? tr("simulating") : tr("making the plan"));
    }
    return [this, scenario, kept = planHolds ? plan_ : std::nullopt,
            mayEase = !easedFor_ || !easedFor_->hasDataOf(scenario)](const BackgroundJob::Context& context) {
        const KeptStaffingPlan plan = kept ? *kept : newPlanFor(scenario, context.stop());
        scenario.settings.countAsRead(plan.dependencies.settings);
        context.post([this, plan] { plan_ = plan; });
        const auto staffing = std::make_shared<const Staffing>(scenario, plan.list, context.stop());
        const DayKind first = staffing->dayShown();
        std::size_t daysBegun = 0;
        for (const DayKind kind : {first, first == DayKind::Peak ? DayKind::Typical : DayKind::Peak}) {
            reportProgress(context, tr("Trying crews"), ++daysBegun, 3);
            const CrewSweep sweep = staffing->sweep(kind, context.stop());
            if (const std::optional<Settings> eased = staffing->targetWithinReach(sweep); eased && mayEase) {
                return context.post([this, scenario, changes = *eased] {
                    easedFor_ = scenario;
                    document().change(changes, tr("A target that can be met"));
                });
            }
            context.post([this, staffing, kind, sweep] { showSweep(*staffing, kind, sweep); });
            if (kind == first) {
                playShifts(staffing, kind, sweep, context);
            }
        }
    };
}

void StaffingPage::playShifts(const std::shared_ptr<const Staffing>& staffing, DayKind kind,
                              const CrewSweep& sweep, const BackgroundJob::Context& context) {
    const auto shown = std::make_shared<const ShownShifts>(ShownShifts{
        staffing, kind,
        staffing->shifts(kind, staffing->crewShown(sweep), ShiftDetail::Outings, context.stop())});
    context.post([this, shown,
                  remarks = staffing->remarksOn(
                      kind, sweep, {shown->shifts.baseline.figures, shown->shifts.policy.figures})] {
        showShifts(shown, remarks);
    });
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
    neededTiles_.at(indexOf(kind))
        ->setFigure(isOutOfReach_ ? tr("Out of reach")
                                  : crewOf(ComparedRun::Baseline) + " → " + crewOf(ComparedRun::Policy),
                    day.date ? orders + ", " + Format::day(*day.date) : promise,
                    FigureTile::toneOf(sweep.needed.baseline.value_or(10'000) -
                                       sweep.needed.policy.value_or(10'000)));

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

void StaffingPage::showShifts(const std::shared_ptr<const ShownShifts>& shown,
                              const std::vector<std::string>& remarks) {
    const bool isFirst = !std::exchange(shown_, shown);
    const Settings& settings = shown->staffing->setup().settings();
    const Pair<ShiftFigures> figures{shown->shifts.baseline.figures, shown->shifts.policy.figures};
    viewport_.setFloorBounds(FloorShapes(*shown->staffing->setup().floor).bounds());
    for (const ComparedRun comparedRun : bothRuns) {
        titles_[comparedRun]->setText(toQt(shown->staffing->nameOf(comparedRun)));
        floors_[comparedRun]->setShifts(shown);
        bars_[comparedRun]->setShifts(shown);
    }
    legend_->update();
    unveil();
    figures_->setRows(StaffingWords::table(figures));
    std::vector<std::string> all = remarks;
    if (easedFor_ && easedFor_->hasDataOf(shown->staffing->setup().scenario) &&
        settings[setting::responseOf] != easedFor_->settings[setting::responseOf]) {
        all.insert(all.begin(),
                   tr("No crew picks every order within %1, so the target was eased to one that can be met.")
                       .arg(Format::hours(easedFor_->settings[setting::responseHours]))
                       .toStdString());
    }
    remarks_->sayAll(all);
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
    sweepCharts_.at(indexOf(shown->kind))
        ->setMark(LineChart::Mark{{static_cast<double>(figures.policy.pickers),
                                   StaffingWords::figureForTarget(figures.policy, settings)},
                                  tr("Shown")});
    sweepCharts_.at(1 - indexOf(shown->kind))->setMark(std::nullopt);
    showBacklog();
    if (isFirst) { // The floor is empty at the start of the day.
        clock_.seek(shown->day().arrivals[shown->day().arrivals.size() / 3]);
        clock_.setPlaying(isVisible());
    }
}

void StaffingPage::showAgainstTarget(const Pair<ShiftFigures>& figures, const Settings& settings) {
    if (const std::optional<std::size_t> late = figures.policy.lateOrders) {
        responseTile_->setTitle(tr("Late orders"),
                                tr("Those that are picked after their cut-off, on the day that is shown."));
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
                            tr("From an order's arrival until its cart is back, on the day that is shown."));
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
    const Seconds start = std::floor(std::min(shown_->day().arrivals.front(),
                                              Roster(shown_->staffing->setup().settings()).start()) /
                                     oneHour) *
                          oneHour;
    const Seconds end =
        std::max(shown_->shifts.baseline.figures.lastDone, shown_->shifts.policy.figures.lastDone);
    std::vector<LineChart::Line> lines{{tr("Today"), &Colours::baseline, {}},
                                       {tr("After"), &Colours::policy, {}}};
    for (int sample = 0; sample <= samples; ++sample) {
        const Seconds time = interpolate(start, end, static_cast<double>(sample) / samples);
        for (const ComparedRun comparedRun : bothRuns) {
            lines[indexOf(comparedRun)].points.append(
                {time / oneHour,
                 static_cast<double>(shown_->shifts[comparedRun].backlogAt(time, shown_->day()))});
        }
    }
    backlog_->setLines(lines, {.xStart = start / oneHour, .xEnd = end / oneHour});
    clock_.setSpan(start, end, 60, StaffingWords::timeOfDay);
}

void StaffingPage::showTime() {
    for (const ComparedRun comparedRun : bothRuns) {
        captions_[comparedRun]->setText(
            tr("%1 in the queue")
                .arg(Format::count(shown_->shifts[comparedRun].backlogAt(clock_.time(), shown_->day()))));
    }
    backlog_->setCursorAt(clock_.time() / oneHour, StaffingWords::timeOfDay(clock_.time()));
}

} // namespace reslot::ui
