#pragma once

#include "ui/views/staffing/day_page.h"

#include <array>

namespace reslot::ui {

class Banner;
class FigureTile;
class LeadSentence;
class LineChart;
class TextGrid;

/// The page that answers how many pickers a day needs.
class StaffingPage : public DayPage {
    Q_OBJECT

public:
    StaffingPage(Document& document, std::shared_ptr<Memory> memory, QWidget* parent = nullptr);

private:
    void showWaiting(const QString& doing) override;
    void showSweep(const Staffing& staffing, DayKind kind, const CrewSweep& sweep) override;
    void showDay(bool isFirst) override;
    void showAgainstTarget(const Pair<ShiftFigures>& figures, const Settings& settings);
    void showBacklog();

    LeadSentence* lead_;
    std::array<FigureTile*, 2> neededTiles_;
    FigureTile* responseTile_;
    FigureTile* walkingTile_;
    Banner* remarks_;
    TextGrid* figures_;
    std::array<LineChart*, 2> sweepCharts_;
    LineChart* backlog_;
    /// Whether no crew met the target in the latest sweep.
    bool isOutOfReach_ = false;
};

} // namespace reslot::ui
