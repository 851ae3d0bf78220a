#pragma once

#include "core/simulation/waves/move_outcome.h"
#include "ui/parts/floor/floor_canvas.h"
#include "ui/parts/floor/floor_options.h"

class QLabel;

namespace reslot::ui {

/// The caption of the move that is under way on one floor: what moves, why, and when that pays back.
class MoveStory : public QWidget {
    Q_OBJECT

public:
    /// It lies on that floor.
    MoveStory(ComparedRun comparedRun, Playback& playback, FloorOptions& options, FloorCanvas& floor);

protected:
    void paintEvent(QPaintEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void followPlayhead();
    void tell(std::size_t move);
    QString paybackOf(std::size_t move) const;
    void showGain();
    void say(const QString& title, const QString& text);
    /// In the corner where it hides least of the tour.
    void place();

    ComparedRun comparedRun_;
    Playback& playback_;
    FloorOptions& options_;
    FloorCanvas& floor_;
    QLabel* title_;
    QLabel* text_;
    QToolButton* toGain_;
    std::optional<std::size_t> move_;
    MoveOutcome outcome_;
    /// Set while the later order is on screen.
    std::optional<std::size_t> gainWave_;
};

} // namespace reslot::ui
