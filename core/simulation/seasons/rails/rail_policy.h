#pragma once

#include "core/simulation/seasons/common/season_settings.h"
#include "core/simulation/seasons/rails/garment_year.h"
#include "core/simulation/seasons/rails/rails.h"

#include <stop_token>

namespace reslot {

/// What a policy on rails has to go on. It all outlives the policy.
struct RailContext {
    const Settings& settings;
    const RailFloor& floor;
    /// Without foresight a policy must not look past the day at hand.
    const GarmentYear& year;
    int period = 1;
    std::stop_token stop = {};
};

/// Decides where deliveries hang, and what is reshuffled.
class RailPolicy {
public:
    RailPolicy() = default;
    virtual ~RailPolicy() = default;
    RailPolicy(const RailPolicy&) = delete;
    RailPolicy& operator=(const RailPolicy&) = delete;

    /// Called each evening on which there is something to put away. It may change their order.
    virtual void receive(int /*day*/, std::vector<Section>& /*arrivals*/) {}
    /// None if no rail has room for it.
    virtual std::optional<RailPlace> placeFor(const Section& batch, const Rails& rails) = 0;
    /// Called on the last evening of each period but the year's last. None to leave things alone.
    virtual std::optional<Rails> reshuffle(int /*day*/, const Rails& /*rails*/) { return std::nullopt; }
    /// How many it took to make its plan; 0 if it has none.
    virtual int generations() const { return 0; }
};

struct RailPolicyKind {
    RailMethod id;
    std::unique_ptr<RailPolicy> (*make)(const RailContext&);
    bool reshuffles = false;
    /// Whatever the setting says.
    bool needsForesight = false;
};

const std::vector<RailPolicyKind>& railPolicyKinds();

} // namespace reslot
