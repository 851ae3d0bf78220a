#include "ui/session/run.h"

#include "core/simulation/waves/simulation.h"

namespace reslot::ui {

void Run::start(const std::shared_ptr<const Setup>& setup) {
    // Only the window's thread touches the trace. The worker sends it chunks.
    const auto work = [this, setup,
                       trace = std::make_shared<Trace>(setup)](const BackgroundJob::Context& context) {
        const auto report = [&](TraceChunk chunk) {
            context.post([this, trace, chunk = std::make_shared<TraceChunk>(std::move(chunk))] {
                take(trace, *chunk);
            });
        };
        simulate(*setup, report, context.stop());
    };
    job_.start(work, [this](const std::exception& error) {
        setRunning(false);
        Q_EMIT failed(QString::fromUtf8(error.what()));
    });
    setRunning(true);
}

void Run::stop() {
    job_.cancel();
    setRunning(false);
}

void Run::take(const std::shared_ptr<Trace>& trace, const TraceChunk& chunk) {
    trace->append(chunk);
    if (trace_ != trace) {
        trace_ = trace;
        Q_EMIT traceReplaced();
    }
    Q_EMIT grew();
    setRunning(!trace->isComplete());
}

void Run::setRunning(bool running) {
    if (std::exchange(running_, running) != running) {
        Q_EMIT runningChanged();
    }
}

} // namespace reslot::ui
