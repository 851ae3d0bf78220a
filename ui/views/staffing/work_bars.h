#pragma once

#include "ui/views/staffing/shift_floor.h"

namespace reslot::ui {

/// A bar for each picker, which grows with the day's work, and beside them the orders that wait.
class WorkBars : public QWidget {
    Q_OBJECT

public:
    WorkBars(ComparedRun comparedRun, const Clock& clock, QWidget* parent = nullptr);

    void setShifts(std::shared_ptr<const ShownShifts> shown);
    QSize sizeHint() const override { return {0, 3 * fontMetrics().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    /// Up to and including a tour.
    struct Total {
        Seconds end = 0;
        Seconds working = 0;
        Seconds waiting = 0;
    };

    ComparedRun comparedRun_;
    const Clock& clock_;
    std::shared_ptr<const ShownShifts> shown_;
    std::vector<std::vector<Total>> posts_;
};

} // namespace reslot::ui
