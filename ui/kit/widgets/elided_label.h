#pragma once

#include <QLabel>

namespace reslot::ui {

/// One line of plain text that gives way, with an ellipsis, when room is short.
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(const QString& text = {}, QWidget* parent = nullptr);

    /// In the colour for remarks.
    static ElidedLabel* faint(const QString& text = {});

    QSize minimumSizeHint() const override { return {0, QLabel::minimumSizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace reslot::ui
