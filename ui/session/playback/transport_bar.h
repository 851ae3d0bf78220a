#pragma once

#include "ui/session/playback/player.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QSlider;

namespace reslot::ui {

/// Play, step, scrub and speed. Its actions() are the Playback menu too.
class TransportBar : public QWidget {
    Q_OBJECT

public:
    explicit TransportBar(Player& player, QWidget* parent = nullptr);

    /// A button after the others that jumps to the next thing of interest.
    void addJump(const QString& icon, const QString& text, const std::function<void()>& jump);

private:
    void addSpeeds();
    void showStep();
    void showPlaying();

    Player& player_;
    QAction* play_ = nullptr;
    QSlider* scrubber_;
    QLabel* position_;
    QComboBox* speed_;
};

} // namespace reslot::ui
