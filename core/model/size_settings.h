#pragma once

#include "core/base/settings/settings.h"
#include "core/model/sizes.h"

namespace reslot {

enum class Refilling : std::uint8_t { WhenEmpty, AtMinimum };
/// Faces start full, so a short stretch of orders hides many refills unless they are counted in the long run.
enum class RefillCount : std::uint8_t { AsSimulated, InTheLongRun };
enum class MoveCost : std::uint8_t { ByLoad, Flat };

enum class ReserveTimes : std::uint8_t { ByTrip, Flat };

inline constexpr std::array reserveTimeChoices{
    Choice{ReserveTimes::ByTrip, "trips", "By the trip",
           "A refill takes the trip from its reserve slot and what it carries. A pick from reserve takes the "
           "trip there."},
    Choice{ReserveTimes::Flat, "flat", "Flat times",
           "The time per refill and the time for a pick from reserve hold everywhere."}};

inline constexpr std::array fitChoices{
    Choice{FitBy::WholeUnits, "units", "Whole units",
           "A slot holds as many single units as can be stacked in it."},
    Choice{FitBy::WholeCases, "cases", "Whole cases",
           "A slot holds only whole cases of a SKU whose units a case are known."}};
inline constexpr std::array refillChoices{
    Choice{Refilling::WhenEmpty, "empty", "When it is empty",
           "A pick face is filled at once when a pick needs more than is left."},
    Choice{Refilling::AtMinimum, "minimum", "At a minimum",
           "A refill is asked for at the minimum, and takes a while. A picker who finds too little fetches "
           "it from reserve."}};
inline constexpr std::array refillCountChoices{
    Choice{RefillCount::AsSimulated, "simulated", "As they happen",
           "Faces start full, and only the refills that are made count."},
    Choice{RefillCount::InTheLongRun, "long-run", "In the long run",
           "Each unit that is picked counts as its share of a refill."}};

inline constexpr std::array moveCostChoices{
    Choice{MoveCost::ByLoad, "load", "What it carries",
           "A crew's move takes a fixed time and a time for each case."},
    Choice{MoveCost::Flat, "flat", "The time per move",
           "Every step of a crew takes the time per move under Labour."}};

namespace setting {

inline constexpr TextSetting slotTypes{
    {.key = "slot_types",
     .label = "Types of slots",
     .initial = "",
     .zeroMeans = "as listed",
     .help = "Which slots are bins, shelves, flow racks, pallets or of a type of your own: bin=*, "
             "pallet=level 1, flow rack=03-*. Later entries win."}};
inline constexpr TextSetting ownSlotTypes{
    {.key = "own_slot_types",
     .label = "Your own types",
     .initial = "",
     .zeroMeans = "none",
     .help = "Width, depth and height in cm, and if you like the load in kg and the seconds for a pick and a "
             "refill: tote=60x40x32 load 25 pick 12 refill 90."}};
inline constexpr ChoiceSetting fitBy{FitBy::WholeUnits,
                                     {.key = "fit_by",
                                      .label = "What a slot may hold",
                                      .choices = fitChoices,
                                      .help = "What is stacked in a slot."}};
inline constexpr CountSetting maxFacings{
    {.key = "max_facings",
     .label = "Most facings",
     .initial = 1,
     .least = 1,
     .most = 12,
     .help = "The most neighbouring slots that a whole plan gives one SKU."}};
inline constexpr TimeSetting refillSeconds{
    {.key = "refill_seconds",
     .label = "Time per refill",
     .unit = "s",
     .initial = 180.0,
     .most = 7200,
     .sliderEnd = 600,
     .help =
         "To bring stock from reserve and fill a pick face, unless the slot's type has a time of its own."}};
inline constexpr SwitchSetting sameRefillTime{
    {.key = "same_refill_time",
     .label = "The same time for every refill",
     .initial = false,
     .rare = true,
     .help = "The time per refill also holds for types of slots that have a time of their own."}};
inline constexpr TimeSetting reservePickSeconds{
    {.key = "reserve_pick_seconds",
     .label = "Pick from reserve",
     .unit = "s",
     .initial = 90.0,
     .most = 7200,
     .sliderEnd = 600,
     .help = "The extra time for picking a SKU that has no pick face, the way there and back included."}};
inline constexpr ChoiceSetting reserveTimes{
    ReserveTimes::ByTrip,
    {.key = "reserve_times",
     .label = "How the reserve is timed",
     .choices = reserveTimeChoices,
     .help = "For a list of stock that names reserve locations. Without one, the flat times hold."}};
inline constexpr TimeSetting reserveReachSeconds{
    {.key = "reserve_reach_seconds",
     .label = "Time to get at reserve stock",
     .unit = "s",
     .initial = 60.0,
     .most = 7200,
     .sliderEnd = 300,
     .help = "To fetch a truck or a ladder and get at a reserve slot, on top of the trip there."}};
inline constexpr TimeSetting palletSeconds{{.key = "pallet_seconds",
                                            .label = "Time per pallet",
                                            .unit = "s",
                                            .initial = 120.0,
                                            .most = 7200,
                                            .sliderEnd = 600,
                                            .help = "To lift a whole pallet between a reserve slot and a "
                                                    "pallet slot, in place of the time for its cases."}};

inline constexpr ChoiceSetting refilling{Refilling::WhenEmpty,
                                         {.key = "refill_rule",
                                          .label = "When to refill",
                                          .choices = refillChoices,
                                          .help = "When a pick face is filled again."}};
inline constexpr ChoiceSetting refillCount{
    RefillCount::AsSimulated,
    {.key = "refill_count",
     .label = "Count refills",
     .choices = refillCountChoices,
     .rare = true,
     .help = "How refills are counted in a run. Plans are always compared in the long run."}};
inline constexpr MeasureSetting refillMinimum{
    {.key = "refill_minimum",
     .label = "Minimum",
     .unit = "%",
     .initial = 20.0,
     .most = 90,
     .sliderEnd = 90,
     .help = "A refill is asked for once a face is down to this share of what it holds."}};
inline constexpr MeasureSetting refillMaximum{
    {.key = "refill_maximum",
     .label = "Maximum",
     .unit = "%",
     .initial = 100.0,
     .least = 10,
     .most = 100,
     .sliderEnd = 100,
     .help = "A refill brings a face up to this share of what it holds."}};
inline constexpr CountSetting refillDelay{
    {.key = "refill_delay",
     .label = "Delay of a refill",
     .unit = "orders",
     .initial = 20,
     .most = 1'000'000,
     .sliderEnd = 200,
     .help = "The orders that are picked between asking for a refill at a minimum and getting it. Suggested "
             "minimums cover them."}};
inline constexpr ChoiceSetting moveCost{MoveCost::ByLoad,
                                        {.key = "move_cost",
                                         .label = "How a crew's move is timed",
                                         .choices = moveCostChoices,
                                         .help = "How the crew's work on a move sheet is counted."}};
inline constexpr TimeSetting stepSeconds{{.key = "step_seconds",
                                          .label = "Fixed time of a move",
                                          .unit = "s",
                                          .initial = 60.0,
                                          .most = 7200,
                                          .sliderEnd = 600,
                                          .help = "To find, label and book a move, whatever it carries."}};
inline constexpr TimeSetting caseSeconds{{.key = "case_seconds",
                                          .label = "Time per case",
                                          .unit = "s",
                                          .initial = 15.0,
                                          .most = 3600,
                                          .sliderEnd = 120,
                                          .help = "To take one case out and put it in again."}};
inline constexpr TimeSetting unknownLoadSeconds{
    {.key = "unknown_load_seconds",
     .label = "Time to move unknown stock",
     .unit = "s",
     .initial = 335.0,
     .most = 7200,
     .sliderEnd = 900,
     .help = "The time for one of a crew's moves where the list of slots has no quantities."}};
inline constexpr MeasureSetting cartLitres{
    {.key = "cart_litres",
     .label = "Volume of a moving cart",
     .unit = "l",
     .initial = 300.0,
     .most = 1e6,
     .sliderEnd = 1500,
     .help =
         "The room on a picker's cart for stock that is being moved. The moves of a tour share it equally."}};

} // namespace setting
} // namespace reslot
