#pragma once

#include "ui/session/playback/player.h"

#include <QWidget>

class QBoxLayout;
class QComboBox;
class QLabel;
class QSlider;

namespace reslot::ui {

/// Play, scrub and speed. Its actions() are the Playback menu, which also has the steps.
class TransportBar : public QWidget {
    Q_OBJECT

public:
    /// With a chart that serves as the scrubber, the bar is tall, and has the heading above that.
    explicit TransportBar(Player& player, QSlider* chart = nullptr, QWidget* heading = nullptr);

    /// A button before the scrubber that jumps to the next thing of interest.
    void addJump(const QString& icon, const QString& text, const std::function<void()>& jump);

    /// For a bar with a chart: it then takes as little height as it can.
    void setLow(bool isLow);

protected:
    void changeEvent(QEvent* event) override;

private:
    void addSteps();
    void addSpeeds();
    void showStep();
    void showPlaying();

    Player& player_;
    QAction* play_ = nullptr;
    QSlider* scrubber_;
    QLabel* position_;
    QComboBox* speed_;
    /// Null without a chart.
    QBoxLayout* beforeChart_ = nullptr;
};

} // namespace reslot::ui
