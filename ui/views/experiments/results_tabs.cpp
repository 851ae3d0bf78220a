#include "ui/views/experiments/results_tabs.h"

#include "core/io/files/files.h"
#include "core/project/experiments/verdict.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/kit/widgets/list_table.h"
#include "ui/kit/widgets/text_grid.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>

namespace reslot::ui {
namespace {

constexpr int sortRole = Qt::UserRole + 1;

QStringList levelsOf(const Factor& factor) {
    QStringList labels;
    for (std::size_t level = 0; level < factor.levels.size(); ++level) {
        labels.append(toQt(factor.labelOf(level)));
    }
    return labels;
}

} // namespace

ResultsTabs::ResultsTabs(QWidget* parent)
    : QTabWidget(parent), measure_(new QComboBox), pair_(new QComboBox),
      differences_(new QCheckBox(tr("Differences"))), interaction_(addChart(EffectChart::Form::Lines)),
      heat_(addChart(EffectChart::Form::Heat)), anova_(new TextGrid(tr("Analysis of variance"))) {
    setDocumentMode(true);
    measure_->setAccessibleName(tr("Figure"));
    pair_->setAccessibleName(tr("Pair of settings"));
    heat_->setObjectName("heatMap");
    anova_->setObjectName("anova");
    anova_->horizontalHeader()->setMinimumSectionSize(15 * fontMetrics().horizontalAdvance(u'0'));
    std::generate_n(std::back_inserter(effects_), Experiment::mostFactors,
                    [this] { return addChart(EffectChart::Form::Lines); });
    auto* table = new QTableView;
    table->setModel(&runs_);
    makeCompact(*table);
    table->setObjectName("runList");
    table->setAccessibleName(tr("Runs"));
    table->setToolTip(tr("Double-click a run to watch it."));
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table->horizontalHeader()->setResizeContentsPrecision(20);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    runs_.setSortRole(sortRole);
    table->setSortingEnabled(true);
    table->sortByColumn(0, Qt::AscendingOrder);
    addTab(rowOf({effects_.begin(), effects_.end()}), tr("Effects"));
    addTab(interaction_, tr("Interaction"));
    addTab(heat_, tr("Heat map"));
    addTab(cardOf({anova_}, 0), tr("ANOVA"));
    addTab(cardOf({table}, 0), tr("Runs"));

    auto* corner = new QWidget;
    auto* row = new QHBoxLayout(corner);
    row->setContentsMargins(0, 0, 0, 2);
    differences_->setObjectName("showDifferences");
    differences_->setChecked(true);
    differences_->setToolTip(
        plainToolTip(tr("Show each point less the first, on the same orders. Without it the charts show the "
                        "means, whose bars include the luck of the orders.")));
    connect(differences_, &QCheckBox::toggled, this, &ResultsTabs::refresh);
    row->addWidget(differences_);
    for (QComboBox* box : {pair_, measure_}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(box == pair_ ? 19 : 13);
        row->addWidget(box);
        connect(box, &QComboBox::activated, this, &ResultsTabs::refresh);
    }
    setCornerWidget(corner);
    connect(this, &QTabWidget::currentChanged, this, &ResultsTabs::refresh);
    connect(table, &QTableView::activated, this, [this](const QModelIndex& index) {
        Q_EMIT runChosen(index.siblingAtColumn(0).data(sortRole).toULongLong() - 1);
    });
    setExperiment(nullptr);
}

EffectChart* ResultsTabs::addChart(EffectChart::Form form) const {
    auto* chart = new EffectChart(form);
    connect(chart, &EffectChart::runChosen, this, &ResultsTabs::runChosen);
    return chart;
}

void ResultsTabs::setExperiment(const Experiment* experiment) {
    experiment_ = experiment;
    setVisible(experiment != nullptr);
    runs_.clear();
    measure_->clear();
    pair_->clear();
    Q_EMIT verdictChanged({});
    if (experiment == nullptr) {
        return;
    }
    isListed_.assign(experiment->runCount(), false);
    QStringList header{tr("Run")};
    for (std::size_t factor = 0; factor < experiment->factors.size(); ++factor) {
        header.append(translated(experiment->factors[factor].setting->label));
        for (std::size_t earlier = 0; earlier < factor; ++earlier) {
            pair_->addItem(header[static_cast<qsizetype>(earlier) + 1] + " × " + header.back(),
                           QPoint(static_cast<int>(earlier), static_cast<int>(factor)));
        }
    }
    header.append(tr("Replication"));
    for (const Measure& measure : experiment->kind->measures) {
        measure_->addItem(header.emplace_back(titleOf(measure.label, measure.unit)));
    }
    runs_.setHorizontalHeaderLabels(header);
    setTabEnabled(1, pair_->count() > 0);
    setTabEnabled(2, pair_->count() > 0);
    refresh();
}

void ResultsTabs::refresh() {
    if (experiment_ == nullptr || measure_->count() == 0) {
        return;
    }
    const QString verdict = toQt(verdictOn(*experiment_, measure_->currentIndex()));
    const bool hasBars = currentIndex() < 2 && experiment_->replications > 1 && !verdict.isEmpty();
    const QString onBars =
        differences_->isChecked()
            ? tr("Each point is its difference from the first, on the same orders. A bar that does not reach "
                 "0 is unlikely to be chance.")
            : tr("A bar spans where the mean would lie, 19 times in 20, with other orders of the same kind.");
    Q_EMIT verdictChanged(hasBars ? verdict + ' ' + onBars : verdict);
    differences_->setEnabled(currentIndex() < 2);
    pair_->setEnabled(currentIndex() == 1 || currentIndex() == 2);
    std::invoke(std::array{&ResultsTabs::showEffects, &ResultsTabs::showPair, &ResultsTabs::showPair,
                           &ResultsTabs::showAnova, &ResultsTabs::listNewRuns}
                    .at(currentIndex()),
                this);
}

/// The last of the factors goes along the x axis.
EffectChart::Data ResultsTabs::dataFor(std::span<const std::size_t> factors, bool withMargins) const {
    const Factor& along = experiment_->factors[factors.back()];
    const Factor& series = experiment_->factors[factors.front()];
    EffectChart::Data chart{titleOf(along.setting->label, along.setting->unit),
                            levelsOf(along),
                            factors.size() > 1 ? titleOf(series.setting->label, series.setting->unit)
                                               : QString(),
                            factors.size() > 1 ? levelsOf(series) : QStringList(),
                            measure_->currentText(),
                            effectsOf(*experiment_, measure_->currentIndex(), factors)};
    if (withMargins && differences_->isChecked()) {
        const Effect first = chart.effects.front();
        chart.valueTitle = tr("Difference: %1").arg(chart.valueTitle);
        std::ranges::for_each(chart.effects,
                              [&first](Effect& effect) { effect.estimate = effect.differenceFrom(first); });
    }
    std::vector<double> ends;
    for (const Effect& effect : chart.effects) {
        for (const double sign : {-1, 1}) {
            if (effect.runs > 0) {
                ends.push_back(effect.estimate.mean + (withMargins ? sign * effect.estimate.margin : 0));
            }
        }
    }
    chart.low = ends.empty() ? 0 : std::ranges::min(ends);
    chart.high = ends.empty() ? 1 : std::ranges::max(ends);
    return chart;
}

void ResultsTabs::showEffects() {
    std::vector<EffectChart::Data> all;
    for (std::size_t factor = 0; factor < experiment_->factors.size(); ++factor) {
        all.push_back(dataFor(std::array{factor}, true));
    }
    const double low = std::ranges::min_element(all, {}, &EffectChart::Data::low)->low;
    const double high = std::ranges::max_element(all, {}, &EffectChart::Data::high)->high;
    for (std::size_t chart = 0; chart < effects_.size(); ++chart) {
        effects_[chart]->setVisible(chart < all.size());
        if (chart < all.size()) {
            all[chart].low = low;
            all[chart].high = high;
            effects_[chart]->setData(all[chart]);
        }
    }
}

void ResultsTabs::showPair() {
    if (pair_->count() > 0) {
        const QPoint chosen = pair_->currentData().toPoint();
        const std::array factors{static_cast<std::size_t>(chosen.y()), static_cast<std::size_t>(chosen.x())};
        interaction_->setData(dataFor(factors, true));
        heat_->setData(dataFor(factors, false));
    }
}

void ResultsTabs::showAnova() {
    constexpr double smallestShown = 0.0001;
    QList<QStringList> rows{{tr("Source"), tr("Sum of squares"), tr("Degrees of freedom"), tr("F"), tr("p")}};
    for (const AnovaRow& row : anovaOf(*experiment_, measure_->currentIndex())) {
        const double p = row.p.value_or(0);
        rows.append({toQt(row.source), Format::number(row.sumOfSquares, 3), Format::count(row.freedom),
                     row.f ? Format::number(*row.f, 2) : QString(),
                     row.p ? (p < smallestShown ? "< " : "") + Format::number(std::max(p, smallestShown), 4)
                           : QString()});
    }
    if (rows.size() == 1) {
        rows.append(QStringList{tr("It needs one whole replication.")});
    }
    anova_->setRows(rows);
}

void ResultsTabs::listNewRuns() {
    const int before = runs_.rowCount();
    for (const auto& [run, values] : experiment_->results) {
        if (isListed_[run]) {
            continue;
        }
        isListed_[run] = true;
        QList<QStandardItem*> row;
        const auto add = [&row](const QString& text, double order) {
            QStandardItem* item = row.emplace_back(new QStandardItem(text));
            item->setData(order, sortRole);
            item->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
        };
        add(Format::count(run + 1), static_cast<double>(run + 1));
        for (std::size_t factor = 0; factor < experiment_->factors.size(); ++factor) {
            add(toQt(experiment_->factors[factor].labelOf(experiment_->levelOf(run, factor))),
                static_cast<double>(experiment_->levelOf(run, factor)));
        }
        add(Format::count(experiment_->replicationOf(run) + 1),
            static_cast<double>(experiment_->replicationOf(run)));
        std::ranges::for_each(values, [&](double value) {
            add(Format::number(value, value == std::round(value) ? 0 : 2), value);
        });
        runs_.appendRow(row);
    }
    if (const QHeaderView* header = findChild<QTableView*>("runList")->horizontalHeader();
        runs_.rowCount() > before) {
        runs_.sort(header->sortIndicatorSection(), header->sortIndicatorOrder());
    }
}

} // namespace reslot::ui
