#include "core/base/codes.h"

#include "core/base/large_buffer.h"

#include <bit>
#include <functional>
#include <numeric>

namespace reslot {
namespace {

std::uint32_t hashOf(std::string_view code) {
    return static_cast<std::uint32_t>(std::hash<std::string_view>()(code));
}

/// Shorter first, so that "O9" comes before "O10".
bool comesBefore(std::string_view a, std::string_view b) {
    return a.size() != b.size() ? a.size() < b.size() : a < b;
}

} // namespace

void CodeList::reserve(std::size_t codes) {
    constexpr std::size_t usualLength = 8;
    reserveLarge(text_, usualLength * codes);
    reserveLarge(starts_, codes + 1);
}

void CodeList::append(std::string_view code) {
    text_ += code;
    starts_.push_back(text_.size());
}

void CodeList::clear() {
    text_.clear();
    starts_.resize(1);
}

CodeIndex::Entry CodeIndex::add(std::string_view code) {
    if (buckets_.empty()) {
        if (codes_.size() == 0 || comesBefore(codes_[codes_.size() - 1], code)) {
            codes_.append(code);
            return {static_cast<std::uint32_t>(codes_.size() - 1), true};
        }
        buildTable();
    }
    return addToTable(code);
}

CodeIndex::Entry CodeIndex::addToTable(std::string_view code) {
    const std::uint32_t hash = hashOf(code);
    Bucket& bucket = buckets_[bucketFor(code, hash)];
    if (bucket.numberPlusOne != 0) {
        return {bucket.numberPlusOne - 1, false};
    }
    const auto number = static_cast<std::uint32_t>(codes_.size());
    codes_.append(code);
    bucket = {hash, number + 1};
    if (2 * codes_.size() > buckets_.size()) {
        buildTable();
    }
    return {number, true};
}

std::optional<std::uint32_t> CodeIndex::find(std::string_view code) const {
    if (buckets_.empty()) {
        std::uint32_t low = 0;
        for (auto high = static_cast<std::uint32_t>(codes_.size()); low < high;) {
            const std::uint32_t middle = std::midpoint(low, high);
            if (comesBefore(codes_[middle], code)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < codes_.size() && codes_[low] == code ? std::optional(low) : std::nullopt;
    }
    const Bucket& bucket = buckets_[bucketFor(code, hashOf(code))];
    return bucket.numberPlusOne == 0 ? std::nullopt : std::optional(bucket.numberPlusOne - 1);
}

std::size_t CodeIndex::bucketFor(std::string_view code, std::uint32_t hash) const {
    const std::size_t mask = buckets_.size() - 1;
    for (std::size_t at = hash & mask;; at = (at + 1) & mask) {
        const Bucket& bucket = buckets_[at];
        if (bucket.numberPlusOne == 0 ||
            (bucket.hash == hash && areSameCode(codes_[bucket.numberPlusOne - 1], code))) {
            return at;
        }
    }
}

void CodeIndex::buildTable() {
    const std::size_t count = std::bit_ceil(3 * codes_.size() + 64);
    buckets_.clear();
    reserveLarge(buckets_, count);
    buckets_.resize(count);
    for (std::uint32_t number = 0; number < codes_.size(); ++number) {
        const std::uint32_t hash = hashOf(codes_[number]);
        buckets_[bucketFor(codes_[number], hash)] = {hash, number + 1};
    }
}

} // namespace reslot
