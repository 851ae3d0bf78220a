#pragma once

#include "ui/session/playback/playback.h"

#include <QWidget>

namespace reslot::ui {

/// The two pickers' orders, metres and minutes as two tracks, and who leads. It is shown during a race.
class RaceBar : public QWidget {
    Q_OBJECT

public:
    explicit RaceBar(const Playback& playback, QWidget* parent = nullptr);

    QString countersOf(ComparedRun comparedRun) const;
    QString lead() const;
    QSize sizeHint() const override { return {0, 2 * fontMetrics().height() + 14}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Playback& playback_;
};

} // namespace reslot::ui
