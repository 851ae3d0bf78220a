#include "core/io/import/picked_from.h"

namespace reslot {

void PickedFrom::add(SkuId sku, std::uint32_t order, const Table& table) {
    if (!table[Field::Location].empty()) {
        sightings_.push_back({sku, order, static_cast<std::uint32_t>(locations_.add(table))});
    }
}

std::shared_ptr<const SlotSource> PickedFrom::finish(const Catalog& catalog,
                                                     const std::vector<Timestamp>& times) && {
    if (sightings_.empty()) {
        return nullptr;
    }
    const auto when = [&](const Sighting& sighting) {
        return std::pair(times.empty() ? 0 : times[sighting.order], sighting.order);
    };
    IdVector<SkuId, const Sighting*> latest(catalog.size());
    for (const Sighting& sighting : sightings_) {
        if (const Sighting*& best = latest[sighting.sku]; best == nullptr || when(sighting) >= when(*best)) {
            best = &sighting;
        }
    }
    SlotSource source{.path = {}, .list = {}, .locations = std::move(locations_).take()};
    source.list.fileName = source.locations->fileName;
    for (const SkuId sku : catalog.skus()) {
        if (latest[sku] != nullptr) {
            source.list.rows.push_back({source.list.catalog.add(catalog.code(sku), catalog.key(sku)),
                                        source.locations->rows[latest[sku]->location].code});
        }
    }
    return std::make_shared<const SlotSource>(std::move(source));
}

} // namespace reslot
