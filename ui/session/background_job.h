#pragma once

#include "core/base/jobs/worker.h"

#include <QObject>

namespace reslot::ui {

/// Work on a thread of its own whose results arrive on the window's. A new job cancels the one before it, and
/// whatever that one still has on its way is dropped.
class BackgroundJob : public QObject {
public:
    /// What a job has of its surroundings.
    class Context {
    public:
        Context(QObject& receiver, std::stop_token stop) : receiver_(receiver), stop_(std::move(stop)) {}

        const std::stop_token& stop() const { return stop_; }
        /// Runs `action` on the window's thread, unless the job has been cancelled by then.
        void post(std::function<void()> action) const;

    private:
        QObject& receiver_;
        std::stop_token stop_;
    };
    using Failure = std::function<void(const std::exception&)>;

    /// `onFailure` gets, on the window's thread, whatever the work throws.
    void start(std::function<void(const Context&)> work, Failure onFailure);
    void cancel() { worker_.cancel(); }

private:
    Worker worker_;
};

} // namespace reslot::ui
