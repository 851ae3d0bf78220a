#pragma once

#include "core/base/errors.h"
#include "core/io/text/dates.h"

namespace reslot {

/// Every date fits both day first and month first, so the user has to say which it is.
class AmbiguousDates : public InputError {
public:
    AmbiguousDates(const InputError& error, std::string date) : InputError(error), example(std::move(date)) {}

    std::string example;
};

inline constexpr Timestamp unknownTime = std::numeric_limits<Timestamp>::max();

/// Collects the earliest moment of each run of an order's rows. Whether the day or the month comes first is
/// decided at the end, from all the dates of all the files.
class OrderTimes {
public:
    explicit OrderTimes(DateOrder dateOrder) : dateOrder_(dateOrder) {}

    /// It has no moment yet.
    void startRun();
    /// Whether the latest run has a moment on another day.
    bool isAnotherDay(const Readings& readings) const;
    /// Notes a row's moment for the latest run.
    void add(const Readings& readings, const std::string& text, const std::string& fileName, std::size_t row);
    /// One for each run, or none at all. Throws InputError if the dates cannot be read in one way.
    std::vector<Timestamp> resolve() &&;

private:
    struct Interpretation {
        std::vector<Timestamp> earliest;
        /// For the first date that cannot be read this way.
        std::optional<InputError> objection;
    };

    DateOrder dateOrder_;
    Interpretation dayFirst_;
    Interpretation monthFirst_;
    std::optional<AmbiguousDates> ambiguity_;
    bool hasAny_ = false;
};

} // namespace reslot
