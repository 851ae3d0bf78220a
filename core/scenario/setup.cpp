#include "core/scenario/setup.h"

#include "core/base/errors.h"
#include "core/base/words.h"
#include "core/methods/batching/batcher.h"
#include "core/methods/in_route/retired_settings.h"
#include "core/methods/routing/spot_choice.h"
#include "core/methods/slotting/plan/rankings.h"
#include "core/methods/slotting/search/simple_start.h"
#include "core/model/demand/order_generator.h"
#include "core/model/rules/legalise.h"
#include "core/model/rules/rule_settings.h"
#include "core/model/rules/violations.h"
#include "core/model/run_settings.h"
#include "core/scenario/code_warnings.h"
#include "core/scenario/comparison_settings.h"
#include "core/scenario/dependencies.h"
#include "core/scenario/file_joins.h"
#include "core/scenario/logged_picks.h"
#include "core/scenario/moves_made.h"
#include "core/scenario/placed_stock.h"
#include "core/scenario/scenario_arrangement.h"
#include "core/scenario/scenario_floor.h"
#include "core/scenario/scenario_reserve.h"
#include "core/scenario/scenario_rules.h"
#include "core/scenario/scenario_sizes.h"
#include "core/scenario/starting_stock.h"
#include "core/scenario/stock_settings.h"

#include <set>

namespace reslot {
namespace {

std::shared_ptr<const Orders> ordersOf(const Scenario& scenario, const std::stop_token& stop) {
    if (scenario.orders) {
        return {scenario.orders, &scenario.orders->orders};
    }
    return std::make_shared<Orders>(generateOrders(scenario.settings, stop));
}

Catalog catalogOf(const Scenario& scenario, const Orders& orders) {
    Catalog catalog = orders.catalog();
    const auto addAll = [&](const Catalog& more) {
        for (const SkuId sku : more.skus()) {
            catalog.add(more, sku);
        }
    };
    if (scenario.slotSource) {
        addAll(scenario.slotSource->list.catalog);
    }
    if (scenario.items) {
        addAll(scenario.items->catalog);
    }
    for (const ComparedRun comparedRun : bothRuns) {
        if (scenario.plans[comparedRun]) {
            addAll(scenario.plans[comparedRun]->catalog);
        }
    }
    return catalog;
}

std::int64_t daysWithoutGapsIn(const Orders& orders) {
    constexpr std::int64_t longestPause = 28;
    if (!hasRealDate(orders.time(0).value_or(0))) {
        return 0;
    }
    std::int64_t days = 1;
    for (std::size_t order = 1; order < orders.size(); ++order) {
        const std::int64_t step =
            daysSpanned(orders.time(order - 1).value_or(0), orders.time(order).value_or(0)) - 1;
        days += step > longestPause ? 1 : step;
    }
    return std::max<std::int64_t>(days, 1);
}

/// Null if the run's slots are to be proposed.
const SlotList* slotListOn(ComparedRun comparedRun, const Scenario& scenario) {
    if (scenario.plans[comparedRun]) {
        return scenario.plans[comparedRun].get();
    }
    return scenario.slotSource ? &scenario.slotSource->list : nullptr;
}

/// Playing a plan lengthens the warm-up, which must not improve today's slots.
std::size_t ordersToSlotBy(const Scenario& scenario) {
    return (scenario.beforePlans.isGiven(setting::warmup) ? scenario.beforePlans
                                                          : scenario.settings)[setting::warmup];
}

Stock stockOn(ComparedRun comparedRun, const Scenario& scenario, const std::shared_ptr<const Floor>& floor,
              const Orders& orders, const Catalog& catalog, const Rules& rules) {
    // A plan says nothing of units, and a pair must count alike for both runs.
    // With sizes it is the pick faces that count.
    const bool counting = !scenario.plans.baseline && !scenario.plans.policy && !rules.haveSizes();
    if (const SlotList* list = slotListOn(comparedRun, scenario)) {
        return stockFromList(floor, catalog, *list,
                             counting && list->hasUnits ? StockKeeping::Counted : StockKeeping::Uncounted);
    }
    const Settings& settings = scenario.settings;
    const StartingSlots start = settings[setting::startingSlots];
    const bool byFrequency = start == StartingSlots::ByFrequency;
    Random random(settings[setting::seed], RandomStream::Slots);
    const std::size_t seen = start == StartingSlots::AtRandom ? 0 : ordersToSlotBy(scenario);
    std::vector<SkuId> skus = skusByPicks(countPicks(orders, 0, seen, catalog.size()), random);
    if (start == StartingSlots::Zoned && !scenario.orders &&
        settings[setting::orderModel] == OrderModel::Popularity) {
        // Items that are never ordered follow.
        std::erase_if(skus, [&](SkuId sku) { return indexOf(sku) < orders.catalog().size(); });
        const std::vector<SkuId> popular = skusByStartingPopularity(settings);
        skus.insert(skus.begin(), popular.begin(), popular.end());
    }
    std::vector<SlotId> slotOrder =
        start == StartingSlots::Zoned ? slotsLaneByLane(*floor) : slotsByDistance(*floor);
    std::erase_if(slotOrder, [&](SlotId slot) { return !rules.isOpen(slot); });
    if (start == StartingSlots::AtRandom) {
        random.shuffle(slotOrder);
    }
    if (rules.haveSizes() && byFrequency) {
        const SlottingProblem problem{*floor, rules, catalog, orders, seen, catalog.size(), settings, {}};
        return stockFromPlan(floor, bestSimplePlan(problem), 0);
    }
    rules.requireRoomFor(skus.size());
    IdVector<SkuId, SlotId> spread(skus.size(), noSlot);
    for (std::size_t rank = 0; rank < skus.size() && !slotOrder.empty(); ++rank) {
        spread[skus[rank]] = slotOrder[rank * slotOrder.size() / skus.size()];
    }
    return stockFromPlan(floor, legalise(spread, skus, rules, catalog, Precedence::ChoosySkus),
                         counting ? settings[setting::startingUnits] : 0);
}

void leaveAlone(std::span<const IssuedMove> moves, const Stock& stock, const Catalog& catalog, Rules& rules,
                Reserve& reserve) {
    for (const IssuedMove& move : moves) {
        if (const std::optional<SkuId> sku = catalog.find(move.skuKey)) {
            rules.leaveAlone(*sku, pickSlotCalled(move.to, stock.floor()).value_or(noSlot), stock);
        }
        for (const Booking& booking : move.bookings) {
            if (const std::optional<ReserveId> location = reserve.find(booking.to)) {
                reserve.block(*location);
            }
        }
    }
}

void noteProposedSlots(Setup& setup) {
    const Scenario& scenario = setup.scenario;
    if (scenario.orders && (slotListOn(ComparedRun::Baseline, scenario) == nullptr ||
                            slotListOn(ComparedRun::Policy, scenario) == nullptr)) {
        const bool learnt =
            scenario.settings[setting::startingSlots] != StartingSlots::AtRandom && setup.warmup() > 0;
        const std::string how = setup.rules.haveSizes()
                                    ? say("by frequency, or by the fluid model if that is less work,")
                                    : say("by frequency");
        setup.slotsNote =
            setup.notes.emplace_back(learnt ? say("No slots were given, so the SKUs are slotted %1 on the "
                                                  "first %2. Savings count from there on.",
                                                  how, counted(ordersToSlotBy(scenario), "order"))
                                            : say("No slots were given, so the SKUs start at random."));
    } else if (slotListOn(ComparedRun::Policy, scenario) == nullptr && setup.warmup() == 0 &&
               scenario.settings.isGiven(setting::warmup) &&
               scenario.settings[setting::startingSlots] == StartingSlots::ByFrequency) {
        setup.notes.push_back(say("With no warm-up there are no picks to slot by, so the SKUs start at "
                                  "random. That makes any saving larger."));
    }
}

std::string whyNoneMatch(const Catalog& catalog) {
    return warningOfLostZeros(catalog).value_or(say("Do the files belong together?"));
}

void noteSkusWithoutSlot(Setup& setup, ComparedRun comparedRun) {
    const SlotList* list = slotListOn(comparedRun, setup.scenario);
    const auto isListed = [&](SkuId sku) {
        return setup.rules.haveSizes() && (list == nullptr || list->catalog.find(setup.catalog.key(sku)));
    };
    std::vector<std::string_view> codes;
    for (const SkuId sku : setup.orders->catalog().skus()) {
        if (setup.startingStock[comparedRun].homeOf(sku) == noSlot && !isListed(sku)) {
            codes.push_back(setup.catalog.code(sku));
        }
    }
    if (codes.empty()) {
        return;
    }
    const std::string& file = list->fileName;
    if (codes.size() == setup.orders->catalog().size()) {
        throw InputError(say("%1: none of the ordered SKUs (%2) has a slot here. %3", file, someOf(codes),
                             setup.scenario.orders ? whyNoneMatch(setup.catalog)
                                                   : say("Open the orders that go with it.")));
    }
    setup.notes.push_back(
        say("%1 has no slot for %2 (%3).", file, counted(codes.size(), "ordered SKU"), someOf(codes)) + ' ' +
        (setup.rules.haveSizes() ? say("They are picked from reserve.")
                                 : say("Their picks are reported as short.")));
}

void noteUnknownSlots(Setup& setup) {
    const auto unknown =
        areEmptySlotsUnknown(setup.scenario)
            ? std::ranges::count_if(
                  setup.floor->allSlots().toVector(),
                  [&](SlotId slot) { return setup.mayHoldUnknownStock(slot) && setup.rules.isOpen(slot); })
            : 0;
    if (unknown > 0) {
        setup.notes.push_back(say("Counted as empty, though they may hold stock that was not ordered: %1. "
                                  "Add a list of slots to be sure.",
                                  counted(unknown, "location")));
    }
}

void noteWhatIsAmiss(Setup& setup) {
    const Settings settings = setup.settings().unrecorded();
    for (const Routing rule :
         std::set{routingOf(ComparedRun::Baseline, settings), routingOf(ComparedRun::Policy, settings)}) {
        if (const std::optional<std::string> note = noteOn(*setup.floor, rule)) {
            setup.notes.push_back(*note);
        }
    }
    const auto isEither = [&](const auto& holds) {
        return std::ranges::any_of(bothRuns,
                                   [&](ComparedRun run) { return holds(zonePickingOf(run, settings)); });
    };
    if (!setup.zoned && isEither(splitsByZone)) {
        setup.notes.insert(
            setup.notes.begin(),
            say("The floor has no pick zones, so every tour goes over all of it. Give the locations a column "
                "pick_zone, paint zones in the Building view, or name their aisles (zone_aisles)."));
    }
    if (isEither([](ZonePicking way) { return way == ZonePicking::BucketBrigade; })) {
        setup.notes.push_back(say("In a bucket brigade a cart makes its usual tour. The pickers' walk back "
                                  "is only counted in the crew's day."));
    }
    if (const std::size_t count = violationsIn(setup.startingStock.policy, setup.rules).size(); count > 0) {
        setup.notes.push_back(say("The starting slots break the rules for %1.", counted(count, "SKU")));
    }
    noteUnknownSlots(setup);
    noteSizeDoubts(setup.rules, setup.catalog, setup.notes);
    const auto addNotesOf = [&](const auto& source) {
        if (source) {
            std::ranges::copy(source->notes, std::back_inserter(setup.notes));
        }
    };
    addNotesOf(setup.scenario.locations);
    addNotesOf(setup.scenario.slotSource);
    addNotesOf(setup.scenario.items);
    addNotesOf(setup.scenario.orders);
    std::ranges::for_each(setup.scenario.forecasts, addNotesOf);
    if (const std::optional<std::string> unread = noteOnUnreadFiles(setup.scenario)) {
        setup.notes.push_back(*unread);
    }
}

} // namespace

Labour Setup::labour() const {
    return rules.haveSizes() && !rules.timeReserveByTrips() ? labourFrom(settings())
                                                            : labourWithoutReserve(settings());
}

std::optional<double> Setup::ordersPerDay() const {
    if (const int given = settings()[setting::ordersPerDay]; given > 0) {
        return given;
    }
    return daysOfOrders > 0
               ? std::optional(static_cast<double>(orders->size()) / static_cast<double>(daysOfOrders))
               : std::nullopt;
}

bool Setup::mayHoldUnknownStock(SlotId slot) const {
    return areEmptySlotsUnknown(scenario) && floor->has(slot) && startingStock.policy.skusIn(slot).empty();
}

std::shared_ptr<const Setup> prepare(const Scenario& given, const std::stop_token& stop) {
    const RecordedScenario recorded(given);
    const Scenario scenario = withMovesMade(recorded.scenario());
    // These are only checked here, or laid out for work that reads them itself.
    const Settings settings = scenario.settings.unrecorded();
    std::vector<std::string> notes;
    std::vector<std::string> notesOnFloor;
    std::vector<std::string> notesOnStockLeftOut;
    std::shared_ptr<const Floor> floor = floorOf(scenario, notesOnFloor);
    PickZones pickZones = pickZonesOf(scenario, *floor);
    const std::shared_ptr<const ZonedFloor> zoned = zonedFloorOf(scenario, floor, pickZones, notesOnFloor);
    if (zoned && splitsByZone(scenario.settings[setting::zonePicking])) {
        floor = std::make_shared<const Floor>(floor->pickedIn(zoned));
        zoneCrewsOf(pickZones, settings);
    }
    if (settings[setting::zoneA] + settings[setting::zoneB] > 100) {
        throw InputError(say("Zones A and B take %1 % of the slots together, which is more than there are.",
                             settings[setting::zoneA] + settings[setting::zoneB]));
    }
    const bool maySize = haveItemsSizes(scenario) || !scenario.settings[setting::slotTypes].empty();
    SlotKinds slotKinds = maySize ? slotKindsOf(scenario, *floor, notes) : SlotKinds();
    const bool haveSizes = haveItemsSizes(scenario) && slotKinds.haveAnySize;
    Reserve reserve = reserveLocationsOf(scenario, *floor, slotKinds);
    const Scenario placed = withOnlyPlacedStock(withoutReserveStock(scenario, reserve, haveSizes), *floor,
                                                haveSizes, notesOnStockLeftOut);
    const std::shared_ptr<const Orders> orders = ordersOf(placed, stop);
    const auto warmup = static_cast<std::size_t>(scenario.settings[setting::warmup]);
    if (warmup >= orders->size()) {
        throw InputError(say("A warm-up of %1 leaves none of the %2 to simulate.", counted(warmup, "order"),
                             orders->size()));
    }
    Catalog catalog = catalogOf(placed, *orders);
    checkCart(*orders, settings);
    RefillRule::from(settings);
    Rules rules = rulesOf(placed, floor, catalog, fitOf(placed, std::move(slotKinds), catalog, notes), notes);
    rules.arrangeBy(arrangementRulesOf(placed, rules, catalog, pickZones, notes));
    if (scenario.slotSource && !areEmptySlotsUnknown(scenario)) {
        putStockIn(reserve, scenario.slotSource->list, catalog);
    }
    if (haveSizes) {
        rules.timeReserveBy(ReserveTrips::of(reserve, floor, catalog.size(), scenario.settings));
    }
    Stock stock = stockOn(ComparedRun::Policy, placed, floor, *orders, catalog, rules);
    const bool sameStart = scenario.plans.baseline == scenario.plans.policy;
    Stock baselineStock =
        sameStart ? stock : stockOn(ComparedRun::Baseline, placed, floor, *orders, catalog, rules);
    MovesLeft movesLeft = movesLeftIn(scenario, *floor);
    leaveAlone(movesLeft.unsettled, stock, catalog, rules, reserve);
    rules.pinTo(stock.homes());
    const IdVector<SkuId, SlotId> todaysHomes = (scenario.plans.policy ? baselineStock : stock).homes();
    rules.keepUnmeasuredToTypesOf(todaysHomes);
    rules.divideInto(pickZones.ofSlot);
    if (pickZones.names.size() > 1 && settings[setting::obeyRules] && settings[setting::keepPickZones]) {
        rules.keepToPickZonesOf(todaysHomes);
    }
    // If either run batches its orders, both get them in waves.
    const Batching batching =
        batchingOf(batchingOf(ComparedRun::Policy, settings) == Batching::Single ? ComparedRun::Baseline
                                                                                 : ComparedRun::Policy,
                   settings);
    Setup setup{
        .scenario = scenario,
        .floor = floor,
        .orders = orders,
        .catalog = std::move(catalog),
        .startingStock = {std::move(baselineStock), std::move(stock)},

        .rules = std::move(rules),

        .zones = divideIntoZones(*floor, settings.share(setting::zoneA), settings.share(setting::zoneB)),

        .waves = Waves::of(*orders, {warmup, orders->size()}, BatchingTerms::from(settings, batching)),
        .notes = {},
        .slotsNote = {}};
    setup.unitRates =
        setup.rules.haveSizes() ? unitRatesOf(*orders, setup.catalog.size()) : IdVector<SkuId, UnitRate>();
    // The notes go from what changes the answer most to what is only routine.
    const auto addNotes = [&setup](const std::vector<std::string>& more) {
        setup.notes.insert(setup.notes.end(), more.begin(), more.end());
    };
    addNotes(warningsOnFiles(scenario));
    noteProposedSlots(setup);
    addNotes(notesOnStockLeftOut);
    noteSkusWithoutSlot(setup, ComparedRun::Policy);
    if (!sameStart) {
        noteSkusWithoutSlot(setup, ComparedRun::Baseline);
    }
    if (scenario.orders) {
        addNotes(warningsAbout(setup.catalog));
    }
    addNotes(notesOnFloor);
    addNotes(notes);
    if (const std::optional<std::string> retired = noteOnRetiredSettings(settings)) {
        setup.notes.push_back(*retired);
    }
    setup.zoned = zoned;
    setup.daysOfOrders = daysWithoutGapsIn(*orders);
    noteWhatIsAmiss(setup);
    setup.pickZones = std::move(pickZones);
    setup.reserve = std::move(reserve);
    setup.movesLeft = std::move(movesLeft);
    if (scenario.orders && scenario.orders->log) {
        setup.loggedShares = std::make_shared<const PickShares>(
            pickSharesIn(*scenario.orders, {0, scenario.orders->orders.size()}, *floor, setup.catalog));
    }
    setup.todaysSlots = scenario.slotSource;
    setup.scenario = given;
    setup.dependsOn = recorded.dependenciesSoFar().settings;
    return std::make_shared<const Setup>(std::move(setup));
}

} // namespace reslot
