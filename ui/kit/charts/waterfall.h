#pragma once

#include "ui/kit/theme/colours.h"
#include "ui/kit/widgets/card.h"

#include <QCoreApplication>

#include <span>
#include <vector>

namespace reslot::ui {

/// A total, or a change from the bar before it.
struct WaterfallBar {
    QString label;
    double value = 0;
    /// The value in words.
    QString text;
    QColor Colours::*colour = &Colours::policy;
    bool isTotal = false;
};

/// In the painter's font. The axis starts at 0.
void drawWaterfall(QPainter& painter, const QRectF& area, std::span<const WaterfallBar> bars,
                   const Colours& colours);

/// From one total to another, change by change.
class Waterfall : public Card {
    Q_DECLARE_TR_FUNCTIONS(Waterfall)

public:
    explicit Waterfall(QWidget* parent = nullptr);

    /// The remark stands under the title.
    void setBars(const QString& title, const QString& remark, std::vector<WaterfallBar> bars);
    const std::vector<WaterfallBar>& bars() const { return bars_; }
    QSize minimumSizeHint() const override { return {300, 10 * fontMetrics().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString remark_;
    std::vector<WaterfallBar> bars_;
};

} // namespace reslot::ui
