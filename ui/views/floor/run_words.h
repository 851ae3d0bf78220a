#pragma once

#include "core/simulation/waves/trace.h"

#include <QCoreApplication>

namespace reslot::ui {

/// What the two floors play, and what comes of it, in words.
class RunWords {
    Q_DECLARE_TR_FUNCTIONS(RunWords)

public:
    static QString titleOf(ComparedRun floor, const Scenario& scenario);

    struct Lead {
        QString sentence;
        /// The part of it that gives the hours. Empty if it gives none.
        QString hours = {};
        bool isLoss = false;
        /// Pickers can move nothing, but a crew could.
        bool offersTheSheet = false;
    };
    /// For the waves that there are so far.
    static Lead leadFor(const Trace& trace);

    /// In days where the orders have dates, and otherwise in orders.
    static QString spanOf(OrderRange range, const Orders& orders);
    static QString spanOf(const Trace& trace);

private:
    /// How the right floor works otherwise than the left one.
    static QStringList differencesIn(const Scenario& scenario);
};

} // namespace reslot::ui
