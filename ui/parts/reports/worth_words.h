#pragma once

#include "core/simulation/plans/move_plan.h"

#include <QCoreApplication>

#include <array>

namespace reslot::ui {

/// What a point of a move plan is worth, in the same words on screen and on paper.
class WorthWords {
    Q_DECLARE_TR_FUNCTIONS(WorthWords)

public:
    struct Figure {
        QString title;
        QString figure;
        QString detail;
    };

    /// Walking saved, hours and money saved, the crew's work, and payback.
    /// Which hours are saved or, without sizes, that fit is unchecked. Then the rules that are not met.
    static QString remarkOn(const MovePlan& plan, const Worth& point);
    static std::array<Figure, 4> of(const MovePlan& plan, const Worth& point);
};

} // namespace reslot::ui
