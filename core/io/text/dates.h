#pragma once

#include "core/io/text/reading_settings.h"
#include "core/model/demand/orders.h"

namespace reslot {

/// A written moment, read both ways. The readings differ only for dates such as 01/02/2024, and one is
/// missing where it gives no real date. Both are missing if the text is no moment at all.
struct Readings {
    std::optional<Timestamp> dayFirst;
    std::optional<Timestamp> monthFirst;
};

/// Reads dates in numbers or with month names, with or without a time of day, spreadsheet serial dates, Unix
/// times, and bare times of day. Moments are taken as written: a time zone is ignored. Unless the user has
/// said which comes first, custom decides for 01.02.2024 and for 240201.
Readings parseMoment(std::string_view text, DateOrder order = DateOrder::FromTheDates);

/// Nothing, or what systems write for no date: 00.00.0000, NULL, 9999-12-31.
bool isEmptyDate(std::string_view text);

/// What a column of times has shown that its bare digits mean. Zeros in front are often lost.
enum class TimeDigits : std::uint8_t { Unknown, ToTheMinute, ToTheSecond };

/// Seconds since midnight, from "15:15", "15.15.00", "下午 3:15", "151500" or a whole moment. None for
/// anything else, such as a duration.
std::optional<Timestamp> parseTimeOfDay(std::string_view text, TimeDigits digits = TimeDigits::Unknown);

std::string anyIsoDay(Timestamp moment);
/// "2010-12-01"; none before 1980, where moments without a real date lie.
std::optional<std::string> isoDay(Timestamp moment);

} // namespace reslot
