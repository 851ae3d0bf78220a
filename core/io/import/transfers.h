#pragma once

#include "core/io/import/location_collector.h"
#include "core/io/import/order_log.h"
#include "core/io/import/order_repairs.h"

#include <map>
#include <string>

namespace reslot {

/// In a stock ledger, goods that go out of one bin and into another under one document have only been moved.
class Transfers {
public:
    /// `units` is 0 where the amount stands in a column that is not read.
    void addArrival(std::string_view order, const std::string& skuKey, std::string_view location,
                    Units units);

    /// Drops what leaves a bin that the same order has brought it to, since that is the shipment of a pick.
    /// Unless picks are booked as moves, it also drops what has only been moved. Bins that nothing else
    /// leaves are no racks.
    void dropFrom(OrderLog& log, const Catalog& catalog, LocationCollector& locations,
                  Decisions& decisions) const;

    bool picksAreMoves = false;

private:
    struct Arrival {
        std::string location;
        Units units = 0;
    };

    /// By order and SKU.
    std::multimap<std::pair<std::string, std::string>, Arrival> arrivals_;
};

} // namespace reslot
