#pragma once

#include "core/evaluation/warehouse.h"
#include "core/methods/batching/batching_rules.h"
#include "core/methods/in_route/policy/policy.h"
#include "core/methods/routing/routing_rules.h"
#include "core/methods/routing/spot_choice.h"
#include "core/model/rules/crew_settings.h"
#include "core/scenario/setup.h"
#include "core/scenario/way_of_working.h"

namespace reslot {

/// Moves that pickers make on their way.
struct InRouteMoves {
    Policy policy = Policy::NoMoves;
    /// Each policy declares settings of its own, and reads them from here.
    Settings settings = {};
};

/// How a warehouse works: all that decides the work of some orders, apart from where the stock stands.
///
/// To ask "what if?", change a copy. It refers to the rules of the setup that it was made from.
struct WorkModel {
    /// With the floor, the time for each level, and what each slot holds.
    const Rules* rules = nullptr;
    Labour labour = {};
    Routing routing = Routing::SShape;
    BatchingTerms batching = {};
    PickFrom pickFrom = PickFrom::Nearest;
    ZonePicking zonePicking = ZonePicking::Off;
    /// Null if the floor has no zones.
    std::shared_ptr<const ZonedFloor> zoned = {};
    /// What each unit of a pick takes.
    Seconds perUnit = 0;
    /// Null if no log shows how picks are shared among a SKU's slots.
    std::shared_ptr<const PickShares> loggedShares = {};
    RefillRule refills = {};
    Replenishment replenishment = {};
    InRouteMoves inRoute = {};
    /// For Routing::Sequence, in place of the floor's own.
    std::shared_ptr<const PickSequence> pickSequence = {};
    /// Whether a tour's length takes in the walk from the floor's end back to its start.
    bool countsWalkBack = false;
    /// Whether a slow routing rule gives way to a quick one that is nearly the same. Never for a figure that
    /// is reported.
    bool routesQuickly = false;

    const Floor& floor() const { return rules->floor(); }
    bool picksInZones() const { return zoned && splitsByZone(zonePicking); }
    /// For a whole cart, which in zones makes several tours.
    std::unique_ptr<Router> router() const;
    /// For single tours from that floor's depot.
    std::unique_ptr<Router> routerOn(const Floor& one) const;
    bool hasSlowRouter() const { return router()->quickTwin() != nullptr; }
    WorkModel forSearching() const;
    /// The settings give the rest of the batching, such as the length of a wave.
    WorkModel working(const WayOfWorking& way, const Settings& settings) const;
    WorkModel withMovesInRoute(Policy policy, const Settings& settings) const;
};

/// As one of the two compared runs works, but with no moves in route.
WorkModel workModelOf(const Setup& setup, ComparedRun comparedRun = ComparedRun::Policy);
/// The same under other settings for picking.
WorkModel workModelOf(const Setup& setup, ComparedRun comparedRun, const Settings& settings);

/// For comparing one arrangement of the stock with another. Refills count in the long run, and a search for
/// batches makes its usual effort, so that the same slots always give the same work.
WorkModel comparingModelOf(const Setup& setup);

} // namespace reslot
