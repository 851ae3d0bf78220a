#pragma once

#include "ui/parts/floor/floor_options.h"
#include "ui/parts/floor/viewport.h"

#include <QWidget>

class QBoxLayout;
class QMenu;

namespace reslot::ui {

class FloorChooser;

/// The two floors. They stand side by side, unless one above the other shows them clearly larger.
class PairedFloors : public QWidget {
    Q_OBJECT

public:
    PairedFloors(Playback& playback, Viewport& viewport, FloorOptions& options, FloorChooser& chooser,
                 QWidget* parent = nullptr);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void offerToFillTheWindow(QMenu& menu, ComparedRun comparedRun);
    void arrange();

    Viewport& viewport_;
    QBoxLayout* row_;
    Pair<QWidget*> cards_{};
    std::string scenarioName_;
};

} // namespace reslot::ui
