#pragma once

#include "core/project/lessons/exercises.h"
#include "ui/views/learn/exercise_frame.h"

class QComboBox;
class QPushButton;

namespace reslot::ui {

class ReslotExerciseView : public ExerciseFrame {
    Q_OBJECT

public:
    explicit ReslotExerciseView(QWidget* parent = nullptr);

    const ReslotExercise& exercise() const { return exercise_.value(); }

private:
    void startAnew(int seed) override;
    void takeBack() override;
    void chooseSlot(SlotId slot) override;
    LegendKey key() const override;
    void drawMarks(QPainter& painter, TourPainter& marks) const override;
    void drawMoves(TourPainter& marks, const Plan& plan, const QColor& colour) const;
    void showState(const QString& remark = {});

    std::optional<ReslotExercise> exercise_;
    /// The first of the two slots, once it has been chosen.
    SlotId held_ = noSlot;
    QComboBox* slots_;
    QPushButton* reveal_;
    PlainFloor* solution_;
};

} // namespace reslot::ui
