#pragma once

#include <functional>

namespace reslot {

/// `wanted`, or for 0 as many as the machine has cores.
std::size_t threadCount(int wanted);

/// Calls `task` for 0 to count - 1 on up to so many threads, the caller's among them, and waits for all.
/// The first exception is thrown on once the others have ended.
void forEachInParallel(std::size_t count, std::size_t threads, const std::function<void(std::size_t)>& task);

} // namespace reslot
