#pragma once

#include "core/simulation/waves/trace.h"
#include "ui/session/background_job.h"

namespace reslot::ui {

/// The simulation of the open scenario, whose trace grows while a worker thread runs it.
class Run : public QObject {
    Q_OBJECT

public:
    /// Cancels the run before it.
    void start(const std::shared_ptr<const Setup>& setup);
    /// Keeps the waves that there are.
    void stop();

    bool isRunning() const { return running_; }
    /// Null until the first wave of the first run. A new run's replaces it only once that has a wave to show.
    const std::shared_ptr<Trace>& trace() const { return trace_; }

Q_SIGNALS:
    /// trace() is another one. grew() follows.
    void traceReplaced();
    void grew();
    void runningChanged();
    void failed(const QString& reason);

private:
    void take(const std::shared_ptr<Trace>& trace, const TraceChunk& chunk);
    void setRunning(bool running);

    std::shared_ptr<Trace> trace_;
    bool running_ = false;
    BackgroundJob job_;
};

} // namespace reslot::ui
