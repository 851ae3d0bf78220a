#pragma once

#include <cstddef>

namespace reslot {

/// Asks the system to back memory that is about to be filled with large pages, where it can. Faulting in
/// hundreds of megabytes a small page at a time takes as long as parsing them.
void expectToFill(void* memory, std::size_t bytes);

/// Reserves room in a vector, a string or a byte array, as expectToFill().
template <class Buffer>
void reserveLarge(Buffer& buffer, typename Buffer::size_type count) {
    buffer.reserve(count);
    expectToFill(buffer.data(), count * sizeof(typename Buffer::value_type));
}

} // namespace reslot
