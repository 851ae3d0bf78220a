#pragma once

#include "core/methods/batching/batching_rules.h"
#include "core/methods/routing/routing_rules.h"
#include "core/model/rules/crew_settings.h"

namespace reslot {

/// The choices of a warehouse system that Reslot may advise to change. They move no stock.
struct WayOfWorking {
    Batching batching = Batching::Single;
    int cartOrders = 0;
    Routing routing = Routing::SShape;
    ZonePicking zonePicking = ZonePicking::Off;

    static WayOfWorking from(const Settings& settings) {
        return {settings[setting::batching], settings[setting::cartOrders], settings[setting::routing],
                settings[setting::zonePicking]};
    }
    static SettingList settings() {
        return {&setting::batching, &setting::cartOrders, &setting::routing, &setting::zonePicking};
    }
    Settings asSettings() const {
        return Settings()
            .set(setting::batching, batching)
            .set(setting::cartOrders, cartOrders)
            .set(setting::routing, routing)
            .set(setting::zonePicking, zonePicking);
    }
    /// Whether the same picks make a tour under both. Moves are made for that.
    bool formsToursLike(const WayOfWorking& other) const {
        return batching == other.batching && cartOrders == other.cartOrders &&
               zonePicking == other.zonePicking;
    }
    bool operator==(const WayOfWorking&) const = default;
};

} // namespace reslot
