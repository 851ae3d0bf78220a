#include "core/scenario/guesses.h"

#include "core/base/settings/lists.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/methods/batching/batching_rules.h"
#include "core/methods/routing/routing_rules.h"
#include "core/model/building/building.h"
#include "core/model/floor/floor_settings.h"
#include "core/model/floor_inference/inference_settings.h"
#include "core/model/rules/crew_settings.h"
#include "core/model/run_settings.h"
#include "core/scenario/scenario_floor.h"

#include <algorithm>
#include <set>

namespace reslot {
namespace {

bool isConfirmed(const AssumptionKind& kind, const Settings& settings) {
    return std::ranges::count(partsOf(settings[setting::confirmed]), kind.key) > 0;
}

bool hasCoordinates(const Scenario& scenario) {
    return isFloorInferred(scenario) && scenario.settings[setting::coordinates] != CoordinateUse::Ignored &&
           scenario.locations->rows.front().position;
}

bool isShownByFiles(Assumption assumption, const Scenario& scenario) {
    switch (assumption) {
    case Assumption::Slots:
        return scenario.slotSource != nullptr;
    case Assumption::Carts: {
        const Settings shown = scenario.orders ? cartsFor(scenario.orders->ordersPerTour) : Settings();
        return shown != Settings() && scenario.settings[setting::batching] == shown[setting::batching] &&
               scenario.settings[setting::cartOrders] == shown[setting::cartOrders];
    }
    case Assumption::Depot:
        return scenario.building && std::ranges::none_of(scenario.building->parts, [](const Part& one) {
                   return one.isGuessed && one.is<part::Start>();
               });
    case Assumption::Scale:
        return (scenario.ownFloor && !(scenario.building && scenario.building->isScaleGuessed)) ||
               (hasCoordinates(scenario) && scenario.locations->coordinateUnit > 0);
    default:
        return false;
    }
}

std::string cartsInWords(const Settings& settings) {
    const std::string rule = setting::batching.labelOf(settings[setting::batching]);
    if (settings[setting::batching] == Batching::Single) {
        return lowerCase(rule);
    }
    return settings[setting::cartOrders] > 0
               ? say("%1 a cart, %2", counted(settings[setting::cartOrders], "order"), lowerCase(rule))
               : say("carts with no limit on orders, %1", lowerCase(rule));
}

std::string depotInWords(const Floor& floor) {
    if (!floor.isGrid()) {
        return say("at the building's start");
    }
    const Layout& layout = floor.layout();
    const std::string aisle = floor.aisleName(layout.depotAisle);
    if (layout.depotCrossAisle == 0) {
        return say("at the front of aisle %1", aisle);
    }
    return layout.depotCrossAisle == layout.blocks
               ? say("at the back of aisle %1", aisle)
               : say("in aisle %1, on cross aisle %2", aisle, layout.depotCrossAisle);
}

std::string scaleInWords(const Floor& floor) {
    if (!floor.isGrid()) {
        return say("aisles about %1 m long", fixed(floor.usualLaneLength(), 0));
    }
    return say("%1 m across the aisles, %2 m along them",
               fixed(floor.grid().aisleX(floor.aisleCount() - 1), 0),
               fixed(floor.grid().crossAisleY(floor.blockCount()), 0));
}

std::string refillTimeInWords(const Setup& setup) {
    if (setup.rules.timeReserveByTrips()) {
        return say("the trip, %1 s to get at the stock, and %2 s a case",
                   setup.settings()[setting::reserveReachSeconds], setup.settings()[setting::caseSeconds]);
    }
    std::set<Seconds> times;
    for (const SlotKind& kind : setup.rules.fit().kinds()) {
        if (kind.size.isKnown()) {
            times.insert(kind.refill);
        }
    }
    return say("%1 s a refill, and %2 s more for a pick from reserve",
               times.size() > 1 ? say("%1 to %2", *times.begin(), *times.rbegin()) : message(*times.begin()),
               setup.labour().perReservePick);
}

std::string moveTimeInWords(const Setup& setup) {
    const bool isOneTime = settingsBehind(Assumption::MoveTime, setup).size() == 1;
    return isOneTime ? crewsStepInWords(setup)
                     : say("for the crew %1; on a picker's way %2 s", crewsStepInWords(setup),
                           setup.settings()[setting::moveSeconds]);
}

std::string growthInWords(double percent) {
    if (percent == 0) {
        return say("no growth");
    }
    return percent > 0 ? say("%1 % more orders", percent) : say("%1 % fewer orders", -percent);
}

} // namespace

std::vector<AssumptionKind> assumptionKinds() {
    using namespace setting;
    using enum Assumption;
    return {
        {Slots, "slots", say("Where does the stock stand today?"), say("today's slots"), {}},
        {Carts,
         "carts",
         say("How many orders does a cart take?"),
         say("the carts"),
         {&batching, &cartOrders}},
        {Depot,
         "depot",
         say("Where do tours start and end?"),
         say("the depot"),
         {&depotAisle, &depotCrossAisle}},
        {Routing, "routing", say("How are pickers routed?"), say("the routing"), {&routing}},
        {Assumption::UseOfZones, "zones", say("Do pickers keep to zones?"), say("the zones"), {&zonePicking}},
        {Scale,
         "scale",
         say("How large is the floor?"),
         say("the floor's size"),
         {&aislePitch, &bayWidth, &coordinateScale}},
        {Pace, "pace", say("How fast do pickers work?"), say("the pace"), {&walkingSpeed, &pickSeconds}},
        {RefillTime,
         "refill-time",
         say("How long does a refill take?"),
         say("the time for a refill"),
         {&refillSeconds, &reservePickSeconds, &reserveReachSeconds}},
        {MoveTime,
         "move-time",
         say("How long does a move take?"),
         say("the time for a move"),
         {&moveSeconds, &stepSeconds, &caseSeconds, &unknownLoadSeconds}},
        {Volume,
         "volume",
         say("Will there be more orders, or fewer?"),
         say("the volume of orders"),
         {&growth}},
        {Wage, "wage", say("What does an hour cost?"), say("the wage"), {&hourlyWage}}};
}

bool appliesTo(Assumption assumption, const Setup& setup) {
    switch (assumption) {
    case Assumption::UseOfZones:
        return setup.zoned != nullptr;
    case Assumption::RefillTime:
        return setup.rules.haveSizes();
    case Assumption::Volume:
        return hasRealDate(setup.orders->time(0).value_or(0)) &&
               setup.settings().unrecorded()[setting::ordersPerDay] == 0;
    default:
        return true;
    }
}

SettingList settingsBehind(Assumption assumption, const Setup& setup) {
    using namespace setting;
    switch (assumption) {
    case Assumption::Depot:
        return setup.floor->isGrid() ? kindOf(assumption).settings : SettingList();
    case Assumption::Scale:
        if (setup.scenario.locations && setup.scenario.locations->rows.front().position &&
            setup.settings()[coordinates] != CoordinateUse::Ignored) {
            return {&coordinateScale};
        }
        return setup.scenario.building ? SettingList() : SettingList{&aislePitch, &bayWidth};
    case Assumption::RefillTime:
        return setup.rules.timeReserveByTrips() ? SettingList{&reserveReachSeconds}
                                                : SettingList{&refillSeconds, &reservePickSeconds};
    case Assumption::MoveTime:
        if (!setup.rules.haveSizes() || setup.settings()[moveCost] == MoveCost::Flat) {
            return {&moveSeconds};
        }
        // The crew's time comes first. Moves in route always take the flat time.
        return areUnitsKnown(setup) ? SettingList{&stepSeconds, &caseSeconds, &moveSeconds}
                                    : SettingList{&unknownLoadSeconds, &moveSeconds};
    default:
        return kindOf(assumption).settings;
    }
}

AssumptionKind kindOf(Assumption assumption) {
    return entryFor(assumptionKinds(), assumption);
}

AnswerSource sourceOfAnswer(Assumption assumption, const Scenario& scenario) {
    if (isShownByFiles(assumption, scenario)) {
        return AnswerSource::File;
    }
    const AssumptionKind kind = kindOf(assumption);

    // The size of a cart says nothing while no rule fills it.
    const auto isChanged = [&](const Setting* one) {
        return one != &setting::cartOrders && scenario.settings.value(*one) != one->initial;
    };
    const bool isAnswered = std::ranges::any_of(kind.settings, isChanged) ||
                            (assumption != Assumption::Slots && isConfirmed(kind, scenario.settings));
    return isAnswered ? AnswerSource::User : AnswerSource::Guess;
}

std::string crewsStepInWords(const Setup& setup) {
    const Settings& settings = setup.settings();
    const Setting* time = settingsBehind(Assumption::MoveTime, setup).front();
    if (time == &setting::stepSeconds) {
        return say("%1 s a step, and %2 s a case", settings[setting::stepSeconds],
                   settings[setting::caseSeconds]);
    }
    return say("%1 s a step",
               settings[time == &setting::moveSeconds ? setting::moveSeconds : setting::unknownLoadSeconds]);
}

std::string answerTo(Assumption assumption, const Setup& setup) {
    const Settings& settings = setup.settings();
    switch (assumption) {
    case Assumption::Slots:
        return setup.scenario.slotSource ? say("as in %1", setup.scenario.slotSource->list.fileName)
                                         : say("made up by Reslot");
    case Assumption::Carts:
        return cartsInWords(settings);
    case Assumption::Depot:
        return depotInWords(*setup.floor);
    case Assumption::Routing:
        return labelOn(*setup.floor, settings[setting::routing]);
    case Assumption::Scale:
        return scaleInWords(*setup.floor);
    case Assumption::Pace:
        return say("%1 m/s, and %2 s a pick", setup.labour().walkingSpeed, setup.labour().perPick);
    case Assumption::UseOfZones:
        return lowerCase(setting::zonePicking.labelOf(settings[setting::zonePicking]));
    case Assumption::RefillTime:
        return refillTimeInWords(setup);
    case Assumption::MoveTime:
        return moveTimeInWords(setup);
    case Assumption::Volume:
        return growthInWords(settings[setting::growth]);
    case Assumption::Wage:
        break;
    }
    return settings[setting::currency].empty()
               ? say("%1 an hour", settings[setting::hourlyWage])
               : say("%1 %2 an hour", settings[setting::hourlyWage], settings[setting::currency]);
}

std::vector<Assumption> guessesIn(const Setup& setup) {
    return guessesIn(setup, setup.scenario);
}

std::vector<Assumption> guessesIn(const Setup& setup, const Scenario& answered) {
    std::vector<Assumption> guesses;
    for (const AssumptionKind& kind : assumptionKinds()) {
        if (answered.orders && appliesTo(kind.id, setup) &&
            sourceOfAnswer(kind.id, answered) == AnswerSource::Guess) {
            guesses.push_back(kind.id);
        }
    }
    return guesses;
}

std::optional<std::string> noteOnGuesses(const Setup& setup, std::span<const Assumption> guesses) {
    std::string list;
    for (const Assumption guess : guesses) {
        list += message(list.empty() ? "" : "; ", kindOf(guess).topic, " (", answerTo(guess, setup), ")");
    }
    return list.empty() ? std::nullopt : std::optional(say("These figures rest on guesses: %1.", list));
}

bool areSampleOrders(const OrderSource& source) {
    return source.orders.size() > 0 && source.orders.code(0).starts_with(sampleOrderPrefix);
}

std::string noteOnGeneratedOrders() {
    return say("The orders and their SKUs are generated. No figure here is that of a real warehouse.");
}

std::optional<std::string> noteOnBasis(const Setup& setup, std::span<const Assumption> guesses) {
    return hasMadeUpOrders(setup.scenario) ? noteOnGeneratedOrders() : noteOnGuesses(setup, guesses);
}

Settings confirming(std::span<const Assumption> assumptions, const Settings& settings) {
    std::string keys;
    for (const AssumptionKind& kind : assumptionKinds()) {
        if (isConfirmed(kind, settings) ||
            (kind.id != Assumption::Slots && std::ranges::count(assumptions, kind.id) > 0)) {
            keys += message(keys.empty() ? "" : ", ", kind.key);
        }
    }
    return Settings().set(setting::confirmed, keys);
}

std::optional<int> cartOfTheExport(const Scenario& scenario) {
    const int cart = scenario.orders ? cartsFor(scenario.orders->ordersPerTour)[setting::cartOrders] : 0;
    return cart > 0 && sourceOfAnswer(Assumption::Carts, scenario) == AnswerSource::Guess
               ? std::optional(cart)
               : std::nullopt;
}

Settings cartsFor(int ordersPerTour) {
    // More are a wave or a lorry's round, which takes many carts.
    constexpr int mostOnACart = 40;
    if (ordersPerTour == 0 || ordersPerTour > mostOnACart) {
        return {};
    }
    return ordersPerTour == 1 ? Settings().set(setting::batching, Batching::Single)
                              : Settings()
                                    .set(setting::batching, Batching::AsTheyCome)
                                    .set(setting::cartOrders, ordersPerTour);
}

} // namespace reslot
