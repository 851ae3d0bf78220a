#pragma once

#include "ui/playback/playback.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QSlider;

namespace reslot::ui {

/// Play, step, scrub and speed. Its actions() are the Playback menu too.
class TransportBar : public QWidget {
    Q_OBJECT

public:
    explicit TransportBar(Playback& playback, QWidget* parent = nullptr);

private:
    void addSpeeds();
    void showWave();
    void showPlaying();

    Playback& playback_;
    QAction* play_ = nullptr;
    QSlider* scrubber_;
    QLabel* position_;
    QComboBox* speed_;
};

} // namespace reslot::ui
