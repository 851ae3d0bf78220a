#pragma once

#include "ui/kit/theme/colours.h"

#include <QLabel>

namespace reslot::ui {

/// A word or two on a coloured pill. Amber is for what is guessed or made up, everywhere.
class Badge : public QLabel {
public:
    explicit Badge(QWidget* parent = nullptr);

    /// An empty text hides it.
    void showText(const QString& text, QColor Colours::*colour);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QColor Colours::*colour_ = &Colours::amber;
};

} // namespace reslot::ui
