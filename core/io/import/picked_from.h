#pragma once

#include "core/io/import/location_reader.h"
#include "core/scenario/scenario.h"

namespace reslot {

/// Works out today's slots from orders that say where each line was picked.
class PickedFrom {
public:
    void add(SkuId sku, std::uint32_t order, const Table& table);
    /// Each SKU where it was picked last. `times` has one for each order, or none. Null if no row had a
    /// location.
    std::shared_ptr<const SlotSource> finish(const Catalog& catalog, const std::vector<Timestamp>& times) &&;

private:
    struct Sighting {
        SkuId sku{};
        std::uint32_t order = 0;
        std::uint32_t location = 0;
    };

    LocationCollector locations_;
    std::vector<Sighting> sightings_;
};

} // namespace reslot
