#include "core/base/large_buffer.h"

#include <memory>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace reslot {

void expectToFill([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef __linux__
    constexpr std::size_t largePage = std::size_t{2} << 20U;
    if (std::align(largePage, 4 * largePage, memory, bytes) != nullptr) {
        madvise(memory, bytes - bytes % largePage, MADV_HUGEPAGE);
    }
#endif
}

} // namespace reslot
