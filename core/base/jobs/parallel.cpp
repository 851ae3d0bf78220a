#include "core/base/jobs/parallel.h"

#include <atomic>
#include <mutex>
#include <thread>
#include <vector>

namespace reslot {

std::size_t threadCount(int wanted) {
    return wanted > 0 ? wanted : std::max(std::thread::hardware_concurrency(), 1U);
}

void forEachInParallel(std::size_t count, std::size_t threads, const std::function<void(std::size_t)>& task) {
    std::atomic<std::size_t> next = 0;
    std::mutex mutex;
    std::exception_ptr failure;
    const auto work = [&] {
        try {
            for (std::size_t index = next++; index < count; index = next++) {
                task(index);
            }
        } catch (...) {
            next = count;
            const std::scoped_lock lock(mutex);
            if (!failure) {
                failure = std::current_exception();
            }
        }
    };
    {
        std::vector<std::jthread> helpers;
        for (std::size_t helper = 1; helper < std::min(threads, count); ++helper) {
            helpers.emplace_back(work);
        }
        work();
    }
    if (failure) {
        std::rethrow_exception(failure);
    }
}

} // namespace reslot
