#include "ui/views/floor/comparison_dialog.h"

#include "core/io/files/files.h"
#include "core/simulation/waves/simulation.h"
#include "ui/kit/charts/stacked_bars.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/kit/widgets/text_grid.h"
#include "ui/parts/results/hour_words.h"
#include "ui/views/floor/side_by_side.h"

#include <QTabWidget>
#include <QVBoxLayout>

namespace reslot::ui {

ComparisonDialog::ComparisonDialog(const Project& project, QWidget* parent)
    : QDialog(parent), verdict_(paragraphLabel("comparisonVerdict", TextStyle::Lead)),
      table_(new TextGrid(tr("Scenarios"))), bars_(new StackedBars(tr("Hours of work"))),
      floors_(new SideBySide) {
    setWindowTitle(tr("Compare scenarios"));
    resize(1040, 640);
    verdict_->setText(tr("Simulating each scenario…"));
    table_->setObjectName("comparisonTable");
    table_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* tabs = new QTabWidget;
    tabs->setObjectName("comparisonTabs");
    tabs->setAccessibleName(tr("Hours or floors"));
    tabs->setDocumentMode(true);
    tabs->addTab(split(Qt::Vertical, cardOf({table_}, 0), bars_, fontMetrics().height() * 12), tr("Hours"));
    tabs->addTab(floors_, tr("Play two side by side"));
    auto* column = new QVBoxLayout(this);
    column->addWidget(verdict_);
    column->addWidget(tabs, 1);
    const auto work = [this, project](const BackgroundJob::Context& context) {
        std::vector<std::shared_ptr<const Setup>> setups;
        std::vector<Trace> traces;
        traces.reserve(project.entries.size());
        for (const ProjectEntry& entry : project.entries) {
            traces.push_back(
                simulate(setups.emplace_back(prepare(entry.scenario, context.stop())), context.stop()));
        }
        context.post(
            [this, setups, comparison = ScenarioComparison(traces), differences = differencesIn(project)] {
                showComparison(comparison, differences);
                floors_->offer(setups);
                isBusy_ = false;
            });
    };
    job_.start(work, [this](const std::exception& error) {
        verdict_->setText(toQt(error.what()));
        isBusy_ = false;
    });
}

bool ComparisonDialog::isBusy() const {
    return isBusy_ || floors_->isBusy();
}

void ComparisonDialog::showComparison(const ScenarioComparison& comparison,
                                      const std::vector<Difference>& differences) {
    using Column = ScenarioComparison::Column;
    const std::vector<Column>& columns = comparison.columns();
    const Column& first = columns.front();
    QList<QStringList> rows;
    const auto addRow = [&](const QString& label, const std::function<QString(const Column&)>& textOf) {
        std::ranges::transform(columns, std::back_inserter(rows.emplace_back(QStringList{label})), textOf);
    };
    const auto withSign = [](double hours) { return (hours >= 0.05 ? "+" : "") + Format::number(hours, 1); };
    addRow({}, [](const Column& one) { return toQt(one.name); });
    addRow(tr("Work, in hours"),
           [](const Column& one) { return Format::number(one.time.total() / oneHour, 1); });
    addRow(tr("Against the first"), [&](const Column& one) {
        return &one == &first
                   ? QString()
                   : withSign(one.hoursMore.mean) + " ± " + Format::number(one.hoursMore.margin, 1);
    });
    addRow(tr("Orders"), [](const Column& one) { return Format::count(one.orders); });
    TimeByTask all;
    std::vector<std::pair<QString, TimeByTask>> times;
    for (const Column& one : columns) {
        all = all + times.emplace_back(toQt(one.name), one.time).second;
    }
    rows.append(QStringList{tr("Hours by task")});
    for (const HourWords::Task& task : HourWords::tasksIn(all)) {
        addRow(task.name, [&](const Column& one) {
            const QString hours = Format::number(one.time.*task.time / oneHour, 1);
            return &one == &first || !one.hasOrdersOfFirst
                       ? hours
                       : tr("%1 (%2)").arg(hours,
                                           withSign((one.time.*task.time - first.time.*task.time) / oneHour));
        });
    }
    rows.append(QStringList{differences.empty() ? tr("No setting differs") : tr("What differs")});
    for (const Difference& difference : differences) {
        std::ranges::transform(difference.values,
                               std::back_inserter(rows.emplace_back(QStringList{toQt(difference.label)})),
                               toQt);
    }
    table_->setRows(rows);
    verdict_->setText(toQt(comparison.verdict()));
    HourWords::showAsBars(times, *bars_);
}

} // namespace reslot::ui
