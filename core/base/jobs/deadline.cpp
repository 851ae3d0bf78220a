#include "core/base/jobs/deadline.h"

#include <condition_variable>
#include <mutex>

namespace reslot {

Deadline::Deadline(Seconds limit, const std::stop_token& outer)
    : relay_(outer, [this] { source_.request_stop(); }) {
    if (limit <= 0) {
        return;
    }
    // A thread takes about this long to start on a busy machine.
    constexpr Seconds shortestTimed = 0.001;
    if (limit < shortestTimed) {
        pass();
        return;
    }
    timer_ = std::jthread([this, limit](const std::stop_token& workIsDone) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any().wait_for(lock, workIsDone, std::chrono::duration<double>(limit.value()),
                                               [] { return false; });
        if (!workIsDone.stop_requested()) {
            pass();
        }
    });
}

void Deadline::pass() {
    hasPassed_ = true;
    source_.request_stop();
}

} // namespace reslot
