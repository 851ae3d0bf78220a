#pragma once

#include "ui/parts/floor/floor_options.h"
#include "ui/parts/floor/viewport.h"
#include "ui/session/playback/clock.h"
#include "ui/session/playback/playback.h"
#include "ui/session/run.h"

#include <QComboBox>
#include <QLabel>
#include <QWidget>

namespace reslot::ui {

/// Two scenarios on one clock, each with one picker on a floor of its own. Nobody waits for the other.
class SideBySide : public QWidget {
    Q_OBJECT

public:
    explicit SideBySide(QWidget* parent = nullptr);
    ~SideBySide() override;

    /// The first two are chosen. Nothing is simulated until it is shown.
    void offer(std::vector<std::shared_ptr<const Setup>> setups);
    bool isBusy() const { return sides_[0].run.isRunning() || sides_[1].run.isRunning(); }
    Clock& clock() { return clock_; }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    struct Side {
        Run run;
        Playback playback{run};
        Viewport viewport;
        FloorOptions options;
        QComboBox* choice = nullptr;
        QLabel* caption = nullptr;
        std::shared_ptr<const Setup> setup;
    };

    QWidget* makeCard(Side& side, const QString& name);
    void runChosen();
    void fitClock();
    void followClock(Side& side) const;

    std::vector<std::shared_ptr<const Setup>> setups_;
    std::array<Side, 2> sides_;
    Clock clock_;
};

} // namespace reslot::ui
