#pragma once

#include "ui/parts/reports/paper.h"
#include "ui/parts/reports/saving_words.h"

#include <functional>

namespace reslot::ui {

/// The parts that the PDFs about a saving share.
class PaperFigures {
    Q_DECLARE_TR_FUNCTIONS(PaperFigures)

public:
    explicit PaperFigures(Paper& paper) : paper_(paper) {}

    /// With today's date. Returns where it ends.
    double printTitle(const QString& title, const Scenario& scenario);
    void printHeading(double top, const QString& text, double left = 0);
    /// Side by side. Returns where they end.
    double printTiles(double top, std::span<const SavingWords::Figure> figures);
    /// `yText` writes a tick of the y axis. Returns where a point lies on the page.
    std::function<QPointF(QPointF)> printLines(const QRectF& area, std::span<const LineChart::Line> lines,
                                               const std::function<QString(double, int decimals)>& yText);
    /// Each under its name, in the colours of the picks of those orders.
    void printFloors(const QRectF& area, std::span<const std::pair<QString, Stock>> floors,
                     const Setup& setup, OrderRange orders);

private:
    Paper& paper_;
    const Colours& colours_ = Paper::colours();
};

} // namespace reslot::ui
