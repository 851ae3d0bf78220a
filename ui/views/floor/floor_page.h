#pragma once

#include "ui/parts/floor/floor_options.h"
#include "ui/parts/floor/viewport.h"
#include "ui/session/pages/page.h"

class QTabWidget;

namespace reslot::ui {

class PairedFloors;

/// The page on which a run plays: headline figures, the two floors, the inspector, the transport and the
/// charts.
class FloorPage : public Page {
    Q_OBJECT

public:
    explicit FloorPage(const Run& run, QWidget* parent = nullptr);
    ~FloorPage() override;

    Use use() const override { return Use::Runs; }
    void focusPolicyFloor();
    Playback& playback() { return playback_; }
    QList<QAction*> viewActions() const override { return tools_->actions(); }

private:
    void addShows(TransportBar& transport);
    void showSelection();

    Playback playback_;
    Viewport viewport_;
    FloorOptions options_;
    QWidget* tools_ = nullptr;

    PairedFloors* floors_ = nullptr;
    QTabWidget* inspector_;
};

} // namespace reslot::ui
