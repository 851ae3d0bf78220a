#pragma once

#include "core/simulation/advice/programme/guess_weights.h"
#include "core/simulation/advice/programme/recommendation.h"
#include "core/simulation/plans/move_plan.h"
#include "ui/kit/charts/line_chart.h"
#include "ui/kit/charts/waterfall.h"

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
    static QString likeliestHours(const Range& hours);
    /// Which work today's hours are.
    static QString todaysWorkOf(const Recommendation& advice);
    /// From today's hours to those with the programme.
    static std::vector<WaterfallBar> waterfallOf(const Recommendation& advice);
    /// The net hours so far, by the day or by the order. The first line is the programme's.
    static std::vector<LineChart::Line> backtestOf(const Recommendation& advice);
    static QString axisOfBacktest(const Recommendation& advice);
    /// "The pace: 0.75 m/s, and 18 s a pick".
    static QString titleOf(const WeighedGuess& guess, const Setup& setup);

    /// Walking saved, net hours and money, the crew's work, and payback.
    static std::array<Figure, 4> of(const MovePlan& plan, const StopValue& point);
};

} // namespace reslot::ui
