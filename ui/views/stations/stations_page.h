#pragma once

#include "core/model/compared_runs.h"
#include "core/simulation/stations/station_study.h"
#include "ui/session/pages/job_page.h"
#include "ui/views/stations/station_scene.h"

namespace reslot::ui {

class Banner;
class BatchCharts;
class CycleStrip;
class ElidedLabel;
class FigureTile;
class Legend;
class TextGrid;

/// The page that answers whether a machine that restocks a short pick face is worth buying.
class StationsPage : public JobPage {
    Q_OBJECT

public:
    explicit StationsPage(Document& document, QWidget* parent = nullptr);
    ~StationsPage() override;

    Use use() const override { return Use::Stations; }
    const std::optional<StationVerdict>& verdict() const { return verdict_; }

private:
    Work workFor(const Scenario& scenario) override;
    void showVerdict(const StationStudy& study, const StationVerdict& verdict);
    void showFigures(const StationStudy& study, const StationVerdict& verdict);
    void showRuns(const Pair<std::shared_ptr<const ShownStations>>& runs, Seconds span);
    void showGains(const std::vector<std::pair<std::string_view, double>>& gains);
    void showTime();

    std::optional<StationVerdict> verdict_;
    Pair<std::shared_ptr<const ShownStations>> runs_;
    QList<QStringList> rows_;
    Clock clock_;
    FigureTile* rateTile_;
    FigureTile* hoursTile_;
    FigureTile* repayTile_;
    FigureTile* batchTile_;
    Banner* remarks_;
    Pair<ElidedLabel*> captions_;
    Pair<StationScene*> scenes_;
    Legend* legend_;
    CycleStrip* strip_;
    TextGrid* figures_;
    BatchCharts* charts_;
};

} // namespace reslot::ui
