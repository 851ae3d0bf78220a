#include "core/scenario/file_joins.h"

#include "core/base/text.h"
#include "core/base/words.h"

#include <algorithm>
#include <set>

namespace reslot {
namespace {

constexpr std::string_view skusInStock = "ordered_skus_in_stock";

/// How many of the source's locations the list has, and how many there are.
std::pair<std::size_t, std::size_t> listedAmong(const SlotSource& source, const LocationList& list) {
    std::set<std::string> listed;
    std::ranges::for_each(list.rows,
                          [&](const LocationList::Row& row) { listed.insert(lowerCase(row.code)); });
    std::ranges::for_each(list.passedOver, [&](const std::string& code) { listed.insert(lowerCase(code)); });
    std::ranges::for_each(list.reserveElsewhere,
                          [&](const LocationList::Row& row) { listed.insert(lowerCase(row.code)); });
    const std::vector<LocationList::Row>& rows = source.locations->rows;
    return {std::ranges::count_if(
                rows, [&](const LocationList::Row& row) { return listed.contains(lowerCase(row.code)); }),
            rows.size()};
}

void addJoinsOfOrders(const Scenario& scenario, std::vector<FileJoin>& joins) {
    const Orders& orders = scenario.orders->orders;
    const std::size_t skus = orders.catalog().size();
    if (scenario.items) {
        const std::size_t found = sharedSkuCount(orders.catalog(), scenario.items->catalog);
        joins.push_back({"ordered_skus_in_items", found, skus,
                         say("%1 of %2 ordered SKUs are in the items.", found, skus)});
    }
    for (const std::shared_ptr<const Forecast>& forecast : scenario.forecasts) {
        const std::size_t found = sharedSkuCount(forecast->catalog, orders.catalog());
        const std::string& path = forecast->paths.front();
        joins.push_back(
            {std::array{"forecast_skus_ordered", "promoted_skus_ordered", "known_skus_ordered"}.at(
                 indexOf(forecast->kind)),
             found, forecast->catalog.size(),
             say("%1 of %2 SKUs of %3 are in the orders.", found, forecast->catalog.size(),
                 path.substr(path.find_last_of('/') + 1))});
    }
    if (scenario.slotSource && !scenario.slotSource->path.empty()) {
        const std::size_t found = sharedSkuCount(orders.catalog(), scenario.slotSource->list.catalog);
        joins.push_back(
            {skusInStock, found, skus, say("%1 of %2 ordered SKUs are in the stock.", found, skus)});
    }
}

} // namespace

std::size_t sharedSkuCount(const Catalog& some, const Catalog& all) {
    return std::ranges::count_if(some.skus().toVector(),
                                 [&](SkuId sku) { return all.find(some.key(sku)).has_value(); });
}

std::vector<FileJoin> joinsOf(const Scenario& scenario) {
    std::vector<FileJoin> joins;
    if (scenario.orders) {
        addJoinsOfOrders(scenario, joins);
    }
    if (!scenario.locations || scenario.locations->path.empty()) {
        return joins;
    }
    if (const auto& stock = scenario.slotSource; stock && stock->locations && !stock->path.empty()) {
        const auto [found, of] = listedAmong(*stock, *scenario.locations);
        joins.push_back({"stocked_locations_listed", found, of,
                         say("%1 of %2 locations with stock are in the locations.", found, of)});
    }
    if (scenario.orders && scenario.orders->pickedFrom && scenario.orders->pickedFrom->locations) {
        const auto [found, of] = listedAmong(*scenario.orders->pickedFrom, *scenario.locations);
        joins.push_back({"picked_locations_listed", found, of,
                         say("%1 of %2 locations that were picked from are in the locations.", found, of)});
    }
    return joins;
}

std::vector<std::string> warningsOnFiles(const Scenario& scenario) {
    std::vector<std::string> warnings;
    constexpr std::size_t fewestPicksToTell = 200;
    if (const Orders* orders = scenario.orders ? &scenario.orders->orders : nullptr;
        orders != nullptr && orders->pickCount() >= fewestPicksToTell &&
        10 * orders->catalog().size() > 9 * orders->pickCount()) {
        warnings.push_back(
            say("Slotting does not apply to these orders: their %1 have %2, so hardly any SKU is picked "
                "twice. If that column holds serial or lot numbers, choose another (sku_column).",
                counted(orders->pickCount(), "line"), counted(orders->catalog().size(), "SKU")));
    }
    for (const FileJoin& join : joinsOf(scenario)) {
        // SKUs with no slot have a note of their own, which names them.
        if (join.isPoor() && join.key != skusInStock) {
            warnings.push_back(join.sentence + ' ' +
                               say("These files hardly match. Check which columns are read, on the Files "
                                   "page or with --sku-column and --location-column."));
        }
    }
    return warnings;
}

std::optional<std::string> noteOnUnreadFiles(const Scenario& scenario) {
    std::vector<std::string_view> names;
    for (const std::string_view path : scenario.unreadFiles) {
        names.push_back(path.substr(path.find_last_of('/') + 1));
    }
    constexpr std::size_t named = 8;
    return names.empty()
               ? std::nullopt
               : std::optional(say("Passed over, as no table of orders, stock, items or locations: %1.",
                                   someOf(names, named)));
}

} // namespace reslot
