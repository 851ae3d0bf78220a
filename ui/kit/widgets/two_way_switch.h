#pragma once

#include <QAbstractButton>

namespace reslot::ui {

/// Two words side by side, of which one is in force. It is checked while the second is.
class TwoWaySwitch : public QAbstractButton {
    Q_OBJECT

public:
    TwoWaySwitch(const QString& first, const QString& second, QWidget* parent = nullptr);

    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    bool hitButton(const QPoint& point) const override { return (2 * point.x() > width()) != isChecked(); }

private:
    QString first_;
};

} // namespace reslot::ui
