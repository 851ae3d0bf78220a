#pragma once

#include "core/base/estimate.h"
#include "core/methods/routing/routing_rules.h"
#include "core/scenario/setup.h"

namespace reslot {

namespace setting {

inline constexpr MeasureSetting hoursWorked{
    {.key = "hours_worked",
     .label = "Hours of picking",
     .unit = "h",
     .initial = 0.0,
     .most = 1e9,
     .zeroMeans = "not known",
     .help = "What picking all these orders really took, without breaks and packing. Reslot says how far its "
             "model is from that."}};

} // namespace setting

/// What a log of picks says about how a warehouse works.
struct Calibration {
    struct RuleFit {
        Routing rule{};
        double shareInSequence = 0;
        double misfit = 0;
    };

    struct Day {
        Timestamp midnight = 0;
        /// Without breaks.
        double realHours = 0;
        /// Of the log's own tours, under the fitted settings.
        double simulatedHours = 0;
        /// Of the same orders in tours that Reslot forms itself, as it does for every saving.
        double hoursInFormedTours = 0;
    };

    Estimate walkingSpeed;
    Estimate pickSeconds;
    /// 0 unless larger quantities clearly take longer.
    Seconds unitSeconds = 0;
    /// None unless the log names pickers.
    std::optional<Estimate> tourSeconds;
    /// Then that time rests on their few quick changes of cart.
    bool pickersMostlyWait = false;
    int cartOrders = 0;
    /// The best first.
    std::vector<RuleFit> rules;
    bool isDepotMoved = false;
    /// The changes that make a scenario work so.
    Settings settings;
    /// Null unless some aisles were found to be one-way. It is then the floor with those, and so many pieces
    /// of aisle they are.
    std::shared_ptr<const Building> building;
    std::size_t oneWayLanes = 0;
    /// If not, the model is too far off the log even with those changes, and they are not advised.
    bool fitsTheLog = true;
    std::vector<Day> days;
    /// In sentences.
    std::vector<std::string> findings;
};

/// Whether the orders name pickers or tours.
bool hasPickLog(const Scenario& scenario);
/// Throws InputError, with the cause, if the orders are no log that times can be fitted to.
Calibration calibrate(const Scenario& scenario, const std::stop_token& stop = {});

/// The scenario as it was found to work, if that fits the log. What the log has borne out is no guess any
/// more.
Scenario withCalibration(const Scenario& scenario, const Calibration& found);

/// Of picking all the orders from today's slots, with the time at the depot.
double modelledHours(const Setup& setup, const std::stop_token& stop = {});

} // namespace reslot
