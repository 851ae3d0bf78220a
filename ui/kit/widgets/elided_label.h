#pragma once

#include <QLabel>

namespace reslot::ui {

/// One line of plain text that gives way, with an ellipsis, when room is short.
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(const QString& text = {}, QWidget* parent = nullptr);

    /// In the colour for remarks.
    static ElidedLabel* faint(const QString& text = {});

    /// Shows the first of these that fits. They are listed from the longest.
    void setTexts(const QStringList& texts);

    QSize minimumSizeHint() const override { return {0, QLabel::minimumSizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void chooseText();

    QStringList texts_;
};

} // namespace reslot::ui
