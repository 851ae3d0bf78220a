#pragma once

#include <QLockFile>

#include <chrono>

namespace reslot {

/// Waits up to so long for the lock. That of a program which has died is taken over, even if it died before
/// it could write its name into the file. The lock of a living program is never taken, however old it is.
bool takeLock(QLockFile& lock, std::chrono::milliseconds patience);

} // namespace reslot
