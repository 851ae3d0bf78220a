#pragma once

#include "ui/parts/floor/viewport.h"
#include "ui/session/pages/job_page.h"
#include "ui/session/playback/clock.h"
#include "ui/views/seasons/shown_seasons.h"

namespace reslot::ui {

class Banner;
class CalendarStrip;
class ElidedLabel;
class FigureTile;
class Legend;
class LineChart;
class RailsView;
class SlotSeasonView;
class StackedBars;

/// The page that answers how often a reshuffle is worth the walk, and plays the year.
class SeasonsPage : public JobPage {
    Q_OBJECT

public:
    explicit SeasonsPage(Document& document, QWidget* parent = nullptr);
    ~SeasonsPage() override;

    Use use() const override { return isOnRails(document().scenario()) ? Use::Rails : Use::Seasons; }
    /// Null until the two floors' years have been simulated.
    const std::shared_ptr<const ShownSeasons>& shown() const { return shown_; }

private:
    Work workFor(const Scenario& scenario) override;
    QWidget* makeCard(ComparedRun comparedRun);
    void showPair(const std::shared_ptr<const ShownSeasons>& shown);
    void showSaving(const SeasonRun& left, const SeasonRun& right);
    void showBars();
    void addRun(const SeasonRun& run);
    void showPeriods();
    void showBest(const SeasonRun* best);
    void showDay();
    void seekNextReshuffle();

    std::shared_ptr<const ShownSeasons> shown_;
    /// Those of the comparison, and then those with other periods, as they come in.
    std::vector<SeasonRun> runs_;
    Clock clock_;
    Viewport viewport_;
    FigureTile* savedTile_;
    FigureTile* periodTile_;
    FigureTile* reshufflesTile_;
    FigureTile* knowledgeTile_;
    Banner* remarks_;
    Pair<ElidedLabel*> titles_{};
    Pair<ElidedLabel*> captions_{};
    Pair<RailsView*> rails_{};
    Pair<SlotSeasonView*> floors_{};
    Legend* legend_;
    CalendarStrip* calendar_;
    StackedBars* bars_;
    LineChart* periods_;
};

} // namespace reslot::ui
