#pragma once

#include "ui/parts/floor/floor_options.h"

#include <QScrollArea>

class QLabel;

namespace reslot::ui {

class RackFront;

/// The selected slot: its rack's front, what stands in it, and how that came to be there.
class SlotPage : public QScrollArea {
    Q_OBJECT

public:
    SlotPage(const Playback& playback, FloorOptions& options, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void showSelection();
    QString whereaboutsOf(SkuId sku) const;
    QString describe(const Holding& holding) const;

    const Playback& playback_;
    const FloorOptions& options_;
    QLabel* title_;
    RackFront* rack_;
    QLabel* contents_;
};

} // namespace reslot::ui
