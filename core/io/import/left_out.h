#pragma once

#include "core/base/settings/settings.h"

#include <string>
#include <vector>

namespace reslot {

/// Rows that were left out for one reason.
struct LeftOut {
    /// It completes "rows with".
    std::string reason;
    /// The setting that would keep them, if there is one.
    const Setting* decision = nullptr;
    std::size_t rows = 0;
    /// The first few, as "orders.csv, row 12".
    std::vector<std::string> examples = {};

    void add(const std::string& fileName, std::size_t row, std::string_view cause = {});
    std::string note() const;
};

/// Rows that cannot be read. A few are left out. Many mean that the file is misunderstood, and the first of
/// them then stops the import.
class BadRows {
public:
    explicit BadRows(const Settings& reading);

    /// Both throw InputError if there are too many among so many rows.
    void add(const std::string& fileName, std::size_t row, const std::string& cause, std::size_t rowsSoFar);
    void requireFewAmong(std::size_t rows) const;

    const LeftOut& leftOut() const { return leftOut_; }

private:
    bool maySkip_;
    LeftOut leftOut_;
};

} // namespace reslot
