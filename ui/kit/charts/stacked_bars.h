#pragma once

#include "ui/kit/charts/legend.h"
#include "ui/kit/theme/colours.h"
#include "ui/kit/widgets/card.h"

namespace reslot::ui {

/// A bar for each row, made of the same parts, with its total at its end.
class StackedBars : public Card {
public:
    struct Part {
        QString name;
        QColor Colours::*colour = nullptr;
    };
    struct Bar {
        QString label;
        /// One for each part.
        std::vector<double> values;
        QString total;
    };

    explicit StackedBars(const QString& title, QWidget* parent = nullptr);

    void setTitle(const QString& title) { setAccessibleName(title_ = title); }
    void setBars(std::vector<Part> parts, std::vector<Bar> bars);
    const std::vector<Bar>& bars() const { return bars_; }
    QSize minimumSizeHint() const override { return {170, 125}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString title_;
    std::vector<Part> parts_;
    std::vector<Bar> bars_;
};

} // namespace reslot::ui
