#include "core/io/import/order_times.h"

#include "core/base/text.h"
#include "core/base/words.h"

namespace reslot {

void OrderTimes::startRun() {
    dayFirst_.earliest.push_back(unknownTime);
    monthFirst_.earliest.push_back(unknownTime);
}

bool OrderTimes::isAnotherDay(const Readings& readings) const {
    const auto differs = [](Timestamp earliest, std::optional<Timestamp> moment) {
        return earliest != unknownTime && moment && earliest / secondsPerDay != *moment / secondsPerDay;
    };
    return differs(dayFirst_.earliest.back(), readings.dayFirst) ||
           differs(monthFirst_.earliest.back(), readings.monthFirst);
}

void OrderTimes::add(const Readings& readings, const std::string& text, const std::string& fileName,
                     std::size_t row) {
    hasAny_ = true;
    dayFirst_.earliest.back() = std::min(dayFirst_.earliest.back(), readings.dayFirst.value_or(unknownTime));
    monthFirst_.earliest.back() =
        std::min(monthFirst_.earliest.back(), readings.monthFirst.value_or(unknownTime));
    if (!readings.dayFirst && !dayFirst_.objection) {
        dayFirst_.objection =
            rowError(fileName, row, say("the date %1 cannot have the day first.", inQuotes(text)));
    }
    if (!readings.monthFirst && !monthFirst_.objection) {
        monthFirst_.objection =
            rowError(fileName, row, say("the date %1 cannot have the month first.", inQuotes(text)));
    }
    if (readings.dayFirst != readings.monthFirst && !ambiguity_) {
        ambiguity_.emplace(rowError(fileName, row,
                                    say("the date %1 could have the day or the month first, and no other "
                                        "date settles it. Give --date-order day-first or month-first.",
                                        inQuotes(text))),
                           text);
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
    if (!hasAny_) {
        return {}; // The column is there, but nothing is in it.
    }

    return std::move(chosen.earliest);
}

} // namespace reslot
