#include "ui/views/floor/trace_charts.h"

#include "core/io/files/files.h"
#include "core/scenario/run_names.h"
#include "core/simulation/waves/trace.h"
#include "ui/kit/theme/format.h"

#include <QHBoxLayout>

namespace reslot::ui {
namespace {

std::size_t wavesPerPoint(const Trace& trace, std::size_t pointsAtMost) {
    return (trace.setup().waveCount() + pointsAtMost - 1) / pointsAtMost;
}

template <class Value>
QList<QPointF> cumulative(const Trace& trace, const Value& valueOf) {
    const std::size_t step = wavesPerPoint(trace, 200);
    QList<QPointF> points;
    for (std::size_t waves = 0; waves < trace.waveCount() + step; waves += step) {
        const std::size_t soFar = std::min(waves, trace.waveCount());
        points.append({static_cast<double>(soFar), valueOf(trace.totalOf(soFar))});
    }
    return points;
}

/// Averaged over stretches of waves, since single ones differ too much for a trend to be seen.
QList<QPointF> metresPerWave(const Trace& trace, ComparedRun comparedRun) {
    const std::size_t step = wavesPerPoint(trace, 50);
    QList<QPointF> points;
    for (std::size_t end = step; end <= trace.waveCount(); end += step) {
        const Metres walked =
            trace.totalOf(end)[comparedRun].distance - trace.totalOf(end - step)[comparedRun].distance;
        points.append({static_cast<double>(end) - static_cast<double>(step - 1) / 2,
                       walked.value() / static_cast<double>(step)});
    }
    return points;
}

} // namespace

TraceCharts::TraceCharts(const Run& run, Playback& playback, QWidget* parent)
    : QWidget(parent), playback_(playback),
      walking_(new LineChart(tr("Walking saved"), tr("Wave"), tr("km so far"))),
      hours_(new LineChart(tr("Hours saved, net"), tr("Wave"), tr("h so far"))),
      distance_(new LineChart(tr("Distance per wave"), tr("Wave"), tr("m, average"))),
      refills_(new LineChart(tr("Refills"), tr("Wave"), tr("so far"))) {
    refills_->setObjectName("refillChart");
    walking_->setObjectName("walkingChart");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    for (LineChart* chart : {hours_, walking_, refills_, distance_}) {
        row->addWidget(chart, 1);
        connect(chart, &LineChart::clicked, this,
                [this](double waves) { playback_.seek(std::max(std::lround(waves) - 1, 0L)); });
    }
    refills_->hide();
    connect(&playback, &Playback::restarted, this,
            [this] { before_ = playback_.setup().scenario.name == finishedName_ ? finished_ : Curves(); });
    connect(&run, &Run::grew, this, &TraceCharts::showTrace);
    connect(&playback, &Playback::waveChanged, this, &TraceCharts::showPlayhead);
}

void TraceCharts::showTrace() {
    const Trace& trace = playback_.trace();
    const Curves curves{
        cumulative(trace,
                   [](const Pair<Work>& work) {
                       return (work.baseline.distance - work.policy.distance) / oneKilometre;
                   }),
        cumulative(trace, [&trace](const Pair<Work>& work) {
            return (trace.labour().timeFor(work.baseline - work.policy) - trace.planChange()) / oneHour;
        })};
    const auto end = static_cast<double>(trace.setup().waveCount());
    const auto withRunBefore = [](const QList<QPointF>& now, const QList<QPointF>& before) {
        return std::vector<LineChart::Line>{{tr("before the change"), &Colours::baseline, before, true},
                                            {{}, &Colours::policy, now}};
    };
    walking_->setLines(withRunBefore(curves.kilometresSaved, before_.kilometresSaved), end);
    hours_->setLines(withRunBefore(curves.hoursSaved, before_.hoursSaved), end);
    distance_->setLines({{toQt(runName(trace.setup().scenario, ComparedRun::Baseline)), &Colours::baseline,
                          metresPerWave(trace, ComparedRun::Baseline)},
                         {toQt(runName(trace.setup().scenario, ComparedRun::Policy)), &Colours::policy,
                          metresPerWave(trace, ComparedRun::Policy)}},
                        end);
    refills_->setVisible(trace.setup().rules.haveSizes());
    if (trace.setup().rules.haveSizes()) {
        const auto refillsOf = [&](ComparedRun comparedRun) {
            return cumulative(trace, [comparedRun](const Pair<Work>& work) {
                return static_cast<double>(work[comparedRun].refills);
            });
        };
        refills_->setLines({{tr("left"), &Colours::baseline, refillsOf(ComparedRun::Baseline)},
                            {tr("right"), &Colours::amber, refillsOf(ComparedRun::Policy)}},
                           end);
    }
    const std::optional<std::size_t> payback =
        trace.moves().empty() && trace.planChange() == 0 ? std::nullopt : trace.paybackWave();
    hours_->setMark(payback
                        ? std::optional(LineChart::Mark{{static_cast<double>(*payback), 0}, tr("break-even")})
                        : std::nullopt);
    if (trace.isComplete()) {
        finished_ = curves;
        finishedName_ = trace.setup().scenario.name;
    }
    showPlayhead();
}

void TraceCharts::showPlayhead() {
    const Saving saved = playback_.trace().savingOver(playback_.wave() + 1);
    const Pair<Work> soFar = playback_.trace().totalOf(playback_.wave() + 1);
    const Pair<Work> work = playback_.trace().workIn(playback_.wave());
    const auto x = static_cast<double>(playback_.wave() + 1);
    walking_->setCursorAt(x, Format::distance(saved.walking));
    refills_->setCursorAt(
        x, tr("%1 → %2").arg(Format::count(soFar.baseline.refills), Format::count(soFar.policy.refills)));
    hours_->setCursorAt(x, Format::hours(saved.hours().mean));
    distance_->setCursorAt(x, tr("%1 → %2").arg(Format::number(work.baseline.distance.value()),
                                                Format::distance(work.policy.distance)));
}

} // namespace reslot::ui
