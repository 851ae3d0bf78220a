#include "core/io/import/picked_from.h"

namespace reslot {

std::shared_ptr<const SlotSource> slotsPickedFrom(const OrderLog& log, const Catalog& catalog,
                                                  LocationCollector locations) {
    std::vector<std::string> codes;
    while (codes.size() < locations.size()) {
        codes.push_back(locations.codeOf(codes.size()));
    }
    SlotSource source;
    source.locations = std::move(locations).finish({}, source.notes);
    source.list.fileName = source.locations->fileName;
    const PassedOverLocations passedOver(source.locations.get());
    std::vector<bool> isRack;
    std::ranges::transform(codes, std::back_inserter(isRack),
                           [&](const std::string& code) { return !passedOver.has(code); });

    struct Sighting {
        std::pair<Timestamp, std::uint32_t> when{std::numeric_limits<Timestamp>::min(), 0};
        std::uint32_t location = OrderLog::noLocation;
    };
    IdVector<SkuId, Sighting> latest(catalog.size());
    for (std::size_t run = 0; run < log.runs.size(); ++run) {
        const std::pair when(log.timeOf(run), log.runs[run].order);
        for (std::size_t line = log.runs[run].firstLine;
             line < std::min(log.endOf(run), log.locations.size()); ++line) {
            const std::uint32_t location = log.locations[line];
            if (Sighting& best = latest[log.lines[line].sku]; location != OrderLog::noLocation &&
                                                              isRack[location] && log.lines[line].units > 0 &&
                                                              when >= best.when) {
                best = {when, location};
            }
        }
    }
    for (const SkuId sku : catalog.skus()) {
        if (latest[sku].location != OrderLog::noLocation) {
            source.list.rows.push_back(
                {source.list.catalog.add(catalog.code(sku), catalog.key(sku)), codes[latest[sku].location]});
        }
    }
    return source.list.rows.empty() ? nullptr : std::make_shared<const SlotSource>(std::move(source));
}

} // namespace reslot
