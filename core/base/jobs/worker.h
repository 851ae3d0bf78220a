#pragma once

#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>

namespace reslot {

/// A thread for work of which only the latest matters: a new job cancels the one before it.
class Worker {
public:
    /// It should return, or throw Cancelled, soon after it is asked to stop. It must throw nothing else.
    using Job = std::function<void(const std::stop_token&)>;

    Worker();
    /// Cancels the job and waits for it.
    ~Worker();
    Worker(const Worker&) = delete;
    Worker& operator=(const Worker&) = delete;

    /// Never waits.
    void start(Job job);
    void cancel() { start(nullptr); }

private:
    void serve(const std::stop_token& closing);

    std::mutex mutex_;
    std::condition_variable_any wake_;
    Job next_;
    std::stop_source latest_;
    std::jthread thread_;
};

} // namespace reslot
