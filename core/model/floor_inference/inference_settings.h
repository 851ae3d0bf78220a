#pragma once

#include "core/base/settings/settings.h"

namespace reslot {

enum class SideNumbering : std::uint8_t { OddEven, RackPairs, OneSide };

inline constexpr std::array sideChoices{
    Choice{SideNumbering::OddEven, "odd-even", "Odd left, even right",
           "Bays are numbered across the aisle and onwards, as houses are."},
    Choice{SideNumbering::RackPairs, "rack-pairs", "Two racks an aisle",
           "The first part of a code names a rack, and each two racks face one aisle."},
    Choice{SideNumbering::OneSide, "one-side", "All on one side",
           "Every bay of an aisle has the next number."}};

enum class CoordinateUse : std::uint8_t { WhereGiven, AislesAlongY, AislesAlongX, Ignored };

inline constexpr std::array coordinateChoices{
    Choice{CoordinateUse::WhereGiven, "auto", "Where given",
           "The aisles run the way in which the locations of one aisle lie furthest apart."},
    Choice{CoordinateUse::AislesAlongY, "along-y", "Aisles along y", ""},
    Choice{CoordinateUse::AislesAlongX, "along-x", "Aisles along x", ""},
    Choice{CoordinateUse::Ignored, "ignore", "Ignore them", "Go by the codes alone."}};

namespace setting {

inline constexpr TextSetting codePattern{
    {.key = "code_pattern",
     .label = "Code pattern",
     .initial = "",
     .zeroMeans = "guessed",
     .help = "How your codes are built: A aisle, B bay, S side, L level, P position on the shelf, X ignored. "
             "A-B-L reads 3.12.B, and AAABBLP reads A1119504."}};
inline constexpr ChoiceSetting sides{
    SideNumbering::OddEven,
    {.key = "sides",
     .label = "Sides",
     .choices = sideChoices,
     .help = "Which side of its aisle a location is on, where neither its code nor its coordinates say."}};
inline constexpr TextSetting crossAislesAfter{
    {.key = "cross_aisles_after",
     .label = "Cross aisles after bays",
     .initial = "",
     .least = 1,
     .most = 2000,
     .zeroMeans = "as found",
     .help = "The bays, counted from the front, that have a cross aisle behind them: 10, 20."}};
inline constexpr ChoiceSetting coordinates{CoordinateUse::WhereGiven,
                                           {.key = "coordinates",
                                            .label = "Coordinates",
                                            .choices = coordinateChoices,
                                            .help = "How the x and y of your locations are used."}};
inline constexpr MeasureSetting coordinateScale{{.key = "coordinate_scale",
                                                 .label = "One unit of x and y",
                                                 .unit = "m",
                                                 .initial = 0.0,
                                                 .most = 1000,
                                                 .zeroMeans = "guessed",
                                                 .help = "The length of one unit of your coordinates."}};

} // namespace setting

inline SettingList inferenceSettings() {
    return {&setting::codePattern, &setting::sides, &setting::crossAislesAfter, &setting::coordinates,
            &setting::coordinateScale};
}

} // namespace reslot
