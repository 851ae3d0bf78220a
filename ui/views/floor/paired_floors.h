#pragma once

#include "ui/parts/floor/floor_options.h"
#include "ui/parts/floor/viewport.h"

#include <QWidget>

class QBoxLayout;

namespace reslot::ui {

class ElidedLabel;
class Legend;

/// The two floors with their captions and legend. They stand side by side, unless the floor is so wide that
/// one above the other shows it larger.
class PairedFloors : public QWidget {
    Q_OBJECT

public:
    PairedFloors(const Playback& playback, Viewport& viewport, FloorOptions& options,
                 QWidget* parent = nullptr);

    void focusPolicyFloor() const { floors_.policy->setFocus(); }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* makeCard(ComparedRun comparedRun);
    void followRun();
    void arrange();
    void showWave();

    const Playback& playback_;
    Viewport& viewport_;
    FloorOptions& options_;
    QBoxLayout* cards_;
    Pair<ElidedLabel*> titles_{};
    Pair<ElidedLabel*> captions_{};
    Pair<QWidget*> floors_{};
    Legend* legend_;
};

} // namespace reslot::ui
