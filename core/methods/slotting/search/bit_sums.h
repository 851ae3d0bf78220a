#pragma once

#include <array>
#include <cstdint>
#include <cstring>

// One build runs on every processor: the loader picks the widest version that this one has. Sanitizers start
// too late for that.
#if defined(__x86_64__) && defined(__GLIBC__) && defined(__GNUC__) && !defined(__clang__) &&                 \
    !defined(__SANITIZE_THREAD__)
#define RESLOT_WIDEST_VECTORS [[gnu::target_clones("avx2", "default")]]
#else
#define RESLOT_WIDEST_VECTORS
#endif

namespace reslot {

/// Each byte's bits as eight factors of 0 or 1.
alignas(32) inline constexpr std::array<std::array<float, 8>, 256> bitFactors = [] {
    std::array<std::array<float, 8>, 256> factors{};
    for (std::size_t byte = 0; byte < 256; ++byte) {
        for (std::size_t bit = 0; bit < 8; ++bit) {
            factors.at(byte).at(bit) = static_cast<float>((byte >> bit) & 1U);
        }
    }
    return factors;
}();

/// Adds the weight to each of eight sums whose bit is set, all at once.
[[gnu::always_inline]] inline void addWhereSet(std::uint8_t bits, float weight, float* __restrict sums) {
    const float* __restrict factors = bitFactors[bits].data();
    for (std::size_t bit = 0; bit < 8; ++bit) {
        sums[bit] += weight * factors[bit];
    }
}

/// Eight sums that the compiler can keep in one register.
using EightSums [[gnu::vector_size(32)]] = float;

[[gnu::always_inline]] inline void addWhereSet(std::uint8_t bits, float weight, EightSums& sums) {
    EightSums factors;
    std::memcpy(&factors, bitFactors[bits].data(), sizeof factors);
    sums += weight * factors;
}

} // namespace reslot
