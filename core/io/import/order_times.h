#pragma once

#include "core/io/table/table.h"
#include "core/io/text/dates.h"

namespace reslot {

/// Every date fits both day first and month first, so the user has to say which it is.
class AmbiguousDates : public InputError {
public:
    AmbiguousDates(const InputError& error, std::string date) : InputError(error), example(std::move(date)) {}

    std::string example;
};

/// Collects each order's earliest moment. Whether the day or the month comes first is decided at the end,
/// from all the dates of all the files.
class OrderTimes {
public:
    explicit OrderTimes(DateOrder dateOrder) : dateOrder_(dateOrder) {}

    /// Notes the moment in the table's current row.
    void add(std::size_t order, const Table& table);
    /// One for each order, or none at all. Throws InputError if an order has none, or the dates cannot be
    /// read in one way.
    std::vector<Timestamp> resolve() &&;

private:
    static constexpr Timestamp unknown = std::numeric_limits<Timestamp>::max();

    struct Interpretation {
        std::vector<Timestamp> earliest;
        /// For the first date that cannot be read this way.
        std::optional<InputError> objection;
    };

    void read(const Table& table);

    DateOrder dateOrder_;
    Interpretation dayFirst_;
    Interpretation monthFirst_;
    std::optional<AmbiguousDates> ambiguity_;
    /// Orders whose first row had no date.
    std::vector<std::pair<std::size_t, InputError>> undated_;
    /// Neighbouring rows mostly share their moment.
    std::string text_;
    std::string previousText_;
    Readings readings_;
};

} // namespace reslot
