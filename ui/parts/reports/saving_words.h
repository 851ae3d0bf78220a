#pragma once

#include "core/simulation/advice/options.h"
#include "core/simulation/plans/move_plan.h"

#include <QCoreApplication>
#include <QStringList>

#include <array>

namespace reslot::ui {

/// What a point of a move plan is worth, in the same words on screen and on paper.
class SavingWords {
    Q_DECLARE_TR_FUNCTIONS(SavingWords)

public:
    struct Figure {
        QString title;
        QString figure;
        QString detail;
    };

    /// Which hours are saved or, without sizes, that fit is unchecked. Then the rules that are not met.
    static QString remarkOn(const MovePlan& plan, const StopValue& point);
    /// Walking saved, net hours and money, the crew's work, and payback.
    static std::array<Figure, 4> of(const MovePlan& plan, const StopValue& point);
    /// A heading, and a row for each option.
    static QList<QStringList> tableOf(const Advice& advice);
};

} // namespace reslot::ui
