#include "ui/parts/results/comparison_dialog.h"

#include "core/io/files/files.h"
#include "core/model/run_settings.h"
#include "core/simulation/waves/simulation.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/list_table.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QVBoxLayout>

namespace reslot::ui {

ComparisonDialog::ComparisonDialog(Document& document, QWidget* parent)
    : QDialog(parent), document_(document) {
    setWindowTitle(tr("Compare scenarios"));
    resize(820, 300);
    showProject();
    QTableView* table = listTable(rows_, 0, {});
    table->setAccessibleName(tr("Scenarios"));
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    // Copies differ only at the end of their names.
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter |
                                                   Qt::Alignment::fromInt(Qt::TextWordWrap));
    table->horizontalHeader()->setMinimumHeight(fontMetrics().height() * 5 / 2);
    QLabel* trouble = plainLabel();
    trouble->setWordWrap(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    auto* column = new QVBoxLayout(this);
    column->addWidget(table);
    column->addWidget(trouble);
    column->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&document, &Document::projectChanged, this, &ComparisonDialog::showProject);

    const auto work = [this, project = document.project()](const BackgroundJob::Context& context) {
        for (const ProjectEntry& entry : project.entries) {
            if (!entry.run) {
                const RunRecord run{totalsOf(*prepare(entry.scenario, context.stop()), context.stop())};
                context.post([this, scenario = entry.scenario, run] { document_.keepRun(scenario, run); });
            }
        }
    };
    job_.start(work, [trouble](const std::exception& error) { trouble->setText(toQt(error.what())); });
}

void ComparisonDialog::showProject() {
    const Project& project = document_.project();
    QStringList names{QString()};
    std::vector<QStringList> table{
        {tr("Walking saved")}, {tr("Hours saved, net")}, {tr("Moves")}, {tr("Walking")}, {tr("Work")}};
    const std::size_t resultRows = table.size();
    for (const ProjectEntry& entry : project.entries) {
        names.append(toQt(entry.scenario.name));
        const Pair<Work> work = entry.run.value_or(RunRecord()).work;
        const Labour labour = labourFrom(entry.scenario.settings);
        const Saving saved = savingBetween(work, labour);
        const QString hours = Format::hours(saved.hours().mean);
        const QStringList figures{Format::percent(saved.walkingPercent().mean),
                                  entry.scenario.plans.baseline == entry.scenario.plans.policy
                                      ? hours
                                      : tr("%1 before moving").arg(hours),
                                  Format::count(work.policy.moves), Format::distance(work.policy.distance),
                                  Format::hours(labour.hoursFor(work.policy))};
        for (std::size_t row = 0; row < resultRows; ++row) {
            table[row].append(entry.run ? figures[static_cast<qsizetype>(row)] : tr("running"));
        }
    }
    for (const Difference& difference : differencesIn(project)) {
        std::ranges::transform(difference.values,
                               std::back_inserter(table.emplace_back(QStringList{toQt(difference.label)})),
                               toQt);
    }
    rows_.setRowCount(0);
    rows_.setHorizontalHeaderLabels(names);
    for (const QStringList& texts : table) {
        QList<QStandardItem*> items;
        for (const QString& text : texts) {
            items.append(new QStandardItem(text));
            items.back()->setFont(styled(font(), std::cmp_less(rows_.rowCount(), resultRows)
                                                     ? TextStyle::SmallHeading
                                                     : TextStyle::Small));
        }
        rows_.appendRow(items);
    }
}

} // namespace reslot::ui
