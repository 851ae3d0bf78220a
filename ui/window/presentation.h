#pragma once

#include <QAbstractButton>
#include <QFont>
#include <QMainWindow>
#include <QPointer>

namespace reslot::ui {

/// While it lives, the window fills the screen, without its bars and in large type. Every key works as
/// before.
class Presentation {
public:
    Presentation(QMainWindow& window, const QList<QWidget*>& bars);
    ~Presentation();
    Q_DISABLE_COPY_MOVE(Presentation)

private:
    QMainWindow& window_;
    Qt::WindowStates states_;

    QList<QPointer<QWidget>> hidden_;
    /// Of the widgets that have one of their own. The others follow their parents.
    QList<std::pair<QPointer<QWidget>, QFont>> fonts_;
    QList<std::pair<QPointer<QAbstractButton>, QSize>> iconSizes_;
};

} // namespace reslot::ui
