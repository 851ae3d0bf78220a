#pragma once

#include "ui/floor/colouring.h"

#include <QWidget>

namespace reslot::ui {

/// One line that says what the racks' colours mean and, if there is room, what the marks on them do.
class Legend : public QWidget {
    Q_OBJECT

public:
    explicit Legend(QWidget* parent = nullptr);

    /// From the left of the line. Returns where it ends.
    static double drawKey(QPainter& painter, const QRectF& line, const LegendKey& key,
                          const Colours& colours);

    void setKey(LegendKey key);
    const LegendKey& key() const { return key_; }
    void setShowsMarks(bool shown) { showsMarks_ = shown; }
    QSize sizeHint() const override { return {0, fontMetrics().height() + 4}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void drawMarks(QPainter& painter, double leftmost);

    LegendKey key_;
    bool showsMarks_ = true;
};

} // namespace reslot::ui
