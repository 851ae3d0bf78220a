#pragma once

#include "ui/session/playback/player.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QSlider;
class QToolButton;

namespace reslot::ui {

/// Play, step, scrub and speed. Its actions() are the Playback menu too.
class TransportBar : public QWidget {
    Q_OBJECT

public:
    explicit TransportBar(Player& player, QWidget* parent = nullptr);

    /// A button after the others that jumps to the next thing of interest.
    void addJump(const QString& icon, const QString& text, const std::function<void()>& jump);
    /// A button after those, for an action of the Playback menu.
    QToolButton* addCommand(const QString& icon, const QString& text, const QKeySequence& key,
                            const std::function<void()>& command);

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
