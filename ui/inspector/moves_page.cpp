#include "ui/inspector/moves_page.h"

#include "ui/theme/format.h"

#include <QHeaderView>
#include <QLabel>
#include <QTableView>
#include <QVBoxLayout>

namespace reslot::ui {

MovesPage::MovesPage(const Run& run, Playback& playback, FloorOptions& options, QWidget* parent)
    : QWidget(parent), playback_(playback), options_(options), table_(new QTableView), reason_(plainLabel()) {
    table_->setObjectName("moveList");
    table_->setAccessibleName(tr("Moves"));
    table_->setModel(&moves_);
    table_->setFont(scaled(font(), 0.92));
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setTabKeyNavigation(false);
    table_->setShowGrid(false);
    table_->setWordWrap(false);
    table_->setAlternatingRowColors(true);
    table_->setFrameShape(QFrame::NoFrame);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setMinimumSectionSize(1);
    table_->verticalHeader()->setDefaultSectionSize(table_->fontMetrics().height() + 5);
    QHeaderView* header = table_->horizontalHeader();
    header->setHighlightSections(false);
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setDefaultSectionSize(table_->fontMetrics().horizontalAdvance("00-00-R0") + 14);
    header->resizeSection(MoveTable::WaveColumn, table_->fontMetrics().horizontalAdvance("00,000") + 10);
    header->setSectionResizeMode(MoveTable::SkuColumn, QHeaderView::Stretch);
    reason_->setObjectName("reason");
    reason_->setWordWrap(true);
    reason_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    reason_->setContentsMargins(8, 6, 8, 6);
    reason_->setAutoFillBackground(true);
    reason_->setBackgroundRole(QPalette::AlternateBase);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(table_, 1);
    column->addWidget(reason_);

    connect(&playback, &Playback::restarted, this, [this, &run] { moves_.setTrace(run.trace()); });
    connect(&run, &Run::grew, &moves_, &MoveTable::catchUp);
    connect(&run, &Run::runningChanged, this, &MovesPage::showSelection);
    connect(&playback, &Playback::waveChanged, this, &MovesPage::followPlayhead);
    connect(&options, &FloorOptions::selectionChanged, this, &MovesPage::showSelection);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& rows) {
                if (!rows.isEmpty() &&
                    options_.selection().move != static_cast<std::size_t>(rows.front().top())) {
                    playback_.seekMove(rows.front().top());
                }
            });
    showSelection();
}

void MovesPage::showSelection() {
    const std::optional<std::size_t> move = options_.selection().move;
    reason_->setForegroundRole(move ? QPalette::WindowText : QPalette::PlaceholderText);
    if (move) {
        table_->selectRow(static_cast<int>(*move));
        reason_->setText(reasonFor(playback_.trace().moves()[*move], playback_.setup()));
    } else {
        table_->clearSelection();
        const bool none = playback_.isReady() && playback_.trace().isComplete() && moves_.rowCount() == 0;
        reason_->setText(none ? tr("Nothing was moved in this run.")
                              : tr("Click a move to see it and read why it was made."));
    }
}

void MovesPage::followPlayhead() {
    // The list holds still while the user is reading it, and when it would only be a blur.
    if (!options_.selection().move && !table_->underMouse() && !playback_.isTimeLapse() &&
        moves_.rowCount() > 0) {
        const int row = std::min(static_cast<int>(playback_.trace().movesBefore(playback_.wave())),
                                 moves_.rowCount() - 1);
        table_->scrollTo(moves_.index(row, 0), QAbstractItemView::PositionAtTop);
    }
}

} // namespace reslot::ui
