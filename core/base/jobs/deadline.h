#pragma once

#include "core/base/units.h"

#include <atomic>
#include <functional>
#include <stop_token>
#include <thread>

namespace reslot {

/// Asks work to stop once its time is up, or as soon as `outer` does.
class Deadline {
public:
    /// A limit of 0 is none.
    Deadline(Seconds limit, const std::stop_token& outer);

    std::stop_token token() const { return source_.get_token(); }
    bool hasPassed() const { return hasPassed_; }

private:
    void pass();

    std::stop_source source_;
    std::atomic<bool> hasPassed_ = false;
    std::stop_callback<std::function<void()>> relay_;
    std::jthread timer_;
};

} // namespace reslot
