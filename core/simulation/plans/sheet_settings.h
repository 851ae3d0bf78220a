#pragma once

#include "core/base/settings/setting.h"
#include "core/scenario/issued_sheet.h"

namespace reslot {

enum class Wanted : std::uint8_t { IfItPays, Yes, No };
inline constexpr std::array wantedChoices{
    Choice{Wanted::IfItPays, "auto", "If it pays", "Reslot decides by your own history."},
    Choice{Wanted::Yes, "on", "Yes", "It is used, unless it breaks a hard rule."},
    Choice{Wanted::No, "off", "No", "It is left out."}};

namespace setting {

inline constexpr ChoiceSetting lastYear{
    Wanted::IfItPays,
    {.key = "last_year",
     .label = "Go by last year's season",
     .choices = wantedChoices,
     .rare = true,
     .help = "Where the orders have the days ahead as they were a year ago, moves can be made for a mix of "
             "that season and today."}};

inline constexpr CountSetting promiseDays{
    {.key = "promise_days",
     .flag = "horizon-days",
     .label = "Look ahead",
     .unit = "days",
     .initial = 91,
     .least = 1,
     .most = 3660,
     .sliderEnd = 365,
     .help =
         "Savings are given for this many days after the last order. The crew's work must pay within them."}};
inline constexpr CountSetting sheetParts{{.key = "sheet_parts",
                                          .label = "Split the sheet into",
                                          .unit = "parts",
                                          .initial = 1,
                                          .least = 1,
                                          .most = 100,
                                          .help = "Parts of about equal work, unless the hours of an evening "
                                                  "are given. The first is worth the most."}};
inline constexpr CountSetting crewSize{
    {.key = "crew_size",
     .label = "People in the crew",
     .unit = "people",
     .initial = 1,
     .least = 1,
     .most = 50,
     .sliderEnd = 8,
     .help = "Each gets steps of their own, which do not wait for anyone else's."}};
inline constexpr MeasureSetting eveningHours{
    {.key = "evening_hours",
     .label = "Hours an evening",
     .unit = "h",
     .initial = 0.0,
     .most = 24,
     .sliderEnd = 8,
     .zeroMeans = "no limit",
     .help = "How long each person can work on the sheet at a time. "
             "The sheet is then split into evenings that fit, each in one area."}};
inline constexpr MeasureSetting crewWeekHours{
    {.key = "crew_week_hours",
     .label = "Hours a week for moving",
     .unit = "h",
     .initial = 0.0,
     .most = 10'000,
     .sliderEnd = 80,
     .zeroMeans = "no limit",
     .help = "What the whole crew can spare. The first sheet must then fit into two weeks, and each top-up "
             "into the days until the next."}};
inline constexpr SwitchSetting barcodes{
    {.key = "barcodes",
     .label = "Barcodes",
     .initial = true,
     .rare = true,
     .help = "Print each SKU and location on the sheet as a barcode too."}};
inline constexpr TextSetting siteName{{.key = "site_name",
                                       .label = "Name of the site",
                                       .initial = "",
                                       .zeroMeans = "that of the scenario",
                                       .help = "It heads the report."}};
inline constexpr TextSetting siteCode{
    {.key = "site_code",
     .label = "Site in your system",
     .initial = "",
     .zeroMeans = "not given",
     .rare = true,
     .help = "For a file of moves that your system imports: Odoo's operation type, ERPNext's company, or "
             "Business Central's location code."}};
inline constexpr CountSetting topUpDays{
    {.key = "top_up_days",
     .label = "Top up every",
     .unit = "days",
     .initial = 28,
     .least = 1,
     .most = 366,
     .rare = true,
     .help = "How often the regular top-ups are made, unless the backtest chooses."}};
inline constexpr CountSetting topUpMoves{
    {.key = "top_up_moves",
     .label = "Most moves in a top-up",
     .unit = "moves",
     .initial = 50,
     .least = 1,
     .most = 20'000,
     .help = "The most moves in a top-up, unless the backtest has chosen a number."}};

inline constexpr SwitchSetting chooseTopUps{{.key = "choose_top_ups",
                                             .label = "Choose the top-ups by the backtest",
                                             .initial = true,
                                             .rare = true,
                                             .help = "Several sizes and intervals are played through your "
                                                     "history, and the best is taken. Off, yours are used."}};

} // namespace setting

inline TopUps ownTopUpsIn(const Settings& settings) {
    return {settings[setting::topUpDays], static_cast<std::size_t>(settings[setting::topUpMoves])};
}

/// By the backtest. Whoever has changed their size or their interval means those.
inline bool areTopUpsChosen(const Settings& settings) {
    return settings[setting::chooseTopUps] && ownTopUpsIn(settings) == ownTopUpsIn({});
}

} // namespace reslot
