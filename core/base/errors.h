#pragma once

#include "core/base/words.h"

#include <stdexcept>
#include <stop_token>
#include <string>

namespace reslot {

/// Something that the user can put right. The message names the cause and is shown as it is.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

inline InputError rowError(const std::string& fileName, std::size_t row, const std::string& cause) {
    return InputError{say("%1, row %2: %3", fileName, std::to_string(row), cause)};
}

/// Unwinds work whose result is no longer wanted. It is not a failure, and is never shown.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "cancelled"; }
};

inline void throwIfCancelled(const std::stop_token& stop) {
    if (stop.stop_requested()) {
        throw Cancelled();
    }
}

} // namespace reslot
