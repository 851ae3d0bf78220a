#pragma once

#include "core/base/settings/setting.h"

namespace reslot::setting {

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
inline constexpr SwitchSetting barcodes{
    {.key = "barcodes",
     .label = "Barcodes",
     .initial = true,
     .rare = true,
     .help = "Print each SKU and location on the sheet as a barcode too."}};
inline constexpr TextSetting siteCode{
    {.key = "site_code",
     .label = "Site in your system",
     .initial = "",
     .zeroMeans = "not given",
     .rare = true,
     .help = "For a file of moves that your system imports: Odoo's operation type, ERPNext's company, or "
             "Business Central's location code."}};
inline constexpr CountSetting topUpDays{{.key = "top_up_days",
                                         .label = "Top up every",
                                         .unit = "days",
                                         .initial = 28,
                                         .least = 1,
                                         .most = 366,
                                         .rare = true,
                                         .help = "How often the regular top-ups of the summary are made."}};
inline constexpr CountSetting topUpMoves{
    {.key = "top_up_moves",
     .label = "Most moves in a top-up",
     .unit = "moves",
     .initial = 50,
     .least = 1,
     .most = 20'000,
     .help = "The most moves on the small sheet that a follow-up offers."}};

} // namespace reslot::setting
