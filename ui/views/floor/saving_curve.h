#pragma once

#include "core/simulation/waves/trace.h"

#include <QList>
#include <QPointF>

#include <functional>

namespace reslot::ui {

/// A figure for the first so many waves, at some hundred points of the run so far.
QList<QPointF> cumulative(const Trace& trace, const std::function<double(const Pair<Work>&)>& valueOf);

/// A curve of the run that is shown. After a change of setting, that of the run before stays for comparison.
class SavingCurve {
public:
    /// Another run has begun.
    void restart(const Trace& trace);
    void update(const Trace& trace, QList<QPointF> points);

    const QList<QPointF>& now() const { return now_; }
    const QList<QPointF>& before() const { return before_; }

private:
    QList<QPointF> now_;
    QList<QPointF> before_;
    /// Of the latest run that got to its end.
    QList<QPointF> finished_;
    std::string finishedScenario_;
};

} // namespace reslot::ui
