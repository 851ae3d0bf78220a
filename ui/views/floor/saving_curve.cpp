#include "ui/views/floor/saving_curve.h"

namespace reslot::ui {

QList<QPointF> cumulative(const Trace& trace, const std::function<double(const Pair<Work>&)>& valueOf) {
    constexpr std::size_t mostPoints = 200;
    const std::size_t step = (trace.setup().waveCount() + mostPoints - 1) / mostPoints;
    QList<QPointF> points;
    for (std::size_t waves = 0; waves < trace.waveCount() + step; waves += step) {
        const std::size_t soFar = std::min(waves, trace.waveCount());
        points.append({static_cast<double>(soFar), valueOf(trace.totalOf(soFar))});
    }
    return points;
}

void SavingCurve::restart(const Trace& trace) {
    // With other waves, the two curves would not have the same axis.
    const bool isAlike = trace.setup().scenario.name == finishedScenario_ && !finished_.isEmpty() &&
                         finished_.back().x() == static_cast<double>(trace.setup().waveCount());
    before_ = isAlike ? finished_ : QList<QPointF>();
}

void SavingCurve::update(const Trace& trace, QList<QPointF> points) {
    now_ = std::move(points);
    if (trace.isComplete()) {
        finished_ = now_;
        finishedScenario_ = trace.setup().scenario.name;
    }
}

} // namespace reslot::ui
