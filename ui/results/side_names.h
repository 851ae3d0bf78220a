#pragma once

#include "core/model/sides.h"
#include "core/scenario/setup.h"

#include <QCoreApplication>

namespace reslot::ui {

/// What the two runs of a pair are called on screen.
class SideNames {
    Q_DECLARE_TR_FUNCTIONS(SideNames)

public:
    static QString of(const Setup& setup, Side side);
};

} // namespace reslot::ui
