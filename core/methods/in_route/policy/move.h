#pragma once

#include "core/model/floor/floor.h"
#include "core/model/stock/catalog.h"

#include <array>
#include <functional>

namespace reslot {

/// Why a move was made. It is kept as a pattern and figures, and only put into words when somebody asks.
struct Reason {
    /// A literal with {sku}, {from}, {to}, {other} and {0} to {4} where the names and figures go.
    std::string_view pattern;
    std::array<float, 5> figures{};
    SkuId other = noSku;

    bool operator==(const Reason&) const = default;
};

inline float asFigure(Metres length) {
    return static_cast<float>(length.value());
}
inline float asFigure(int count) {
    return static_cast<float>(count);
}

/// Counts and lengths as the figures of a Reason.
template <class... Numbers>
std::array<float, 5> asFigures(Numbers... numbers) {
    return {asFigure(numbers)...};
}

/// All of a SKU's stock in one slot rides on the cart to another.
struct Move {
    SkuId sku{};
    SlotId from{};
    SlotId to{};
    Reason reason;
    /// These four are filled in by the simulation.
    Units units = 0;
    /// Metres walked when the SKU is lifted.
    Metres liftAt = 0;
    /// Metres walked when it is put down.
    Metres putAt = 0;
    /// Lifting and putting down together.
    Seconds handling = 0;

    bool operator==(const Move&) const = default;
};

/// The reason for a move as a sentence.
std::string explain(const Move& move, const Catalog& catalog, const Floor& floor);
/// The same, with other words for the SKUs than their codes.
std::string explain(const Move& move, const std::function<std::string(SkuId)>& nameOf, const Floor& floor);

} // namespace reslot
