#pragma once

#include "ui/parts/floor/floor_options.h"
#include "ui/views/floor/move_table.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QTableView;

namespace reslot::ui {

/// The list of moves. Choosing one goes to it and says why it was made.
class MovesPage : public QWidget {
    Q_OBJECT

public:
    MovesPage(const Run& run, Playback& playback, FloorOptions& options, QWidget* parent = nullptr);

private:
    void showSelection();
    void followPlayhead();

    Playback& playback_;
    FloorOptions& options_;
    MoveTable moves_;
    QTableView* table_;
    QLabel* reason_;
    /// Shown when both floors have a policy.
    QComboBox* floors_;
};

} // namespace reslot::ui
