#include "core/scenario/later_orders.h"

#include "core/base/errors.h"
#include "core/base/text.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace reslot {
namespace {

std::shared_ptr<const LocationList> joinedLocations(const LocationList& earlier, const LocationList& later) {
    LocationList all = earlier;
    std::set<std::string> known;
    std::ranges::for_each(all.rows, [&](const LocationList::Row& row) { known.insert(lowerCase(row.code)); });
    const bool hasPositions = all.rows.front().position.has_value();
    // One location without coordinates would cost all the others theirs.
    std::ranges::copy_if(later.rows, std::back_inserter(all.rows), [&](const LocationList::Row& row) {
        return (row.position || !hasPositions) && known.insert(lowerCase(row.code)).second;
    });
    std::ranges::copy(later.passedOver, std::back_inserter(all.passedOver));
    return std::make_shared<const LocationList>(std::move(all));
}

/// Each SKU where the newer export has it, or else the older.
std::shared_ptr<const SlotSource> joinedSlots(const std::shared_ptr<const SlotSource>& older,
                                              const std::shared_ptr<const SlotSource>& newer) {
    if (!older || !newer) {
        return older ? older : newer;
    }
    SlotSource all = *older;
    all.locations = joinedLocations(*older->locations, *newer->locations);
    std::erase_if(all.list.rows, [&](const SlotList::Row& row) {
        return newer->list.catalog.find(all.list.catalog.key(row.sku)).has_value();
    });
    for (SlotList::Row row : newer->list.rows) {
        row.sku = all.list.catalog.add(newer->list.catalog, row.sku);
        all.list.rows.push_back(std::move(row));
    }
    return std::make_shared<const SlotSource>(std::move(all));
}

/// A number as any spreadsheet would leave it: 00123 and 123.0 as 123.
std::string_view bareNumberOf(std::string_view key) {
    const std::string_view whole =
        key.ends_with(".0") || key.ends_with(",0") ? key.substr(0, key.size() - 2) : key;
    const bool isNumber = !whole.empty() && whole.find_first_not_of("0123456789") == std::string_view::npos;
    return isNumber ? whole.substr(std::min(whole.find_first_not_of('0'), whole.size() - 1)) : key;
}

/// The same SKUs in the same order, but under the earlier code wherever just one SKU of each has that number.
Catalog spelledAsIn(const Catalog& earlier, const Catalog& later) {
    const auto byNumber = [](const Catalog& catalog) {
        std::multimap<std::string_view, SkuId> all;
        for (const SkuId sku : catalog.skus()) {
            all.emplace(bareNumberOf(catalog.key(sku)), sku);
        }
        return all;
    };
    const std::multimap<std::string_view, SkuId> earlierSkus = byNumber(earlier);
    const std::multimap<std::string_view, SkuId> laterSkus = byNumber(later);
    Catalog respelled;
    for (const SkuId sku : later.skus()) {
        const std::string_view number = bareNumberOf(later.key(sku));
        if (!earlier.find(later.key(sku)) && earlierSkus.count(number) == 1 && laterSkus.count(number) == 1) {
            respelled.add(earlier, earlierSkus.find(number)->second);
        } else {
            respelled.add(later, sku);
        }
    }
    return respelled;
}

std::shared_ptr<const SlotSource> respelledAsIn(const Catalog& earlier,
                                                const std::shared_ptr<const SlotSource>& picked) {
    if (!picked) {
        return nullptr;
    }
    SlotSource respelled = *picked;
    respelled.list.catalog = spelledAsIn(earlier, respelled.list.catalog);
    return std::make_shared<const SlotSource>(std::move(respelled));
}

/// Takes one export after another.
class OrderJoiner {
public:
    /// Its SKUs are named as in `names`. Returns how many of its orders were there already.
    std::size_t take(const OrderSource& source, const Catalog& names) {
        const Orders& orders = source.orders;
        const IdVector<SkuId, SkuId> ids = idsFor(names);
        const std::size_t before = orders_.size();
        for (std::size_t order = 0; order < orders.size(); ++order) {
            std::vector<OrderLine> lines(orders.lines(order).begin(), orders.lines(order).end());
            std::ranges::for_each(lines, [&](OrderLine& line) { line.sku = ids[line.sku]; });
            Order& joined = orderFor(orders.code(order), orders.time(order), lines);
            if (orders.due(order) && joined.time) {
                joined.due = orders.due(order).value_or(0) +
                             static_cast<std::int32_t>((orders.time(order).value_or(0) / secondsPerDay -
                                                        *joined.time / secondsPerDay) *
                                                       secondsPerDay);
            }
            if (source.log) {
                takePicks(*source.log, order, ids, joined);
            }
            std::erase_if(lines, [&](const OrderLine& line) { return joined.has(line.sku); });
            joined.lines.insert(joined.lines.end(), lines.begin(), lines.end());
        }
        return before + orders.size() - orders_.size();
    }

    /// A pick may come days after its order, so here only the numbers tell which orders are the same.
    void takeLog(const OrderSource& source, const Catalog& names) {
        const Orders& orders = source.orders;
        const bool hasTimes = orders_.front().time.has_value();
        std::multimap<std::string_view, std::size_t> byNumber;
        for (std::size_t order = 0; order < orders_.size(); ++order) {
            byNumber.emplace(orders_[order].code, order);
        }
        const IdVector<SkuId, SkuId> ids = idsFor(names);
        for (std::size_t order = 0; order < orders.size(); ++order) {
            const auto [first, end] = byNumber.equal_range(orders.code(order));
            const std::optional<Timestamp> time = hasTimes ? orders.time(order) : std::nullopt;
            if (first == end && hasTimes && !time) {
                continue; // It has no place in the sequence.
            }
            Order& joined = first == end ? orders_.emplace_back(Order{orders.code(order), time})
                                         : orders_[std::prev(end)->second];
            const std::vector<OrderLine> ordered = std::exchange(joined.lines, {});
            joined.picks.clear();
            if (source.log) {
                takePicks(*source.log, order, ids, joined);
            }
            joined.lines = ordered;
            for (const OrderLine& line : orders.lines(order)) {
                if (!joined.has(ids[line.sku])) {
                    joined.lines.push_back({ids[line.sku], line.units});
                }
            }
        }
    }

    void giveTo(OrderSource& source) && {
        std::ranges::stable_sort(orders_, {}, &Order::time);
        Orders::Parts parts;
        PickLog log;
        for (const Order& order : orders_) {
            for (auto [entry, stamp] : order.picks) {
                entry.order = static_cast<std::uint32_t>(parts.codes.size());
                log.entries.push_back(entry);
                if (hasStamps_) {
                    log.stamps.push_back(stamp);
                }
            }
            parts.append(order.code, order.lines, order.due);
            if (order.time) {
                parts.times.push_back(order.time.value_or(0));
            }
        }
        log.locations = std::move(locations_).takeCodes();
        source.orders = Orders(std::move(catalog_), std::move(parts));
        source.ordersPerTour = usualOrdersPerTour(log);
        source.log = log.entries.empty() ? nullptr : std::make_shared<const PickLog>(std::move(log));
    }

private:
    struct Order {
        std::string_view code;
        std::optional<Timestamp> time;
        std::vector<OrderLine> lines = {};
        Orders::Due due = std::nullopt;
        std::vector<std::pair<PickLog::Entry, PickLog::Stamp>> picks = {};

        bool has(SkuId sku) const { return std::ranges::find(lines, sku, &OrderLine::sku) != lines.end(); }
    };

    IdVector<SkuId, SkuId> idsFor(const Catalog& names) {
        IdVector<SkuId, SkuId> ids;
        for (const SkuId sku : names.skus()) {
            ids.append(catalog_.add(names, sku));
        }
        return ids;
    }

    /// Without dates, a number may have been given out again. Only a SKU in common then shows the same order.
    Order& orderFor(std::string_view code, std::optional<Timestamp> time, OrderLines lines) {
        const auto [entry, isNew] =
            known_.try_emplace({code, time.value_or(0) / secondsPerDay}, orders_.size());
        const auto isShared = [&, at = entry->second](const OrderLine& line) {
            return orders_[at].has(line.sku);
        };
        if (!isNew && (hasRealDate(time.value_or(0)) || std::ranges::any_of(lines, isShared))) {
            return orders_[entry->second];
        }
        return orders_.emplace_back(Order{code, time});
    }

    void takePicks(const PickLog& log, std::size_t order, const IdVector<SkuId, SkuId>& ids, Order& joined) {
        hasStamps_ = hasStamps_ || !log.stamps.empty();
        for (const PickLog::Entry& pick : log.entriesOf(order, order + 1)) {
            if (!joined.has(ids[pick.sku])) {
                const std::uint32_t location = pick.location == PickLog::noLocation
                                                   ? pick.location
                                                   : locations_.add(log.locations[pick.location]).number;
                joined.picks.emplace_back(PickLog::Entry{0, ids[pick.sku], location},
                                          log.stamps.empty() ? PickLog::Stamp()
                                                             : log.stamps[&pick - log.entries.data()]);
            }
        }
    }

    Catalog catalog_;
    std::vector<Order> orders_;
    std::map<std::pair<std::string_view, Timestamp>, std::size_t> known_;
    CodeIndex locations_;
    bool hasStamps_ = false;
};

} // namespace

OrderSource joinedOrders(const OrderSource& earlier, const OrderSource& later) {
    const auto endOf = [](const OrderSource& source) { return source.orders.time(source.orders.size() - 1); };
    if (endOf(earlier).has_value() != endOf(later).has_value() ||
        hasRealDate(endOf(earlier).value_or(0)) != hasRealDate(endOf(later).value_or(0))) {
        throw InputError(
            say("Only one of the two exports has dates, so their orders cannot be put in sequence."));
    }
    OrderJoiner joiner;
    const Catalog& known = earlier.orders.catalog();
    const Catalog names = spelledAsIn(known, later.orders.catalog());
    joiner.take(earlier, known);
    const std::size_t twice = joiner.take(later, names);
    const std::shared_ptr<const SlotSource> picked = respelledAsIn(known, later.pickedFrom);
    OrderSource all{earlier.paths,
                    earlier.reading,
                    {},
                    later.notes,
                    endOf(later) < endOf(earlier) ? joinedSlots(picked, earlier.pickedFrom)
                                                  : joinedSlots(earlier.pickedFrom, picked)};
    std::move(joiner).giveTo(all);
    if (all.orders.pickCount() == earlier.orders.pickCount()) {
        throw InputError(say("All %1 of that export are here already. Nothing was added.",
                             counted(later.orders.size(), "order")));
    }
    std::ranges::copy_if(later.paths, std::back_inserter(all.paths), [&](const std::string& path) {
        return std::ranges::count(earlier.paths, path) == 0;
    });
    all.notes.insert(all.notes.begin(), say("Added to the history: %1. There already, and counted once: %2.",
                                            counted(later.orders.size() - twice, "order"), twice));
    const std::size_t respelled = std::ranges::count_if(names.skus().toVector(), [&](SkuId sku) {
        return names.key(sku) != later.orders.catalog().key(sku);
    });
    if (respelled > 0) {
        all.notes.push_back(
            say("Taken to be SKUs of the earlier orders, though a leading zero or a '.0' differs: %1.",
                respelled));
    }
    return all;
}

std::size_t sharedOrderCount(const Orders& log, const Orders& orders) {
    CodeIndex numbers;
    for (std::size_t order = 0; order < orders.size(); ++order) {
        numbers.add(orders.code(order));
    }
    std::size_t shared = 0;
    for (std::size_t order = 0; order < log.size(); ++order) {
        shared += numbers.find(log.code(order)) ? 1 : 0;
    }
    return shared;
}

OrderSource withPickLog(const OrderSource& orders, const OrderSource& log) {
    const Catalog& known = orders.orders.catalog();
    OrderJoiner joiner;
    joiner.take(orders, known);
    joiner.takeLog(log, spelledAsIn(known, log.orders.catalog()));
    OrderSource all{orders.paths,
                    orders.reading,
                    {},
                    orders.notes,
                    joinedSlots(orders.pickedFrom, respelledAsIn(known, log.pickedFrom))};
    std::move(joiner).giveTo(all);
    std::ranges::copy(log.paths, std::back_inserter(all.paths));
    const std::size_t shared = sharedOrderCount(log.orders, orders.orders);
    std::string note =
        say("%1 of %2 orders of the pick log are among the orders.", shared, log.orders.size());
    if (const std::size_t added = all.orders.size() - orders.orders.size(); added > 0) {
        note += ' ' + say("The other %1 were added to them. If the log only numbers the same orders "
                          "differently, they now count twice.",
                          added);
    }
    all.notes.insert(all.notes.begin(), note);
    std::ranges::copy(log.notes, std::back_inserter(all.notes));
    return all;
}

} // namespace reslot
