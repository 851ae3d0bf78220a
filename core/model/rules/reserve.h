#pragma once

#include "core/base/codes.h"
#include "core/base/text.h"
#include "core/model/rules/fit.h"

#include <optional>
#include <string>
#include <vector>

namespace reslot {

enum class ReserveId : std::uint32_t {};

/// The locations that hold stock which is not picked on tours, and what is in them today. It is empty where
/// the reserve has no addresses.
class Reserve {
public:
    struct Location {
        std::string code;
        /// noSlot if it is not known where on the floor it is.
        SlotId slot = noSlot;
        SlotKind kind = {};
        bool isBlocked = false;
    };
    struct Holding {
        ReserveId location{};
        /// noSku for one that is neither ordered nor among the items.
        SkuId sku = noSku;
        /// None if the list of stock has no quantities.
        std::optional<double> units = std::nullopt;
    };

    /// One whose code is there already is passed over.
    void add(Location location) {
        if (codes_.add(lowerCase(location.code)).isNew) {
            locations_.append(std::move(location));
        }
    }
    void block(ReserveId location) { locations_[location].isBlocked = true; }
    void put(const Holding& holding) { holdings_.push_back(holding); }

    bool hasAddresses() const { return locations_.size() > 0; }
    /// If the list of stock names no reserve location, any of them may be full.
    bool isStockKnown() const { return !holdings_.empty(); }
    const IdVector<ReserveId, Location>& locations() const { return locations_; }
    const std::vector<Holding>& holdings() const { return holdings_; }
    std::optional<ReserveId> find(std::string_view code) const {
        const auto number = hasAddresses() ? codes_.find(lowerCase(code)) : std::nullopt;
        return number ? std::optional(ReserveId{*number}) : std::nullopt;
    }

private:
    CodeIndex codes_;
    IdVector<ReserveId, Location> locations_;
    std::vector<Holding> holdings_;
};

} // namespace reslot
