#include "ui/views/plan/groups_card.h"

#include "core/io/files/files.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/elided_label.h"
#include "ui/kit/widgets/list_table.h"

#include <QGridLayout>

#include <set>

namespace reslot::ui {

GroupsCard::GroupsCard(const PlanBoard& board, QWidget* parent)
    : Card(parent), board_(board), rows_(0, 3), remark_(ElidedLabel::faint()) {
    rows_.setHorizontalHeaderLabels({tr("SKUs"), tr("Orders"), tr("Aisles")});
    rows_.horizontalHeaderItem(1)->setToolTip(
        plainToolTip(tr("How many of the earlier orders hold the whole group.")));
    rows_.horizontalHeaderItem(2)->setToolTip(
        plainToolTip(tr("How many aisles the group is spread over in the plan that is shown.")));
    QTableView* table = listTable(rows_, 0, {{1, tr("Orders")}, {2, tr("Aisles")}});
    table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    table->setMinimumHeight(3 * fontMetrics().height());
    table->setObjectName("groupList");
    table->setAccessibleName(tr("Sold together"));
    for (const int column : {1, 2}) {
        rows_.horizontalHeaderItem(column)->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
    }
    auto* title = new ElidedLabel(tr("Sold together"));
    title->setFont(styled(font(), TextStyle::Heading));
    title->setContentsMargins(6, 2, 0, 2);
    remark_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    remark_->setContentsMargins(0, 2, 6, 2);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(4, 4, 4, 4);
    grid->setSpacing(2);
    grid->addWidget(title, 0, 0);
    grid->addWidget(remark_, 0, 1);
    grid->addWidget(table, 1, 0, 1, 2);
    grid->setRowStretch(1, 1);

    connect(&board, &PlanBoard::reset, this, [this] {
        rows_.setRowCount(0);
        remark_->clear();
    });
    connect(&board, &PlanBoard::groupsFound, this, &GroupsCard::listGroups);
    connect(&board, &PlanBoard::shownChanged, this, &GroupsCard::countAisles);
    connect(&board, &PlanBoard::entryChanged, this, &GroupsCard::countAisles);
    connect(table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& rows) {
                if (!rows.isEmpty() && rows.front().top() < std::ssize(board_.groups().groups)) {
                    Q_EMIT chosen(board_.groups().groups[rows.front().top()].itemset.skus);
                }
            });
}

void GroupsCard::listGroups() {
    constexpr std::size_t listedAtMost = 300;
    const Catalog& catalog = board_.comparison()->setup().catalog;
    const std::span<const SkuGroup> groups = board_.groups().groups;
    for (const SkuGroup& group : groups.first(std::min(groups.size(), listedAtMost))) {
        QStringList codes;
        QStringList names;
        for (const SkuId sku : group.itemset.skus) {
            codes.append(toQt(catalog.code(sku)));
            names.append(codes.back() + "  " + toQt(catalog.description(sku)));
        }
        const QList<QStandardItem*> row{new QStandardItem(codes.join(", ")),
                                        new QStandardItem(Format::count(group.itemset.support)),
                                        new QStandardItem};
        row[0]->setToolTip(plainToolTip(names.join(u'\n')));
        row[1]->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
        row[2]->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
        rows_.appendRow(row);
    }
    remark_->setText(groups.empty() ? tr("No SKUs sell together") : tr("Click a group to light it up"));
    countAisles();
}

void GroupsCard::countAisles() {
    for (int row = 0; row < rows_.rowCount(); ++row) {
        const Plan& plan = *board_.entries()[board_.shownRow()].plan();
        const Floor& floor = *board_.comparison()->setup().floor;
        std::set<std::string> aisles;
        for (const SkuId sku : board_.groups().groups[row].itemset.skus) {
            if (plan[sku] != noSlot) {
                aisles.insert(floor.aisleName(floor.aisleOf(floor.laneOf(plan[sku]))));
            }
        }
        rows_.item(row, 2)->setText(Format::count(aisles.size()));
    }
}

} // namespace reslot::ui
