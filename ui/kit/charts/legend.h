#pragma once

#include "ui/kit/theme/colours.h"

#include <QWidget>

#include <functional>
#include <vector>

namespace reslot::ui {

struct LegendKey {
    QString title;
    std::vector<std::pair<QColor, QString>> swatches;
    /// Whether refills are among the marks.
    bool hasRefills = false;
    /// Whether stops have the colours of their orders.
    bool hasSharedCarts = false;
};

/// One line that says what the racks' colours mean and, if there is room, what the marks on them do.
class Legend : public QWidget {
    Q_OBJECT

public:
    /// Asked whenever it is drawn, so that the colours are those of the theme. Call update() when it has
    /// changed.
    using Source = std::function<LegendKey()>;
    enum class Marks : std::uint8_t { Hidden, Shown };

    explicit Legend(Source source, Marks marks = Marks::Hidden, QWidget* parent = nullptr);

    /// From the left of the line. Returns where it ends.
    static double drawKey(QPainter& painter, const QRectF& line, const LegendKey& key,
                          const Colours& colours);

    LegendKey key() const { return source_(); }
    QSize sizeHint() const override { return {0, fontMetrics().height() + 4}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void drawMarks(QPainter& painter, double leftmost, const LegendKey& key);

    Source source_;
    Marks marks_;
};

} // namespace reslot::ui
