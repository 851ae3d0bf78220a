#include "core/io/project/order_blobs.h"

#include "core/io/documents/json.h"
#include "core/io/documents/stored_settings.h"
#include "core/io/project/list_blobs.h"
#include "core/io/text/reading_settings.h"

#include <QJsonDocument>

namespace reslot::blob {

namespace {

constexpr Timestamp farthest = 1'000'000'000'000;

void write(BlobWriter& out, const PickLog& log) {
    out.putCount(log.locations.size());
    for (std::size_t location = 0; location < log.locations.size(); ++location) {
        out.put(log.locations[location]);
    }
    out.put(!log.stamps.empty());
    out.putCount(log.entries.size());
    for (const PickLog::Entry& pick : log.entries) {
        out.put(pick.order, pick.sku, pick.location);
    }
    for (const PickLog::Stamp& stamp : log.stamps) {
        out.put(qint64{stamp.time}, stamp.picker, stamp.tour);
    }
}

PickLog pickLogFrom(BlobReader& in, const Orders& orders) {
    PickLog log;
    for (std::size_t left = in.count(); left > 0; --left) {
        log.locations.append(in.text());
    }
    const auto hasStamps = in.take<bool>();
    for (std::size_t left = in.count(); left > 0; --left) {
        const PickLog::Entry pick{static_cast<std::uint32_t>(in.below(orders.size())),
                                  idAt<SkuId>(in.below(orders.catalog().size())), in.take<quint32>()};
        require((pick.location < log.locations.size() || pick.location == PickLog::noLocation) &&
                (log.entries.empty() || pick.order >= log.entries.back().order));
        log.entries.push_back(pick);
    }
    while (hasStamps && log.stamps.size() < log.entries.size()) {
        log.stamps.push_back({in.take<qint64>(), in.take<quint32>(), in.take<quint32>()});
        require(log.stamps.back().time > -farthest && log.stamps.back().time < farthest);
    }
    return log;
}

} // namespace

void write(BlobWriter& out, const OrderSource& source) {
    const Orders& orders = source.orders;
    write(out, source.paths);
    write(out, source.notes);
    out.put(QJsonDocument(toStoredJson(source.reading, readingSettings(), StoredIn::Scenario))
                .toJson(QJsonDocument::Compact)
                .toStdString(),
            orders.time(0).has_value(), orders.haveDueTimes());
    write(out, orders.catalog());
    out.putCount(orders.size());
    for (std::size_t order = 0; order < orders.size(); ++order) {
        out.put(orders.code(order), qint64{orders.time(order).value_or(0)});
        if (orders.haveDueTimes()) {
            out.put(orders.due(order).has_value(), qint32{orders.due(order).value_or(0)});
        }
        out.putCount(orders.lines(order).size());
        std::ranges::for_each(orders.lines(order),
                              [&](const OrderLine& line) { out.put(line.sku, line.units); });
    }
    writeIfAny(out, source.pickedFrom);
    out.put(source.log != nullptr);
    if (source.log) {
        write(out, *source.log);
    }
}

void read(BlobReader& in, OrderSource& source) {
    read(in, source.paths);
    read(in, source.notes);
    source.reading = settingsFromJson(QJsonDocument::fromJson(QByteArray::fromStdString(in.text())).object(),
                                      readingSettings(), "The project");
    const auto hasTimes = in.take<bool>();
    const bool hasDueTimes = in.formatVersion() >= versionWithDueTimes && in.take<bool>();
    Catalog catalog;
    read(in, catalog);
    Orders::Parts parts;
    for (std::size_t left = in.count(); left > 0; --left) {
        const std::string code = in.text();
        const Timestamp time = in.take<qint64>();
        const bool isDue = hasDueTimes && in.take<bool>();
        const qint32 due = hasDueTimes ? in.take<qint32>() : 0;
        std::vector<OrderLine> lines;
        for (std::size_t count = in.count(); lines.size() < count;) {
            lines.push_back({idAt<SkuId>(in.below(catalog.size())), in.units(1)});
        }
        require(!lines.empty() && time > -farthest && time < farthest &&
                (parts.times.empty() || time >= parts.times.back()));
        parts.append(code, lines, isDue ? Orders::Due(due) : std::nullopt);
        if (hasTimes) {
            parts.times.push_back(time);
        }
    }
    require(parts.codes.size() > 0 && !source.paths.empty());
    source.orders = Orders(std::move(catalog), std::move(parts));
    readIfAny(in, source.pickedFrom);
    if (in.formatVersion() >= versionWithPickLog && in.take<bool>()) {
        source.log = std::make_shared<const PickLog>(pickLogFrom(in, source.orders));
        source.ordersPerTour = usualOrdersPerTour(*source.log);
    }
}

void write(BlobWriter& out, const Forecast& forecast) {
    out.put(forecast.kind, quint64{forecast.orders});
    write(out, forecast.paths);
    write(out, forecast.catalog);
    write(out, forecast.notes);
    out.putCount(forecast.rows.size());
    for (const Forecast::Row& row : forecast.rows) {
        out.put(row.sku, row.picks.value_or(-1), row.units.value_or(-1), row.uplift, qint64{row.firstDay},
                qint64{row.lastDay});
    }
}

void read(BlobReader& in, Forecast& forecast) {
    forecast.kind = static_cast<Forecast::Kind>(in.below(indexOf(Forecast::Kind::KnownOrders) + 1));
    forecast.orders = in.take<quint64>();
    read(in, forecast.paths);
    read(in, forecast.catalog);
    read(in, forecast.notes);
    const auto amount = [&in] {
        const double number = in.measure();
        return number >= 0 ? std::optional(number) : std::nullopt;
    };
    for (std::size_t left = in.count(); left > 0; --left) {
        const Forecast::Row& row = forecast.rows.emplace_back(
            Forecast::Row{idAt<SkuId>(in.below(forecast.catalog.size())), amount(), amount(), in.measure(),
                          in.take<qint64>(), in.take<qint64>()});
        require(row.uplift >= 0 && row.firstDay >= 0 && row.lastDay >= 0 &&
                std::max(row.firstDay, row.lastDay) <= farthest);
    }
    require(!forecast.paths.empty());
}

} // namespace reslot::blob
