#pragma once

#include "core/io/export/table_export.h"
#include "ui/kit/theme/colours.h"
#include "ui/kit/widgets/card.h"

#include <functional>
#include <optional>
#include <span>

class QChart;
class QChartView;
class QLineSeries;
class QValueAxis;

namespace reslot::ui {

class ElidedLabel;

/// A small line chart with round ticks, a cursor, and a labelled mark. Clicking or dragging in it reports an
/// x.
class LineChart : public Card {
    Q_OBJECT

public:
    struct Line {
        /// Empty to keep it out of the legend.
        QString name;
        QColor Colours::*colour = &Colours::policy;
        QList<QPointF> points;
        bool dashed = false;
        bool hasDots = false;
        /// Without it there are only the dots.
        bool isJoined = true;
        /// A bar for each point, one unit wide. It must not be joined.
        bool hasBars = false;
    };
    struct Extent {
        double xStart = 0;
        double xEnd = 1;
        /// The y axis takes in all lines, but only up to this.
        double yLimit = std::numeric_limits<double>::max();
        bool includesZero = true;
    };
    struct Mark {
        QPointF point;
        QString label;
    };

    LineChart(const QString& title, const QString& xTitle, const QString& yTitle, QWidget* parent = nullptr);

    /// The x axis runs from 0 to `xEnd`; the y axis takes in all lines and 0.
    void setLines(std::vector<Line> lines, double xEnd) { setLines(std::move(lines), Extent{.xEnd = xEnd}); }
    void setLines(std::vector<Line> lines, const Extent& extent);
    /// Bars for counts at `first`, and at each whole number after it.
    void setCounts(std::span<const double> counts, double first);
    void setTitle(const QString& title);
    void setAxisTitles(const QString& xTitle, const QString& yTitle);
    const std::vector<Line>& lines() const { return lines_; }
    /// For a chart that shows only a digest of its numbers: all of them, to be saved.
    void setFullNumbers(std::function<ExportTable()> numbers) { fullNumbers_ = std::move(numbers); }
    /// A few words opposite the title.
    void setRemark(const QString& remark);
    void setMark(std::optional<Mark> mark);
    /// An upright line at `x`, with the value there beside the title.
    void setCursorAt(double x, const QString& reading);
    /// In this widget's coordinates.
    QPointF positionOf(QPointF point) const;

    QSize sizeHint() const override { return {280, 190}; }
    QSize minimumSizeHint() const override { return {170, 125}; }

Q_SIGNALS:
    void clicked(double x);

protected:
    void changeEvent(QEvent* event) override;

private:
    class Overlay;

    void applyLook();
    void fitAxes();
    ExportTable numbers() const;

    std::vector<Line> lines_;
    Extent extent_;
    std::function<ExportTable()> fullNumbers_;
    ElidedLabel* heading_ = nullptr;
    ElidedLabel* reading_;
    QChart* chart_;
    QChartView* view_;
    QValueAxis* xAxis_;
    QValueAxis* yAxis_;
    std::vector<QLineSeries*> series_;
    Overlay* overlay_;
};

} // namespace reslot::ui
