#pragma once

#include <QKeyEvent>

namespace reslot::ui {

/// One step to the right or upwards counts as 1. Null for any other key.
inline QPoint stepsOf(const QKeyEvent& event) {
    const auto towards = [&](Qt::Key more, Qt::Key less) {
        return (event.key() == more ? 1 : 0) - (event.key() == less ? 1 : 0);
    };
    return {towards(Qt::Key_Right, Qt::Key_Left), towards(Qt::Key_Up, Qt::Key_Down)};
}

} // namespace reslot::ui
