#include "ui/views/warehouse/data/data_page.h"

#include "core/io/files/files.h"
#include "core/scenario/floor_edits.h"
#include "core/scenario/proposal.h"
#include "ui/kit/charts/line_chart.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/elided_label.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/kit/widgets/list_table.h"
#include "ui/kit/widgets/table_saving.h"
#include "ui/kit/widgets/text_grid.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>

namespace reslot::ui {
namespace {

constexpr int columnOfSkus(SkuColumn column) {
    return static_cast<int>(column);
}

} // namespace

DataPage::DataPage(Document& document, QWidget* parent)
    : JobPage(document, parent), totals_(new ElidedLabel), tabs_(new QTabWidget),
      pareto_(new LineChart(tr("Pareto curve"), tr("SKUs, %"), tr("Picks, %"))),
      lines_(new LineChart(tr("Lines per order"), tr("Lines"), tr("Orders"))),
      days_(new LineChart(tr("Over time"), {}, tr("Picks"))),
      hours_(new LineChart(tr("By hour"), tr("Hour of the day"), tr("Picks"))),
      skuWords_(paragraphLabel("skuWords")), pin_(new QPushButton),
      history_(new LineChart(tr("Its picks"), {}, tr("Picks"))), partners_(new TextGrid(tr("Ordered with"))) {
    tabs_->setObjectName("dataTabs");
    tabs_->setDocumentMode(true);
    tabs_->addTab(rowOf({pareto_, lines_, days_, hours_}), tr("Demand"));
    tabs_->addTab(makeSkuTab(), tr("The selected SKU"));
    fill(*this, {split(Qt::Vertical, makeTableCard(), tabs_, 15 * fontMetrics().height())}, 0);
    showSelected();
}

DataPage::~DataPage() {
    deleteChildWidgets(*this);
}

QWidget* DataPage::makeTableCard() {
    using enum SkuColumn;
    shown_.setSourceModel(&skus_);
    shown_.setSortRole(SkuList::sortRole);
    shown_.setFilterKeyColumn(-1);
    shown_.setFilterCaseSensitivity(Qt::CaseInsensitive);
    table_ = listTable(shown_, columnOfSkus(Reason),
                       {{columnOfSkus(Sku), "000000000"},
                        {columnOfSkus(Description), "0000000000000000000000000"},
                        {columnOfSkus(Picks), "0000,000"},
                        {columnOfSkus(UnitsPicked), "0000,000"},
                        {columnOfSkus(Class), "000000"},
                        {columnOfSkus(SkuColumn::Trend), "0000000"},
                        {columnOfSkus(Slot), "A00-000-R0"},
                        {columnOfSkus(ExcessWalk), "00000000000000"},
                        {columnOfSkus(Proposed), "A00-000-R0"}});
    table_->setObjectName("skuList");
    table_->setAccessibleName(tr("SKUs"));
    table_->setSortingEnabled(true);
    table_->sortByColumn(columnOfSkus(Picks), Qt::DescendingOrder);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &DataPage::showSelected);

    auto* filter = new QLineEdit;
    filter->setObjectName("skuFilter");
    filter->setPlaceholderText(tr("Filter by any column"));
    filter->setAccessibleName(filter->placeholderText());
    filter->setClearButtonEnabled(true);
    filter->setFixedWidth(28 * fontMetrics().horizontalAdvance(u'0'));
    connect(filter, &QLineEdit::textChanged, &shown_, &QSortFilterProxyModel::setFilterFixedString);
    auto* worst = new QPushButton(tr("Worst placed first"));
    worst->setObjectName("worstPlaced");
    connect(worst, &QPushButton::clicked, this, [this] {
        table_->sortByColumn(columnOfSkus(ExcessWalk), Qt::DescendingOrder);
        table_->scrollToTop();
    });
    auto* save = new QPushButton(tr("Save the table…"));
    save->setObjectName("saveSkus");
    connect(save, &QPushButton::clicked, this, [this] { askAndSaveNumbers(*this, exportOf(shown_)); });
    return cardOf({barOf({totals_, filter, worst, save}, 0), table_}, 1);
}

QWidget* DataPage::makeSkuTab() {
    pin_->setObjectName("pinSku");
    skuWords_->setAlignment(Qt::AlignTop);
    connect(pin_, &QPushButton::clicked, this, [this] {
        if (const SkuFacts* facts = selected()) {
            document().change(
                withPinToggled(document().scenario().settings, setup_->catalog.code(facts->sku)),
                pin_->text());
        }
    });
    return rowOf({cardOf({skuWords_, pin_}, 0), history_, cardOf({partners_}, 0)});
}

JobPage::Work DataPage::workFor(const Scenario& scenario) {
    return [this, scenario, doing = activity()](const BackgroundJob::Context& context) {
        const std::shared_ptr<const Setup> setup = prepare(withoutPlans(scenario), context.stop());
        const std::vector<SkuFacts> facts = factsOfSkus(*setup);
        context.post([this, setup, facts, table = skuTableOf(facts, nullptr, *setup),
                      profile = profileOf(*setup->orders, facts)] {
            const bool hasSameSkus = std::ranges::equal(facts, facts_, {}, &SkuFacts::sku, &SkuFacts::sku);
            setup_ = setup;
            facts_ = facts;
            skus_.show(table, hasSameSkus);
            showDemand(profile);
            showSelected();
            unveil();
        });
        if (setup->orders->size() < 2) {
            return;
        }
        const std::shared_ptr<const MovePlan> moves =
            document().sheetFor(scenario, context.stop(), [&](const MovePlan& soFar, std::size_t most) {
                reportProgress(context, doing, soFar.sheets.size(), most);
            });
        const Plan proposed = moves->stockAt(moves->chosenBy(scenario.settings)).homes();
        context.post([this, table = skuTableOf(facts, &proposed, *setup)] { skus_.show(table, true); });
    };
}

void DataPage::showHistory(LineChart& chart, const History& history) const {
    const QString start = Format::day(setup_->orders->time(0).value_or(0));
    const std::array titles{tr("Day, from %1").arg(start), tr("Week, from %1").arg(start),
                            tr("Stretch of %1 orders").arg(Format::count(history.stride))};
    chart.setAxisTitles(titles.at(indexOf(history.step)), tr("Picks"));
    chart.setCounts(history.picks, 1);
}

void DataPage::showDemand(const DemandProfile& profile) {
    const Orders& orders = *setup_->orders;
    totals_->setText(tr("%1 SKUs, with %2 picks in %3 orders %4")
                         .arg(Format::count(facts_.size()), Format::count(orders.pickCount()),
                              Format::count(orders.size()), toQt(datesOf({0, orders.size()}, orders))));
    table_->setColumnHidden(columnOfSkus(SkuColumn::Description),
                            std::ranges::all_of(facts_, [this](const SkuFacts& one) {
                                return setup_->catalog.description(one.sku).empty();
                            }));
    LineChart::Line curve;
    for (const auto& [skus, picks] : profile.pareto) {
        curve.points.append({skus, picks});
    }
    pareto_->setLines({curve}, 100);
    const double share = 100.0 *
                         static_cast<double>(std::ranges::count(facts_, PickClass::A, &SkuFacts::pickClass)) /
                         static_cast<double>(facts_.size());
    pareto_->setMark(
        LineChart::Mark{{share, 80}, tr("%1 % make 80 % of the picks").arg(Format::number(share))});
    lines_->setCounts(profile.ordersByLines, 1);
    lines_->setRemark(tr("mean %1").arg(
        Format::number(static_cast<double>(orders.pickCount()) / static_cast<double>(orders.size()), 1)));
    showHistory(*days_, profile.history);
    hours_->setCounts(profile.picksByHour, 0);
    hours_->setVisible(!profile.picksByHour.empty());
}

const SkuFacts* DataPage::selected() const {
    const QModelIndexList rows = table_->selectionModel()->selectedRows();
    const auto row = static_cast<std::size_t>(rows.isEmpty() ? -1 : shown_.mapToSource(rows.front()).row());
    return row < facts_.size() ? &facts_[row] : nullptr;
}

void DataPage::showSelected() {
    const SkuFacts* facts = selected();
    tabs_->setTabEnabled(1, facts != nullptr);
    if (facts == nullptr) {
        return;
    }
    const Catalog& catalog = setup_->catalog;
    const auto nameOf = [&](SkuId sku) {
        return toQt(catalog.code(sku)) + "  " + toQt(catalog.description(sku));
    };
    const auto slotOf = [&](SlotId slot) {
        return slot == noSlot ? QStringLiteral("–") : toQt(setup_->floor->codeOf(slot));
    };
    const QString place =
        facts->slot == noSlot
            ? tr("It has no pick face.")
            : tr("It stands in %1, %2 from the depot.")
                  .arg(slotOf(facts->slot), Format::metres(setup_->floor->distanceFromDepot(facts->slot)));
    skuWords_->setText(nameOf(facts->sku) + "\n\n" +
                       tr("It is number %1 by picks, with %2 picks and %3 units. Its trend is: %4.")
                           .arg(Format::count(facts - facts_.data() + 1), Format::count(facts->picks),
                                Format::count(facts->units), toQt(inWords(facts->trend))) +
                       u'\n' + place);
    pin_->setText(setup_->rules.of(facts->sku).isPinned ? tr("Let it move") : tr("Pin it where it is"));
    const SkuStory story = storyOf(facts->sku, *setup_->orders);
    showHistory(*history_, story.history);
    QList<QStringList> rows{{tr("Ordered with"), tr("Orders"), tr("Slot")}};
    for (const auto& [partner, orders] : story.partners) {
        rows.append(
            {nameOf(partner), Format::count(orders), slotOf(setup_->startingStock.policy.homeOf(partner))});
    }
    partners_->setRows(rows);
    tabs_->setCurrentIndex(1);
}

} // namespace reslot::ui
