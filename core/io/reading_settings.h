#pragma once

#include "core/settings/settings.h"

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

} // namespace setting

inline SettingList readingSettings() {
    return {&setting::dateOrder, &setting::encoding};
}

} // namespace reslot
