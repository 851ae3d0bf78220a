#pragma once

#include "ui/parts/floor/plain_floor.h"

#include <QWidget>

class QBoxLayout;
class QLabel;

namespace reslot::ui {

class FigureTile;
class Legend;

/// What the two exercises share: a task, three figures, a floor, and buttons to take back and to start anew.
class ExerciseFrame : public QWidget {
    Q_OBJECT

public:
    ExerciseFrame(const QString& task, const QString& ownTitle, const QString& bestTitle,
                  QWidget* parent = nullptr);
    ~ExerciseFrame() override;

protected:
    virtual void startAnew(int seed) = 0;
    virtual void takeBack() = 0;
    virtual void chooseSlot(SlotId slot) = 0;
    virtual LegendKey key() const = 0;
    virtual void drawMarks(QPainter& painter, TourPainter& marks) const = 0;

    void showPlan(const std::shared_ptr<const Setup>& setup, const Plan& plan, IdVector<SkuId, int> picks);
    void showEvent(QShowEvent* event) override;

    Viewport viewport;
    PlainFloor* floor;
    /// The floor, and any other beside it.
    QWidget* floors;
    Legend* legend;
    FigureTile* own;
    FigureTile* best;
    FigureTile* score;
    /// For controls that do by keyboard what a click does.
    QBoxLayout* controls;

private:
    const Floor* plan_ = nullptr;
    int seed_ = 0;
};

} // namespace reslot::ui
