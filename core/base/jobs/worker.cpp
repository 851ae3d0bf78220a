#include "core/base/jobs/worker.h"

#include "core/base/errors.h"

#include <utility>

namespace reslot {

Worker::Worker() : thread_([this](const std::stop_token& closing) { serve(closing); }) {}

Worker::~Worker() {
    cancel();
}

void Worker::start(Job job) {
    const std::scoped_lock lock(mutex_);
    std::exchange(latest_, {}).request_stop();
    next_ = std::move(job);
    wake_.notify_one();
}

void Worker::serve(const std::stop_token& closing) {
    std::unique_lock lock(mutex_);
    while (wake_.wait(lock, closing, [this] { return next_ != nullptr; })) {
        Job job = std::exchange(next_, nullptr);
        const std::stop_token stop = latest_.get_token();
        lock.unlock();
        try {
            job(stop);
        } catch (const Cancelled&) {
            // Whoever cancelled it already knows.
        }
        job = nullptr; // What it holds may take long to free.
        lock.lock();
    }
}

} // namespace reslot
