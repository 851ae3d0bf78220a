#pragma once

#include "ui/parts/floor/plain_floor.h"
#include "ui/session/playback/clock.h"
#include "ui/views/seasons/shown_seasons.h"

namespace reslot::ui {

/// One run's slots at the clock's time, with the moves of a reshuffle as they are made.
class SlotSeasonView : public PlainFloor {
    Q_OBJECT

public:
    SlotSeasonView(ComparedRun comparedRun, const Clock& clock, Viewport& viewport,
                   QWidget* parent = nullptr);

    /// Null, or runs on slots.
    void setSeasons(std::shared_ptr<const ShownSeasons> shown);

private:
    void followClock();
    void drawMoves(TourPainter& marks) const;

    ComparedRun comparedRun_;
    const Clock& clock_;
    std::shared_ptr<const ShownSeasons> shown_;
    int day_ = -1;
    /// Of the reshuffle under way.
    std::span<const CrewStep> stepsMade_;
};

} // namespace reslot::ui
