#pragma once

#include "ui/session/playback/clock.h"
#include "ui/views/seasons/shown_seasons.h"

#include <QWidget>

namespace reslot::ui {

/// The year by months, with each reshuffle and the clock's day. A click goes to a day.
class CalendarStrip : public QWidget {
    Q_OBJECT

public:
    explicit CalendarStrip(Clock& clock, QWidget* parent = nullptr);

    void setSeasons(std::shared_ptr<const ShownSeasons> shown);
    QSize sizeHint() const override { return {0, 2 * fontMetrics().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    double xOf(double day) const { return 4 + day / shown_->dayCount() * (width() - 8); }

    Clock& clock_;
    std::shared_ptr<const ShownSeasons> shown_;
};

} // namespace reslot::ui
