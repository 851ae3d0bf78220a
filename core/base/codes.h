#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace reslot {

/// For codes of a few bytes, where calling memcmp() takes longer than comparing them.
inline bool areSameCode(std::string_view a, std::string_view b) {
    if (a.size() != b.size()) {
        return false;
    }
    // Neighbouring codes differ at their ends.
    for (std::size_t left = a.size(); left > 0; --left) {
        if (a[left - 1] != b[left - 1]) {
            return false;
        }
    }
    return true;
}

/// Millions of short texts in one buffer, at a fraction of the memory of as many strings.
class CodeList {
public:
    void reserve(std::size_t codes);
    void append(std::string_view code);
    /// Keeps the memory.
    void clear();
    std::size_t size() const { return starts_.size() - 1; }
    std::string_view operator[](std::size_t index) const {
        return {text_.data() + starts_[index], starts_[index + 1] - starts_[index]};
    }

private:
    std::string text_;
    std::vector<std::size_t> starts_{0};
};

/// Numbers distinct codes in order of first appearance.
///
/// Reading orders spends most of its time here. A node-based map would cost an allocation for each order, and
/// any table a cache miss. Exports mostly count their orders upwards, and a code greater than all before it
/// must be new, so the table is only built once one is not.
class CodeIndex {
public:
    struct Entry {
        std::uint32_t number;
        bool isNew;
    };

    void reserve(std::size_t codes) { codes_.reserve(codes); }
    Entry add(std::string_view code);
    std::optional<std::uint32_t> find(std::string_view code) const;
    const CodeList& codes() const { return codes_; }
    CodeList takeCodes() && { return std::move(codes_); }

private:
    struct Bucket {
        std::uint32_t hash = 0;
        /// 0 marks an empty bucket.
        std::uint32_t numberPlusOne = 0;
    };

    std::size_t bucketFor(std::string_view code, std::uint32_t hash) const;
    Entry addToTable(std::string_view code);
    void buildTable();

    CodeList codes_;
    /// Empty while the codes ascend.
    std::vector<Bucket> buckets_;
};

} // namespace reslot
