#pragma once

#include "core/base/random.h"
#include "core/simulation/seasons/rails/rail_policy.h"
#include "core/simulation/seasons/rails/rail_walk.h"

namespace reslot {

/// A sample of the store lists that the coming days are expected to bring, to judge arrangements by.
class ListForecast {
public:
    /// For so many days after that one. With foresight the lists are the true ones, and otherwise the latest.
    ListForecast(const RailContext& context, int day, int days, int listCount, Random& random);

    /// The picking of those days, in metres, if the rails stayed as they are.
    Metres pickingOn(const Rails& rails);

private:
    RailPicking picking_;
    /// As RailPicking::probe() takes them.
    std::vector<std::vector<OrderLine>> lists_;
    double toursPerList_ = 0;
};

} // namespace reslot
