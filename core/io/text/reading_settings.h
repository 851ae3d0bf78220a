#pragma once

#include "core/base/settings/settings.h"

#include <array>

namespace reslot {

enum class DateOrder : std::uint8_t { FromTheDates, DayFirst, MonthFirst };

inline constexpr std::array dateOrderChoices{
    Choice{DateOrder::FromTheDates, "auto", "From the dates",
           "Decided by any date that can be read in only one way."},
    Choice{DateOrder::DayFirst, "day-first", "Day first", "01/02/2024 is the first of February."},
    Choice{DateOrder::MonthFirst, "month-first", "Month first", "01/02/2024 is the second of January."}};

enum class CodePage : std::uint8_t {
    FromTheFile,
    WesternEuropean,
    CentralEuropean,
    Cyrillic,
    MacRoman,
    DosWestern,
    SimplifiedChinese,
    TraditionalChinese,
    Japanese,
    Korean
};

inline constexpr std::array encodingChoices{
    Choice{CodePage::FromTheFile, "auto", "From the file",
           "Unicode if the file is valid as such, and otherwise the likeliest code page."},
    Choice{CodePage::WesternEuropean, "windows-1252", "Western European", ""},
    Choice{CodePage::CentralEuropean, "windows-1250", "Central European", ""},
    Choice{CodePage::Cyrillic, "windows-1251", "Cyrillic", ""},
    Choice{CodePage::MacRoman, "macintosh", "Mac Roman", ""},
    Choice{CodePage::DosWestern, "ibm850", "DOS Western European", ""},
    Choice{CodePage::SimplifiedChinese, "gb18030", "Simplified Chinese", ""},
    Choice{CodePage::TraditionalChinese, "big5", "Traditional Chinese", ""},
    Choice{CodePage::Japanese, "shift_jis", "Japanese", ""},
    Choice{CodePage::Korean, "euc-kr", "Korean", ""}};

enum class TableForm : std::uint8_t { Recognised, WithHeader, WithoutHeader, Baskets };

inline constexpr std::array tableFormChoices{
    Choice{TableForm::Recognised, "auto", "Recognise it",
           "A table under a header that Reslot knows, or else baskets if they look it."},
    Choice{TableForm::WithHeader, "header", "Table with a header", "One order line a row."},
    Choice{TableForm::WithoutHeader, "no-header", "Table with no header",
           "One order line a row. The columns go by their numbers."},
    Choice{TableForm::Baskets, "baskets", "One order a row", "Each cell is a SKU."}};

enum class FileKind : std::uint8_t {
    Recognised,
    Orders,
    PickLog,
    Stock,
    PlannedStock,
    Items,
    Locations,
    Forecast,
    KnownOrders,
    Unused
};

inline constexpr std::array fileKindChoices{
    Choice{FileKind::Recognised, "auto", "Recognise it", "By its columns."},
    Choice{FileKind::Orders, "orders", "Orders", "What was ordered."},
    Choice{FileKind::PickLog, "pick-log", "Pick log", "Where, when and by whom the orders were picked."},
    Choice{FileKind::Stock, "stock", "Stock", "Where the SKUs stand today."},
    Choice{FileKind::PlannedStock, "plan", "Plan",
           "Where the SKUs could stand, to be played against today's stock."},
    Choice{FileKind::Items, "items", "Items", "Sizes, weights and classes of the SKUs."},
    Choice{FileKind::Locations, "locations", "Locations", "All locations, with or without stock."},
    Choice{FileKind::Forecast, "forecast", "Forecast or promotions",
           "What each SKU is expected to sell, or how much more than usual."},
    Choice{FileKind::KnownOrders, "known-orders", "Orders to come",
           "Orders that are known, but not picked yet."},
    Choice{FileKind::Unused, "unused", "Nothing to read", "The file is passed over."}};

enum class PickSign : std::uint8_t { OfMostRows, Positive, Negative };

inline constexpr std::array pickSignChoices{
    Choice{PickSign::OfMostRows, "auto", "As most rows are", ""},
    Choice{PickSign::Positive, "positive", "Positive", "Rows with a quantity of zero or less are left out."},
    Choice{PickSign::Negative, "negative", "Negative", "As in a stock ledger, where a pick takes away."}};

namespace setting {

inline constexpr ChoiceSetting dateOrder{
    DateOrder::FromTheDates,
    {.key = "date_order",
     .label = "Dates",
     .choices = dateOrderChoices,
     .help = "Whether the day or the month comes first in dates such as 01/02/2024."}};
inline constexpr ChoiceSetting encoding{CodePage::FromTheFile,
                                        {.key = "encoding",
                                         .label = "Code page",
                                         .choices = encodingChoices,
                                         .help = "The code page of text files that are not Unicode."}};

inline constexpr TextSetting sheet{{.key = "sheet",
                                    .label = "Sheet",
                                    .initial = "",
                                    .zeroMeans = "the first with a table",
                                    .help = "The name or the number of a workbook's sheet."}};
inline constexpr ChoiceSetting tableForm{TableForm::Recognised,
                                         {.key = "table_form",
                                          .label = "Form",
                                          .choices = tableFormChoices,
                                          .help = "How the orders are laid out in the file."}};
inline constexpr TextSetting exclude{
    {.key = "exclude",
     .label = "Exclude SKUs",
     .initial = "",
     .zeroMeans = "none",
     .help = "Codes to leave out, such as postage, with commas between them. A * stands for anything."}};

inline constexpr TextSetting only{{.key = "only",
                                   .label = "Only rows with",
                                   .initial = "",
                                   .zeroMeans = "any values",
                                   .help = "Columns and their values, as in Site=North|South, Status=Ship*. "
                                           "A row must have one in each column."}};
inline constexpr TextSetting without{
    {.key = "without",
     .label = "Without rows with",
     .initial = "",
     .zeroMeans = "none",
     .help =
         "Columns and their values, as in Site=Outlet, Channel=Test|Sample. Any of them leaves a row out."}};
inline constexpr ChoiceSetting pickSign{PickSign::OfMostRows,
                                        {.key = "pick_sign",
                                         .label = "Picks are",
                                         .choices = pickSignChoices,
                                         .help = "Whether a pick has a positive or a negative quantity."}};

constexpr SwitchSetting decision(std::string_view key, std::string_view label, std::string_view help) {
    return {{.key = key, .label = label, .initial = true, .help = help}};
}

inline constexpr SwitchSetting skipCancelled =
    decision("skip_cancelled", "Leave out cancelled orders",
             "Leave out rows whose status says that they were cancelled.");
inline constexpr SwitchSetting skipOtherTypes =
    decision("skip_other_types", "Leave out what is not a pick",
             "Leave out put-aways, refills, receipts and the like, where a column tells them apart.");
inline constexpr SwitchSetting skipBadRows =
    decision("skip_bad_rows", "Leave out rows that cannot be read",
             "Leave out a few rows that cannot be read. Otherwise the first of them stops the import.");
inline constexpr SwitchSetting skipOverlap =
    decision("skip_overlap", "Count once what is in two files",
             "Leave out order lines that an earlier file or sheet has as well.");
inline constexpr SwitchSetting skipStrayDates =
    decision("skip_stray_dates", "Leave out stray dates",
             "Do not believe a few dates that lie far from all the others.");
inline constexpr SwitchSetting fillOrders =
    decision("fill_orders", "Continue an order below its number",
             "Where only the first row of an order has its number, the rows below belong to it.");
inline constexpr SwitchSetting splitOrdersByDay =
    decision("split_orders_by_day", "Tell orders apart by their day",
             "Where many order numbers come on several days, each day has an order of its own.");
inline constexpr SwitchSetting skipNonRacks =
    decision("skip_non_racks", "Leave out docks and the like",
             "Leave out docks, staging areas, virtual places and the parents of other locations.");
inline constexpr SwitchSetting skipReserve =
    decision("skip_reserve", "Keep reserve locations apart",
             "Locations whose type says that they are not picked from are the reserve, and no pick slots.");

/// What the readers do by themselves, say in a note, and leave undone if they are told to.
inline constexpr std::array decisions{&skipCancelled,    &skipOtherTypes, &skipBadRows,
                                      &skipOverlap,      &skipStrayDates, &fillOrders,
                                      &splitOrdersByDay, &skipNonRacks,   &skipReserve};

/// In place of a column's header: the field is not to be read.
inline constexpr std::string_view noColumn = "none";

constexpr TextSetting columnSetting(std::string_view key, std::string_view label) {
    return {{.key = key,
             .label = label,
             .initial = "",
             .zeroMeans = "recognised",
             .help = "The column's header, its number from 1, or 'none'."}};
}

/// In the order of the fields of a table.
inline constexpr std::array columns{columnSetting("order_column", "Order"),
                                    columnSetting("sku_column", "SKU"),
                                    columnSetting("quantity_column", "Quantity"),
                                    columnSetting("date_column", "Date"),
                                    columnSetting("time_column", "Time"),
                                    columnSetting("description_column", "Description"),
                                    columnSetting("location_column", "Location"),
                                    columnSetting("picker_column", "Picker"),
                                    columnSetting("tour_column", "Tour"),
                                    columnSetting("variant_column", "Size or variant"),
                                    columnSetting("unit_column", "Unit of the quantity"),
                                    columnSetting("pick_time_column", "Time of the pick"),
                                    columnSetting("volume_column", "Volume"),
                                    columnSetting("weight_column", "Weight"),
                                    columnSetting("class_column", "Class"),
                                    columnSetting("pinned_column", "Pinned"),
                                    columnSetting("x_column", "X"),
                                    columnSetting("y_column", "Y"),
                                    columnSetting("z_column", "Z"),
                                    columnSetting("coordinates_column", "Coordinates"),
                                    columnSetting("zone_column", "Zone"),
                                    columnSetting("max_weight_column", "Weight limit"),
                                    columnSetting("max_volume_column", "Volume limit"),
                                    columnSetting("blocked_column", "Blocked"),
                                    columnSetting("active_column", "Active"),
                                    columnSetting("pickable_column", "Picked from"),
                                    columnSetting("weight_unit_column", "Unit of weight"),
                                    columnSetting("volume_unit_column", "Unit of volume"),
                                    columnSetting("aisle_column", "Aisle"),
                                    columnSetting("rack_column", "Rack"),
                                    columnSetting("bay_column", "Bay"),
                                    columnSetting("side_column", "Side"),
                                    columnSetting("level_column", "Level"),
                                    columnSetting("position_column", "Position on the shelf"),
                                    columnSetting("length_column", "Length"),
                                    columnSetting("width_column", "Width"),
                                    columnSetting("height_column", "Height"),
                                    columnSetting("depth_column", "Depth"),
                                    columnSetting("dimensions_column", "Dimensions"),
                                    columnSetting("length_unit_column", "Unit of length"),
                                    columnSetting("units_per_case_column", "Units per case"),
                                    columnSetting("case_length_column", "Case length"),
                                    columnSetting("case_width_column", "Case width"),
                                    columnSetting("case_height_column", "Case height"),
                                    columnSetting("may_lie_column", "May lie flat"),
                                    columnSetting("family_column", "Family"),
                                    columnSetting("look_alike_column", "Look-alike group"),
                                    columnSetting("sturdy_column", "Sturdy"),
                                    columnSetting("sequence_column", "Pick sequence"),
                                    columnSetting("storey_column", "Storey"),
                                    columnSetting("pick_zone_column", "Pick zone"),
                                    columnSetting("equipment_column", "Equipment"),
                                    columnSetting("location_type_column", "Location type"),
                                    columnSetting("capacity_column", "Capacity in units"),
                                    columnSetting("units_per_pallet_column", "Units per pallet"),
                                    columnSetting("picks_per_week_column", "Expected picks a week"),
                                    columnSetting("similar_sku_column", "Similar SKU"),
                                    columnSetting("skus_per_slot_column", "SKUs that it takes"),
                                    columnSetting("due_column", "Due by"),
                                    columnSetting("forecast_picks_column", "Picks to come"),
                                    columnSetting("forecast_units_column", "Units to come"),
                                    columnSetting("uplift_column", "Uplift of a promotion"),
                                    columnSetting("first_day_column", "First day of a promotion"),
                                    columnSetting("last_day_column", "Last day of a promotion")};

/// It is said of one file at a time, in the map.
inline constexpr ChoiceSetting fileKind{FileKind::Recognised,
                                        {.key = "kind",
                                         .label = "This file holds",
                                         .choices = fileKindChoices,
                                         .help = "What Reslot takes from the file."}};

inline constexpr TextSetting fileMap{{.key = "map",
                                      .label = "Choices for single files",
                                      .initial = "",
                                      .zeroMeans = "none",
                                      .help = "Columns, a kind, a sheet or a form for one file, as in "
                                              "'items.csv: sku=Part No, weight=4; old.csv: kind=unused'."}};

} // namespace setting

inline SettingList readingSettings() {
    SettingList all{&setting::sheet, &setting::tableForm, &setting::exclude, &setting::dateOrder,
                    &setting::encoding};
    for (const TextSetting& column : setting::columns) {
        all.push_back(&column);
    }
    all.insert(all.end(), {&setting::only, &setting::without, &setting::pickSign, &setting::fileMap});
    all.insert(all.end(), setting::decisions.begin(), setting::decisions.end());
    return all;
}

/// For the lists that go with the orders. A name can hold for any file, but a number or a sheet only for the
/// orders'.
inline Settings forLists(Settings reading) {
    reading.reset(setting::sheet);
    reading.reset(setting::tableForm);
    for (const TextSetting& column : setting::columns) {
        if (reading[column] == setting::noColumn ||
            reading[column].find_first_not_of("0123456789") == std::string_view::npos) {
            reading.reset(column);
        }
    }
    return reading;
}

} // namespace reslot
