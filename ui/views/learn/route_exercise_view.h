#pragma once

#include "core/project/lessons/exercises.h"
#include "ui/views/learn/exercise_frame.h"

class QPushButton;

namespace reslot::ui {

class RouteExerciseView : public ExerciseFrame {
    Q_OBJECT

public:
    explicit RouteExerciseView(QWidget* parent = nullptr);

    const RouteExercise& exercise() const { return exercise_.value(); }

private:
    void startAnew(int seed) override;
    void takeBack() override;
    void chooseSlot(SlotId slot) override;
    LegendKey key() const override;
    void drawMarks(QPainter& painter, TourPainter& marks) const override;
    void showState();

    std::optional<RouteExercise> exercise_;
    std::vector<QPushButton*> picks_;
};

} // namespace reslot::ui
