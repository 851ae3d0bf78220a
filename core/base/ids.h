#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

namespace reslot {

enum class SkuId : std::uint32_t {};
/// One storage location: an aisle, a bay, a side and a level.
enum class SlotId : std::uint32_t {};
/// The point on an aisle's centre line from which both sides and all levels of a bay are reached.
enum class SpotId : std::uint32_t {};
/// The stretch of one aisle between two neighbouring cross aisles.
enum class LaneId : std::uint32_t {};

inline constexpr SkuId noSku{std::numeric_limits<std::uint32_t>::max()};
inline constexpr SlotId noSlot{std::numeric_limits<std::uint32_t>::max()};

template <class Id>
constexpr std::size_t indexOf(Id id) {
    return static_cast<std::size_t>(id);
}

template <class Id>
constexpr Id idAt(std::size_t index) {
    return static_cast<Id>(index);
}

/// Consecutive ids, for range-based loops.
template <class Id>
class IdRange {
public:
    struct Iterator {
        std::size_t index;
        Id operator*() const { return idAt<Id>(index); }
        void operator++() { ++index; }
        bool operator==(const Iterator&) const = default;
    };

    explicit IdRange(std::size_t count) : IdRange(0, count) {}
    IdRange(std::size_t first, std::size_t count) : first_(first), count_(count) {}

    Iterator begin() const { return {first_}; }
    Iterator end() const { return {first_ + count_}; }
    std::size_t size() const { return count_; }
    Id operator[](std::size_t offset) const { return idAt<Id>(first_ + offset); }
    std::vector<Id> toVector() const {
        std::vector<Id> ids(count_);
        for (std::size_t offset = 0; offset < count_; ++offset) {
            ids[offset] = (*this)[offset];
        }
        return ids;
    }

private:
    std::size_t first_;
    std::size_t count_;
};

/// A vector that only one kind of id can index, so that a SKU is never looked up in a table of slots.
template <class Id, class T>
class IdVector {
public:
    IdVector() = default;
    explicit IdVector(std::size_t count, const T& value = T()) : values_(count, value) {}

    decltype(auto) operator[](Id id) { return values_[indexOf(id)]; }
    decltype(auto) operator[](Id id) const { return values_[indexOf(id)]; }

    void append(T value) { values_.push_back(std::move(value)); }
    void fill(const T& value) { values_.assign(values_.size(), value); }
    std::size_t size() const { return values_.size(); }
    IdRange<Id> ids() const { return IdRange<Id>(values_.size()); }

    auto begin() { return values_.begin(); }
    auto end() { return values_.end(); }
    auto begin() const { return values_.begin(); }
    auto end() const { return values_.end(); }
    bool operator==(const IdVector&) const = default;

private:
    std::vector<T> values_;
};

} // namespace reslot
