#include "core/io/files/file_lock.h"

#include <QDeadlineTimer>
#include <QThread>

namespace reslot {

namespace {

bool isNameless(const QLockFile& lock) {
    return !lock.getLockInfo(nullptr, nullptr, nullptr);
}

} // namespace

bool takeLock(QLockFile& lock, std::chrono::milliseconds patience) {
    // Far longer than a living program takes from making the file to writing its name.
    constexpr std::chrono::milliseconds timeToWriteAName{500};
    lock.setStaleLockTime(0);
    for (const QDeadlineTimer deadline(patience); !lock.tryLock(std::min(patience, timeToWriteAName));) {
        if (lock.error() != QLockFile::LockFailedError) {
            return false;
        }
        if (isNameless(lock)) {
            QThread::msleep(timeToWriteAName.count());
            // The system refuses this for as long as the file's owner lives.
            if (isNameless(lock) && lock.removeStaleLockFile()) {
                continue;
            }
        }
        if (deadline.hasExpired()) {
            return false;
        }
    }
    return true;
}

} // namespace reslot
