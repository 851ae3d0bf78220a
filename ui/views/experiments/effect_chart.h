#pragma once

#include "core/project/experiments/effects.h"
#include "ui/kit/widgets/card.h"

namespace reslot::ui {

/// Means by the levels of one setting, as lines with 95 % intervals for the levels of another, or as a heat
/// map of both. A click on a point or a cell names its most typical run.
class EffectChart : public Card {
    Q_OBJECT

public:
    enum class Form : std::uint8_t { Lines, Heat };

    struct Data {
        QString xTitle;
        QStringList xLevels;
        /// Empty for a main effect, which has a single series.
        QString seriesTitle;
        QStringList seriesLevels;
        QString valueTitle;
        /// Series by series.
        std::vector<Effect> effects;
        /// What the scale must take in, so that charts side by side can be compared.
        double low = 0;
        double high = 0;
    };

    explicit EffectChart(Form form, QWidget* parent = nullptr);

    void setData(Data data);
    const Data& data() const { return data_; }
    QPointF positionOf(std::size_t effect) const;
    QSize minimumSizeHint() const override { return {120, 160}; }

Q_SIGNALS:
    void runChosen(std::size_t run);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    QRectF plot() const;
    QSizeF cellSize() const;
    double yOf(double value) const;
    QColor colourOf(qsizetype series) const;
    QString words(double value) const;
    std::optional<std::size_t> effectAt(QPointF position) const;
    void drawLevels(QPainter& painter) const;
    void drawScale(QPainter& painter) const;
    void drawLines(QPainter& painter) const;
    void drawHeat(QPainter& painter) const;

    Form form_;
    Data data_;
    double tick_ = 1;
};

} // namespace reslot::ui
