#include "ui/views/floor/moves_page.h"

#include "core/io/files/files.h"
#include "core/scenario/comparison_settings.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/list_table.h"

#include <QComboBox>
#include <QLabel>
#include <QTableView>
#include <QVBoxLayout>

namespace reslot::ui {

MovesPage::MovesPage(const Run& run, Playback& playback, FloorOptions& options, QWidget* parent)
    : QWidget(parent), playback_(playback), options_(options),
      table_(listTable(moves_, MoveTable::SkuColumn,
                       {{MoveTable::WaveColumn, "00,000"},
                        {MoveTable::FromColumn, "00-00-R0"},
                        {MoveTable::ToColumn, "00-00-R0"}})),
      reason_(plainLabel()), floors_(new QComboBox) {
    floors_->setObjectName("movesFloor");
    floors_->setAccessibleName(tr("Whose moves"));
    floors_->addItems({tr("On the left floor"), tr("On the right floor")});
    floors_->setCurrentIndex(1);
    floors_->hide();
    table_->setObjectName("moveList");
    table_->setAccessibleName(tr("Moves"));
    reason_->setObjectName("reason");
    reason_->setWordWrap(true);
    reason_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    reason_->setContentsMargins(8, 6, 8, 6);
    reason_->setAutoFillBackground(true);
    reason_->setBackgroundRole(QPalette::AlternateBase);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(floors_);
    column->addWidget(table_, 1);
    column->addWidget(reason_);

    const auto listMoves = [this, &run] {
        moves_.setTrace(run.trace(), bothRuns.at(floors_->currentIndex()));
    };
    connect(&playback, &Playback::restarted, this, [this, listMoves] {
        floors_->setVisible(playback_.setup().scenario.settings[setting::baselinePolicy] != Policy::NoMoves);
        floors_->setCurrentIndex(floors_->isHidden() ? 1 : floors_->currentIndex());
        listMoves();
    });
    connect(floors_, &QComboBox::currentIndexChanged, this, listMoves);
    connect(floors_, &QComboBox::activated, this, [this] { options_.select({}); });
    connect(&run, &Run::grew, &moves_, &MoveTable::catchUp);
    connect(&run, &Run::grew, this, &MovesPage::followPlayhead, Qt::QueuedConnection);
    connect(&run, &Run::runningChanged, this, &MovesPage::showSelection);
    connect(&playback, &Playback::waveChanged, this, &MovesPage::followPlayhead);
    connect(&options, &FloorOptions::selectionChanged, this, &MovesPage::showSelection);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& rows) {
                if (!rows.isEmpty() &&
                    options_.selection().move != static_cast<std::size_t>(rows.front().top())) {
                    playback_.seekMove(rows.front().top(), moves_.comparedRun());
                }
            });
    showSelection();
}

void MovesPage::showSelection() {
    const std::optional<std::size_t> move = options_.selection().move;
    reason_->setForegroundRole(move ? QPalette::WindowText : QPalette::PlaceholderText);
    if (move) {
        floors_->setCurrentIndex(static_cast<int>(options_.selection().comparedRun));
        table_->selectRow(static_cast<int>(*move));
        const Move& made = playback_.trace().moves(moves_.comparedRun())[*move];
        reason_->setText((toQt(playback_.setup().catalog.description(made.sku)) + '\n' +
                          reasonFor(made, playback_.setup()))
                             .trimmed());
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
        const int row = std::min(static_cast<int>(playback_.trace().movesBefore(
                                     playback_.wave(moves_.comparedRun()), moves_.comparedRun())),
                                 moves_.rowCount() - 1);
        table_->scrollTo(moves_.index(row, 0), QAbstractItemView::PositionAtTop);
    }
}

} // namespace reslot::ui
