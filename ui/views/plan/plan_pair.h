#pragma once

#include "core/project/lessons/lesson.h"
#include "ui/parts/floor/viewport.h"
#include "ui/views/plan/plan_board.h"

#include <QLabel>
#include <QWidget>

namespace reslot::ui {

class Legend;
class PlanFloor;

/// For a lesson: the slots that a step starts from, beside the plan that it speaks of.
class PlanPair : public QWidget {
    Q_OBJECT

public:
    PlanPair(PlanBoard& board, Viewport& viewport, QWidget* parent = nullptr);

    /// Has the step's plans made. Their figures are shown only once it is revealed.
    void illustrate(const LessonStep& step, bool isRevealed);

private:
    void refresh();
    QString captionFor(int row) const;

    PlanBoard& board_;
    Pair<int> rows_{};
    bool isRevealed_ = false;
    bool ringsAGroup_ = false;
    Pair<PlanFloor*> floors_{};
    Pair<QLabel*> titles_{};
    Pair<QLabel*> captions_{};
    Legend* legend_;
};

} // namespace reslot::ui
