#include "ui/views/plan/objectives_panel.h"

#include "core/io/files/files.h"
#include "core/methods/slotting/slotting_methods.h"
#include "ui/kit/charts/line_chart.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/kit/widgets/text_grid.h"

#include <QComboBox>

namespace reslot::ui {
namespace {

constexpr std::array<std::pair<Objective, Objective>, 3> objectivePairs{
    {{Objective::Frequency, Objective::Correlation},
     {Objective::Frequency, Objective::Volume},
     {Objective::Correlation, Objective::Volume}}};

} // namespace

ObjectivesPanel::ObjectivesPanel(const PlanBoard& board, QWidget* parent)
    : QWidget(parent), board_(board), convergence_(new LineChart(tr("Progress"), tr("Seconds"), tr("Score"))),
      tradeOff_(new LineChart(tr("Trade-off"), {}, {})), pair_(new QComboBox),
      table_(new TextGrid(tr("Objectives and their conflicts"))) {
    convergence_->setObjectName("objectiveConvergence");
    convergence_->setRemark(tr("lower is better"));
    tradeOff_->setRemark(tr("lower is better"));
    setToolTip(plainToolTip(
        tr("Another way to judge a plan, without walking the orders. Its score adds up three things, by the "
           "weights in the settings: "
           "how far the best sellers are from the depot (frequency), how far apart SKUs stand that sell "
           "together (correlation), and how badly the slots are filled (volume). "
           "Two of them conflict where a plan that is better in one tends to be worse in the other. GA is a "
           "genetic algorithm, PSO a particle swarm, and IGPSO the published hybrid of the two.")));
    tradeOff_->setObjectName("tradeOff");
    pair_->setAccessibleName(tr("Objectives to trade"));
    pair_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    for (const auto& [from, to] : objectivePairs) {
        pair_->addItem(tr("%1 against %2").arg(nameOf(from), nameOf(to).toLower()));
    }
    fill(*this, {rowOf({convergence_, columnOf({tradeOff_, pair_}, 0), cardOf({table_}, 0)})}, 0);
    connect(&board, &PlanBoard::reset, this, &ObjectivesPanel::follow);
    connect(pair_, &QComboBox::currentIndexChanged, this, &ObjectivesPanel::startTradeOff);
}

QString ObjectivesPanel::nameOf(Objective objective) {
    return std::array{tr("Frequency"), tr("Correlation"), tr("Volume")}.at(indexOf(objective));
}

void ObjectivesPanel::showEvent(QShowEvent* /*event*/) {
    follow();
}

void ObjectivesPanel::follow() {
    if (comparison_ == board_.sharedComparison()) {
        return;
    }
    methodsJob_.cancel();
    tradeOffJob_.cancel();
    setPending(0);
    comparison_ = isVisible() ? board_.sharedComparison() : nullptr;
    startMethods();
    startTradeOff();
}

void ObjectivesPanel::stop() {
    methodsJob_.cancel();
    tradeOffJob_.cancel();
    setPending(0);
    if (plans_.size() < objectiveMethods.size()) {
        showTable();
    }
}

void ObjectivesPanel::startAgain() {
    comparison_.reset();
    follow();
}

void ObjectivesPanel::setPending(int jobs) {
    const bool wasBusy = std::exchange(pending_, jobs) > 0;
    if (isBusy()) {
        // The trade-off counts as one more.
        Q_EMIT progressed(tr("Weighing objectives"), static_cast<int>(plans_.size()),
                          static_cast<int>(objectiveMethods.size()) + 1);
    } else if (wasBusy) {
        Q_EMIT idle();
    }
}

void ObjectivesPanel::start(BackgroundJob& job, int bit,
                            const std::function<void(const BackgroundJob::Context&, const PlanComparison&,
                                                     const SlotObjectives&)>& work) {
    if (!comparison_) {
        return;
    }
    setPending(pending_ | bit);
    job.start(
        [this, bit, work, comparison = comparison_](const BackgroundJob::Context& context) {
            const SlottingProblem problem = comparison->problemWithoutSizes(context.stop());
            problem.requireRoom();
            work(context, *comparison, SlotObjectives(problem));
            context.post([this, bit] { setPending(pending_ & ~bit); });
        },
        [this, bit](const std::exception& error) {
            setPending(pending_ & ~bit);
            table_->setRows({});
            Q_EMIT failed(toQt(error.what()));
        });
}

void ObjectivesPanel::startMethods() {
    plans_.clear();
    conflicts_.reset();
    convergence_->setLines({}, 1);
    table_->setRows({{tr("Making %1 plans…").arg(Format::count(objectiveMethods.size()))}});
    start(methodsJob_, 1,
          [this](const BackgroundJob::Context& context, const PlanComparison& comparison,
                 const SlotObjectives& objectives) {
              context.post([this, matrix = sampleConflicts(comparison.problemWithoutSizes(context.stop()),
                                                           objectives)] { conflicts_ = matrix; });
              for (const Slotting method : objectiveMethods) {
                  context.post(
                      [this, plan = planForObjectives(method, comparison, objectives, context.stop())] {
                          plans_.push_back(plan);
                          showTable();
                          setPending(pending_);
                      });
              }
          });
}

void ObjectivesPanel::startTradeOff() {
    start(tradeOffJob_, 2,
          [this, pair = objectivePairs.at(pair_->currentIndex())](const BackgroundJob::Context& context,
                                                                  const PlanComparison& comparison,
                                                                  const SlotObjectives& objectives) {
              context.post(
                  [this, pair,
                   points = tradeOff(comparison.problemWithoutSizes(context.stop()), objectives, pair.first,
                                     pair.second)] { showTradeOff(points, pair.first, pair.second); });
          });
}

void ObjectivesPanel::showTable() {
    constexpr std::array colours{&Colours::policy, &Colours::amber, &Colours::selection, &Colours::baseline};
    std::vector<LineChart::Line> lines;
    QList<QStringList> rows{{{}, tr("Score"), tr("Walking saved")}};
    Seconds longest = 0.01;
    for (const auto& [scored, values] : plans_) {
        const QString name = scored.method == Slotting::Search
                                 ? tr("Optimised by score")
                                 : toQt(setting::method.keyOf(scored.method.value())).toUpper();
        LineChart::Line line{name, colours.at(lines.size()), {}};
        for (const auto& [seconds, value] : scored.made.objectiveCurve) {
            line.points.append({seconds.value(), value});
        }
        lines.push_back(line);
        longest = std::max(longest, scored.took);
        rows.append({name, Format::number(values.weighted(weightsFrom(comparison_->setup().settings())), 1),
                     Format::percent(percentSaved(scored.work.later.distance,
                                                  comparison_->today().work.later.distance))});
    }
    convergence_->setLines(lines, {.xEnd = longest.value(), .includesZero = false});
    if (plans_.size() < objectiveMethods.size()) {
        rows.append({isBusy() ? tr("Making the others…") : tr("Stopped. F5 starts again."), {}});
    }
    if (conflicts_) {
        rows.append({tr("Conflicts, from 0 (none) to 1")});
        for (const auto& [one, other] : objectivePairs) {
            rows.append({tr("%1, %2").arg(nameOf(one), nameOf(other).toLower()),
                         {},
                         Format::number(conflicts_->at(indexOf(one))[other], 2)});
        }
    }
    table_->setRows(rows);
}

void ObjectivesPanel::showTradeOff(const std::vector<PerObjective>& points, Objective from, Objective to) {
    LineChart::Line line{.name = tr("Plans as the weight shifts"), .points = {}, .hasDots = true};
    for (const PerObjective& point : points) {
        line.points.append({point[from], point[to]});
    }
    const auto [least, most] = std::ranges::minmax(line.points, {}, &QPointF::x);
    const double margin = 0.05 * (most.x() - least.x()) + 0.01;
    tradeOff_->setAxisTitles(nameOf(from), nameOf(to));
    tradeOff_->setLines({line},
                        {.xStart = least.x() - margin, .xEnd = most.x() + margin, .includesZero = false});
}

} // namespace reslot::ui
