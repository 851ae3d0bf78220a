#pragma once

#include <QMenu>
#include <QToolButton>

#include <functional>

namespace reslot::ui {

/// A heading that opens a menu. The menu is filled each time that it opens.
class MenuButton : public QToolButton {
    Q_OBJECT

public:
    explicit MenuButton(const std::function<void(QMenu&)>& fill, QWidget* parent = nullptr);

    /// It is shown as it is, and gives way with an ellipsis.
    void setHeading(const QString& heading);
    const QString& heading() const { return heading_; }

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {6 * fontMetrics().height(), sizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString heading_;
};

/// An entry that is marked if it is the one in force.
QAction* addChoice(QMenu& menu, const QString& text, bool isChosen, const std::function<void()>& choose);

} // namespace reslot::ui
