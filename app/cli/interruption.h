#pragma once

#include <thread>

namespace reslot::cli {

/// While it lives, the first Ctrl+C asks for a stop instead of ending the program.
class Interruption {
public:
    Interruption();
    ~Interruption();
    Interruption(const Interruption&) = delete;
    Interruption& operator=(const Interruption&) = delete;

    std::stop_token token() const { return source_.get_token(); }

private:
    std::stop_source source_;
    void (*previous_)(int);
    /// A signal handler may only set a flag, so this looks at it.
    std::jthread watcher_;
};

} // namespace reslot::cli
