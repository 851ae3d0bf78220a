#pragma once

#include "core/base/settings/settings.h"

#include <array>

namespace reslot {

inline std::vector<Choice> dateOrderChoices() {
    return {{"auto", "From the dates", "Decided by any date that can be read in only one way."},
            {"day-first", "Day first", "01/02/2024 is the first of February."},
            {"month-first", "Month first", "01/02/2024 is the second of January."}};
}

inline std::vector<Choice> encodingChoices() {
    return {{"auto", "From the file",
             "Unicode if the file is valid as such, and otherwise the likeliest code page."},
            {"windows-1252", "Western European", ""},
            {"windows-1250", "Central European", ""},
            {"windows-1251", "Cyrillic", ""},
            {"macintosh", "Mac Roman", ""},
            {"ibm850", "DOS Western European", ""},
            {"gb18030", "Simplified Chinese", ""},
            {"big5", "Traditional Chinese", ""},
            {"shift_jis", "Japanese", ""},
            {"euc-kr", "Korean", ""}};
}

inline std::vector<Choice> tableFormChoices() {
    return {{"auto", "Recognise it",
             "A table under a header that Reslot knows, or else baskets if they look it."},
            {"header", "Table with a header", "One order line a row."},
            {"no-header", "Table with no header", "One order line a row. The columns go by their numbers."},
            {"baskets", "One order a row", "Each cell is a SKU."}};
}

namespace setting {

inline constexpr ChoiceSetting dateOrder{
    {.key = "date_order",
     .label = "Dates",
     .initial = "auto",
     .choices = dateOrderChoices,
     .help = "Whether the day or the month comes first in dates such as 01/02/2024."}};
inline constexpr ChoiceSetting encoding{{.key = "encoding",
                                         .label = "Code page",
                                         .initial = "auto",
                                         .choices = encodingChoices,
                                         .help = "The code page of text files that are not Unicode."}};

inline constexpr TextSetting sheet{{.key = "sheet",
                                    .label = "Sheet",
                                    .initial = "",
                                    .zeroMeans = "the first with a table",
                                    .help = "The name or the number of a workbook's sheet."}};
inline constexpr ChoiceSetting tableForm{{.key = "table_form",
                                          .label = "Form",
                                          .initial = "auto",
                                          .choices = tableFormChoices,
                                          .help = "How the orders are laid out in the file."}};
inline constexpr TextSetting exclude{
    {.key = "exclude",
     .label = "Exclude SKUs",
     .initial = "",
     .zeroMeans = "none",
     .help = "Codes to leave out, such as postage, with commas between them. A * stands for anything."}};

constexpr TextSetting columnSetting(std::string_view key, std::string_view label) {
    return {{.key = key,
             .label = label,
             .initial = "",
             .zeroMeans = "recognised",
             .help = "The column's header, its number from 1, or 'none'."}};
}

/// In the order of the first fields of a table.
inline constexpr std::array columns{
    columnSetting("order_column", "Order"),       columnSetting("sku_column", "SKU"),
    columnSetting("quantity_column", "Quantity"), columnSetting("date_column", "Date"),
    columnSetting("time_column", "Time"),         columnSetting("description_column", "Description"),
    columnSetting("location_column", "Location")};

} // namespace setting

inline SettingList readingSettings() {
    SettingList all{&setting::sheet, &setting::tableForm, &setting::exclude, &setting::dateOrder,
                    &setting::encoding};
    for (const TextSetting& column : setting::columns) {
        all.push_back(&column);
    }
    return all;
}

/// For the lists that go with the orders. A name can hold for any file, but a number or a sheet only for the
/// orders'.
inline Settings forLists(Settings reading) {
    reading.reset(setting::sheet);
    reading.reset(setting::tableForm);
    for (const TextSetting& column : setting::columns) {
        if (reading[column] == "none" ||
            reading[column].find_first_not_of("0123456789") == std::string_view::npos) {
            reading.reset(column);
        }
    }
    return reading;
}

} // namespace reslot
