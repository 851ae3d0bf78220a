#pragma once

#include "core/scenario/setup.h"

namespace reslot {

/// What decides the answer, and no export tells for sure. The likeliest to matter come first.
enum class Assumption : std::uint8_t {
    Slots,
    Carts,
    Depot,
    Routing,
    UseOfZones,
    Scale,
    Pace,
    RefillTime,
    MoveTime,
    Volume,
    Wage
};

namespace setting {

inline constexpr TextSetting confirmed{
    {.key = "confirmed",
     .label = "Confirmed as they are",
     .initial = "",
     .zeroMeans = "none",
     .rare = true,
     .help = "Defaults that are right for your warehouse, and so no guesses: any of carts, depot, routing, "
             "zones, scale, pace, refill-time, move-time, volume, wage."}};
inline constexpr MeasureSetting growth{
    {.key = "growth",
     .label = "Expected growth",
     .unit = "%",
     .initial = 0.0,
     .least = -90,
     .most = 1000,
     .help = "How many more orders you expect in the days ahead than in as many days before. Once you give "
             "or confirm it, the ranges no longer allow for other volumes."}};

} // namespace setting

struct AssumptionKind {
    Assumption id;
    std::string_view key;
    /// "How are pickers routed?", and "the routing".
    std::string question;
    std::string topic;
    /// Any of them that differs from its default answers it.
    SettingList settings;
};

std::vector<AssumptionKind> assumptionKinds();
/// Nobody is asked about zones that the floor does not have, refills without sizes, or growth without dates.
bool appliesTo(Assumption assumption, const Setup& setup);
/// Of its kind's settings, those that have an effect here.
SettingList settingsBehind(Assumption assumption, const Setup& setup);
AssumptionKind kindOf(Assumption assumption);

enum class AnswerSource : std::uint8_t { Guess, File, User };

AnswerSource sourceOfAnswer(Assumption assumption, const Scenario& scenario);
/// "36 s a step".
std::string crewsStepInWords(const Setup& setup);
/// "S-shape", "0.75 m/s, and 18 s a pick".
std::string answerTo(Assumption assumption, const Setup& setup);
/// None for generated orders, where all is made up.
std::vector<Assumption> guessesIn(const Setup& setup);
/// The same under other answers than the setup has.
std::vector<Assumption> guessesIn(const Setup& setup, const Scenario& answered);
/// None if there are none.
std::optional<std::string> noteOnGuesses(const Setup& setup, std::span<const Assumption> guesses);
/// Every order number of the sample site begins so.
inline constexpr std::string_view sampleOrderPrefix = "MADE-UP-";
bool areSampleOrders(const OrderSource& source);
inline bool isSampleSite(const Scenario& scenario) {
    return scenario.orders && areSampleOrders(*scenario.orders);
}
/// Whether its figures must be marked as those of an example.
inline bool hasMadeUpOrders(const Scenario& scenario) {
    return !scenario.orders || isSampleSite(scenario);
}
std::string noteOnGeneratedOrders();
/// That the orders are made up, or else the guesses.
std::optional<std::string> noteOnBasis(const Setup& setup, std::span<const Assumption> guesses);

/// The change that takes the present answers as right.
Settings confirming(std::span<const Assumption> assumptions, const Settings& settings);
/// The batching of an export whose tours take so many orders. Empty for 0, and for more than a cart could
/// take.
Settings cartsFor(int ordersPerTour);
/// The orders on a usual tour of the export, if that is several and the scenario's carts are still a guess.
std::optional<int> cartOfTheExport(const Scenario& scenario);

} // namespace reslot
