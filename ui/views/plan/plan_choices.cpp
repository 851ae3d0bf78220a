#include "ui/views/plan/plan_choices.h"

#include "core/io/files/files.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/theme/spacing.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/kit/widgets/list_table.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>

namespace reslot::ui {

PlanChoices::PlanChoices(PlanBoard& board, QWidget* parent)
    : Card(parent), board_(board), model_(board), split_(plainLabel()),
      table_(listTable(model_, PlanTable::NameColumn,
                       {{PlanTable::NetColumn, "−000 (−000 to −000)"},
                        {PlanTable::SavedColumn, "−000.0 %"},
                        {PlanTable::InSampleColumn, tr("In sample")},
                        {PlanTable::WalkingColumn, "000.0 km"},
                        {PlanTable::MovedColumn, "00,000"}})),
      more_(new QPushButton), add_(new QPushButton(tr("Add your own plan…"))),
      stop_(new QPushButton(tr("Stop"))), save_(new QPushButton(tr("Save plan…"))),
      sheet_(new QPushButton(tr("Move sheet"))), left_(new QComboBox), right_(new QComboBox),
      play_(new QPushButton(iconNamed("play-fill"), tr("Play"))) {
    split_->setWordWrap(true);
    split_->setForegroundRole(QPalette::PlaceholderText);
    table_->setObjectName("planList");
    table_->setAccessibleName(tr("Plans"));
    table_->setSizeAdjustPolicy(QAbstractScrollArea::AdjustToContents);
    table_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    table_->setMinimumHeight(table_->horizontalHeader()->sizeHint().height() +
                             9 * table_->verticalHeader()->defaultSectionSize() / 2);
    stop_->setObjectName("stopPlans");
    stop_->setToolTip(plainToolTip(tr("The optimiser keeps the best plan that it has so far.")));
    save_->setToolTip(plainToolTip(tr("Save the plan that is shown as a list of SKUs and locations.")));
    play_->setObjectName("playPlans");
    play_->setToolTip(plainToolTip(tr("Watch the later orders being picked under these two plans.")));
    left_->setObjectName("leftPlan");
    left_->setAccessibleName(tr("Plan on the left floor"));
    right_->setAccessibleName(tr("Plan on the right floor"));

    sheet_->setObjectName("sheetOfPlan");
    sheet_->setToolTip(plainToolTip(tr("The moves that lead to the plan that is shown.")));
    connect(sheet_, &QPushButton::clicked, this, &PlanChoices::sheetRequested);
    auto* bottom = new QHBoxLayout;
    for (QComboBox* box : {left_, right_}) {
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        bottom->addWidget(box, 1);
        bottom->addWidget(box == left_ ? static_cast<QWidget*>(new QLabel(tr("against"))) : play_);
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 8, 8, 8);
    column->setSpacing(spacing::tight);
    column->addWidget(split_);
    column->addWidget(table_, 1);
    column->addWidget(barOf({more_, add_, new QWidget, stop_, save_, sheet_}, 2));
    more_->setObjectName("moreMethods");
    more_->setCheckable(true);
    add_->setObjectName("addOwnPlan");
    add_->setToolTip(plainToolTip(
        tr("Compare a list of SKUs and locations that was made elsewhere, on the same later orders.")));
    connect(more_, &QPushButton::toggled, this, &PlanChoices::foldMethods);
    connect(add_, &QPushButton::clicked, this, &PlanChoices::ownPlanRequested);
    connect(&board, &PlanBoard::rowsChanged, this, &PlanChoices::foldMethods);
    connect(&board, &PlanBoard::entryChanged, this, &PlanChoices::foldMethods);
    column->addLayout(bottom);

    for (const auto signal : {&PlanBoard::reset, &PlanBoard::busyChanged, &PlanBoard::shownChanged}) {
        connect(&board, signal, this, &PlanChoices::showState);
    }
    connect(&board, &PlanBoard::entryChanged, this, [this](int row) {
        if (board_.entries()[row].result) {
            showState();
        }
    });
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& index) { board_.show(std::max(index.row(), 0)); });
    connect(stop_, &QPushButton::clicked, &board, &PlanBoard::stop);
    connect(save_, &QPushButton::clicked, this, &PlanChoices::saveRequested);
    connect(play_, &QPushButton::clicked, this,
            [this] { Q_EMIT playRequested(left_->currentData().toInt(), right_->currentData().toInt()); });
    showState();
}

void PlanChoices::showState() {
    const PlanComparison* comparison = board_.comparison();
    split_->setText(
        comparison == nullptr
            ? QString()
            : tr("Made from the first %1 orders, and measured on the next %2. "
                 "Net hours are for %3, after the work of moving. The other figures leave that work out.")
                  .arg(Format::count(comparison->cut()), Format::count(comparison->orders().later.size()),
                       toQt(Horizon::of(comparison->setup()).inWords())));
    stop_->setVisible(board_.isBusy());
    save_->setVisible(!board_.isBusy());
    save_->setEnabled(board_.entries()[board_.shownRow()].result.has_value());
    sheet_->setVisible(!board_.isBusy());
    sheet_->setEnabled(save_->isEnabled());
    add_->setEnabled(comparison != nullptr);
    foldMethods();
    table_->selectRow(board_.shownRow());
    listFinishedPlans();
}

void PlanChoices::foldMethods() {
    int folded = 0;
    for (int row = 0; row < std::ssize(board_.entries()); ++row) {
        const PlanEntry& entry = board_.entries()[row];
        const bool isInUse = entry.isWanted || entry.result;
        table_->setRowHidden(row, !isInUse && !more_->isChecked());
        folded += isInUse ? 0 : 1;
    }
    more_->setText(more_->isChecked() ? tr("Fewer methods")
                                      : tr("%1 more methods").arg(Format::count(folded)));
    more_->setVisible(folded > 0);
}

/// The right-hand choice follows the plan that is shown.
void PlanChoices::listFinishedPlans() {
    const QVariant left = left_->currentData();
    for (QComboBox* box : {left_, right_}) {
        box->clear();
        for (int row = 0; row < std::ssize(board_.entries()); ++row) {
            if (board_.entries()[row].result && board_.entries()[row].isWanted) {
                box->addItem(board_.nameOf(row), row);
            }
        }
        box->setCurrentIndex(std::max(box->findData(box == left_ ? left : QVariant(board_.shownRow())), 0));
    }
    play_->setEnabled(left_->count() > 0);
}

} // namespace reslot::ui
