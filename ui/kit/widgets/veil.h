#pragma once

#include <QLabel>

namespace reslot::ui {

/// Covers a page whose results are missing or belong to something else, and says why.
class Veil : public QLabel {
public:
    explicit Veil(QWidget& page);

    void drop(const QString& reason);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace reslot::ui
