#pragma once

#include "ui/parts/floor/floor_options.h"
#include "ui/parts/floor/viewport.h"

#include <QWidget>

class QComboBox;

namespace reslot::ui {

class SkuSearch;

/// The row above the floors: colour, level, zoom and search. Its actions() belong in the View menu.
class FloorTools : public QWidget {
    Q_OBJECT

public:
    FloorTools(const Playback& playback, Viewport& viewport, FloorOptions& options,
               QWidget* parent = nullptr);

Q_SIGNALS:
    /// The row must be shown, for the search box to take the cursor.
    void searchWanted();

private:
    void followRun();
    void selectSku(SkuId sku);

    const Playback& playback_;
    Viewport& viewport_;
    FloorOptions& options_;
    QComboBox* mode_;
    QComboBox* levels_;
    SkuSearch* search_;
};

/// Zoom in, zoom out, fit and 3D.
QList<QAction*> addZoomActions(QWidget& owner, Viewport& viewport);
/// The same with a button each in the layout of `bar`.
void addZoomButtons(QWidget& bar, Viewport& viewport);

} // namespace reslot::ui
