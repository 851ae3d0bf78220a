#pragma once

#include <QAbstractButton>

namespace reslot::ui {

/// A switch that is on or off. Its name stands beside it, in a label of its own.
class Toggle : public QAbstractButton {
    Q_OBJECT

public:
    explicit Toggle(QWidget* parent = nullptr);

    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace reslot::ui
