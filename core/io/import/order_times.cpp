#include "core/io/import/order_times.h"

#include "core/base/text.h"
#include "core/base/words.h"

namespace reslot {

namespace {

/// Beside a date, only a time of day means anything: "time" may as well be a duration.
std::string withTimeOfDay(std::string date, std::string_view time) {
    for (const std::string_view midnight : {" 00:00:00", "T00:00:00", " 00:00"}) {
        date.resize(date.size() - (date.ends_with(midnight) ? midnight.size() : 0));
    }
    if (date.find(':') != std::string::npos) {
        return date;
    }
    if (time.find(':') != std::string_view::npos) {
        return date.append(" ").append(time);
    }
    const bool isDigits = (time.size() == 5 || time.size() == 6) &&
                          time.find_first_not_of("0123456789") == std::string_view::npos;
    const std::string digits = isDigits ? std::string(6 - time.size(), '0').append(time) : std::string();
    return isDigits && digits < "24" && digits[2] < '6' && digits[4] < '6'
               ? message(date, " ", digits.substr(0, 2), ":", digits.substr(2, 2), ":", digits.substr(4))
               : date;
}

} // namespace

void OrderTimes::add(std::size_t order, const Table& table) {
    const bool isNew = order == dayFirst_.earliest.size();
    if (isNew) {
        dayFirst_.earliest.push_back(unknown);
        monthFirst_.earliest.push_back(unknown);
    }
    text_ = table[Field::Date];
    const bool lacksDate = table.has(Field::Date) && text_.empty();
    if (const std::string_view time = table[Field::Time]; !time.empty()) {
        text_ = table.has(Field::Date) ? withTimeOfDay(std::move(text_), time) : time;
    }
    if (lacksDate || text_.empty()) {
        if (isNew) {
            undated_.emplace_back(order, table.error(say("order %1 has no date, while other orders have one.",
                                                         inQuotes(table[Field::Order]))));
        }
        return;
    }
    if (text_ != previousText_) {
        read(table);
        previousText_ = text_;
    }
    dayFirst_.earliest[order] = std::min(dayFirst_.earliest[order], readings_.dayFirst.value_or(unknown - 1));
    monthFirst_.earliest[order] =
        std::min(monthFirst_.earliest[order], readings_.monthFirst.value_or(unknown - 1));
}

void OrderTimes::read(const Table& table) {
    readings_ = parseMoment(text_, dateOrder_);
    if (!readings_.dayFirst && !readings_.monthFirst) {
        throw table.error(say("%1 is not a date.", inQuotes(text_)));
    }
    if (!readings_.dayFirst && !dayFirst_.objection) {
        dayFirst_.objection = table.error(say("the date %1 cannot have the day first.", inQuotes(text_)));
    }
    if (!readings_.monthFirst && !monthFirst_.objection) {
        monthFirst_.objection = table.error(say("the date %1 cannot have the month first.", inQuotes(text_)));
    }
    if (readings_.dayFirst != readings_.monthFirst && !ambiguity_) {
        ambiguity_.emplace(table.error(say("the date %1 could have the day or the month first, and no other "
                                           "date settles it. Give --date-order day-first or month-first.",
                                           inQuotes(text_))),
                           text_);
    }
}

std::vector<Timestamp> OrderTimes::resolve() && {
    if (dateOrder_ == DateOrder::FromTheDates && dayFirst_.objection && monthFirst_.objection) {
        throw InputError(say("The dates are written in two ways. %1 %2", dayFirst_.objection->what(),
                             monthFirst_.objection->what()));
    }
    if (dateOrder_ == DateOrder::FromTheDates && ambiguity_ && !dayFirst_.objection &&
        !monthFirst_.objection) {
        throw AmbiguousDates(*ambiguity_);
    }
    Interpretation& chosen =
        dateOrder_ == DateOrder::MonthFirst || (dateOrder_ == DateOrder::FromTheDates && dayFirst_.objection)
            ? monthFirst_
            : dayFirst_;
    if (chosen.objection) {
        throw InputError(*chosen.objection);
    }
    if (previousText_.empty()) {
        return {}; // The column is there, but nothing is in it.
    }
    for (const auto& [order, error] : undated_) {
        if (chosen.earliest[order] == unknown) {
            throw InputError(error);
        }
    }
    return std::move(chosen.earliest);
}

} // namespace reslot
