#pragma once

#include "ui/window/page_list.h"

#include <QButtonGroup>
#include <QWidget>

class QMenu;

namespace reslot::ui {

/// The dark bar at the window's left: the five places, and the menu.
class PlaceRail : public QWidget {
    Q_OBJECT

public:
    explicit PlaceRail(QMenu& menu, QWidget* parent = nullptr);

    void showPlace(Place place);

Q_SIGNALS:
    void placeChosen(reslot::ui::Place place);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QButtonGroup places_;
};

} // namespace reslot::ui
