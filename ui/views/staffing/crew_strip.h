#pragma once

#include "ui/session/playback/clock.h"
#include "ui/views/staffing/day_page.h"

#include <QWidget>

namespace reslot::ui {

/// Under a floor: how the next truck's orders stand, and a line for each person with what they do around the
/// clock's time. A click goes to that time.
class CrewStrip : public QWidget {
    Q_OBJECT

public:
    CrewStrip(ComparedRun side, Clock& clock, QWidget* parent = nullptr);

    void setShifts(std::shared_ptr<const ShownShifts> shown);
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    double lineHeight() const;
    bool hasDepartures() const { return shown_ && !shown_->parcels[side_].dueTimes().empty(); }
    /// Where the people's lines are.
    QRectF chartArea() const;
    Seconds firstTime() const;
    double xOf(Seconds time, const QRectF& chart) const;
    void drawDeparture(QPainter& painter, const QRectF& line) const;
    void drawScale(QPainter& painter, const QRectF& chart) const;
    void drawSpells(QPainter& painter, const Person& person, const QRectF& row) const;
    void drawWords(QPainter& painter, const Person& person, const QRectF& row) const;

    ComparedRun side_;
    Clock& clock_;
    std::shared_ptr<const ShownShifts> shown_;
    /// How much of the day is in view.
    Seconds window_ = 1;
};

} // namespace reslot::ui
