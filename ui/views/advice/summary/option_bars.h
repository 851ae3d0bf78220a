#pragma once

#include "core/io/export/table_export.h"
#include "core/simulation/advice/options.h"
#include "ui/kit/widgets/card.h"

#include <QCoreApplication>

namespace reslot::ui {

/// A row for each option, with the range of its net hours as a bar. All bars share one scale.
class OptionBars : public Card {
    Q_DECLARE_TR_FUNCTIONS(OptionBars)

public:
    explicit OptionBars(QWidget* parent = nullptr);

    /// An option is only marked as the best once all are there.
    void setAdvice(const Advice& advice, bool isComplete);

    QSize minimumSizeHint() const override { return {380, 12 * fontMetrics().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    ExportTable numbers() const;
    void drawRow(QPainter& painter, const QRectF& row, std::size_t number) const;
    double xOf(double hours, const QRectF& row) const;

    std::vector<Option> options_;
    /// With the heading first.
    QList<QStringList> words_;
    std::optional<Action> best_;
    double least_ = 0;
    double most_ = 1;
};

} // namespace reslot::ui
