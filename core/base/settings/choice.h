#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <stdexcept>
#include <string_view>

namespace reslot {

/// A value of an enum, with the key by which files and flags name it and the words by which forms do.
struct Choice {
    /// Of a choice such as "the same" or "no plan", which stands for none of the enum's values.
    static constexpr int none = -1;

    template <class Enum>
    static constexpr int numberOf(Enum value) {
        return static_cast<int>(value);
    }
    template <class Enum>
    static constexpr int numberOf(std::optional<Enum> value) {
        return value ? numberOf(*value) : none;
    }
    static constexpr int numberOf(std::nullopt_t /*value*/) { return none; }

    constexpr Choice() = default;
    template <class Value>
    constexpr Choice(Value value, std::string_view itsKey, std::string_view itsLabel,
                     std::string_view itsHelp)
        : number(numberOf(value)), key(itsKey), label(itsLabel), help(itsHelp) {}

    /// `Value` is the enum, or an optional one.
    template <class Value>
    constexpr Value as() const {
        if constexpr (std::is_enum_v<Value>) {
            return static_cast<Value>(number);
        } else {
            return number == none ? Value() : Value(as<typename Value::value_type>());
        }
    }

    int number = none;
    std::string_view key;
    std::string_view label;
    std::string_view help;
};

template <std::size_t Count>
constexpr std::array<Choice, Count + 1> withFirst(const Choice& first,
                                                  const std::array<Choice, Count>& others) {
    std::array<Choice, Count + 1> all{first};
    std::copy(others.begin(), others.end(), all.begin() + 1);
    return all;
}

/// The entry of a registry whose `id` is this value.
template <class Registry, class Enum>
const auto& entryFor(const Registry& registry, Enum id) {
    for (const auto& entry : registry) {
        if (entry.id == id) {
            return entry;
        }
    }
    throw std::logic_error("a choice has no entry in its registry");
}

} // namespace reslot
