#pragma once

#include "ui/parts/floor/floor_canvas.h"
#include "ui/parts/floor/floor_options.h"

namespace reslot::ui {

/// One run of a paired run, as it is at the playhead.
class FloorView : public FloorCanvas {
    Q_OBJECT

public:
    FloorView(ComparedRun comparedRun, const Playback& playback, Viewport& viewport, FloorOptions& options,
              QWidget* parent = nullptr);

private:
    const Floor* floor() const override {
        return playback_.isReady() ? playback_.setup().floor.get() : nullptr;
    }
    const Fit* fit() const override {
        return playback_.setup().rules.haveSizes() ? &playback_.setup().rules.fit() : nullptr;
    }
    FloorPaint paint() const override;
    void drawAboveRacks(QPainter& painter) override;
    void cellClicked(std::optional<CellId> cell) override;
    QString describe(CellId cell) const override;

    ComparedRun comparedRun_;
    const Playback& playback_;
    FloorOptions& options_;
};

} // namespace reslot::ui
