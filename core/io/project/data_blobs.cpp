#include "core/io/project/data_blobs.h"

#include "core/base/text.h"
#include "core/io/documents/json.h"
#include "core/io/documents/stored_settings.h"
#include "core/io/text/reading_settings.h"
#include "core/model/floor/floor_settings.h"

#include <QDataStream>
#include <QIODevice>
#include <QJsonDocument>

#include <cmath>
#include <set>

namespace reslot {
namespace {

/// It added the notes on lists, and what their headers and columns had settled.
constexpr int versionWithListNotes = 3;
/// It added the sizes of items and locations, types of slots, and families.
constexpr int versionWithSizes = 4;
/// It added the pick sequence of locations.
constexpr int versionWithSequence = 5;
/// It added the log of picks.
constexpr int versionWithPickLog = 6;
/// It added the parts, storey, pick zone and capacity of locations, further lists of items, and their
/// pallets.
constexpr int versionWithWholeSites = 8;
/// It added the reserve, shared slots, broken quantities, and what new items are expected to sell.
constexpr int versionWithReserve = 9;
/// It added the times at which orders are due.
constexpr int versionWithDueTimes = 10;

void require(bool holds) {
    if (!holds) {
        throw BadBlob();
    }
}

class BlobWriter {
public:
    BlobWriter() : stream_(&bytes_, QIODevice::WriteOnly) { stream_.setVersion(QDataStream::Qt_6_4); }

    template <class... Values>
    void put(const Values&... values) {
        (putOne(values), ...);
    }
    void putCount(std::size_t count) { stream_ << static_cast<quint32>(count); }
    QByteArray bytes() const { return bytes_; }

private:
    template <class Value>
    void putOne(const Value& value) {
        if constexpr (std::is_convertible_v<Value, std::string_view>) {
            const std::string_view text = value;
            stream_.writeBytes(text.data(), static_cast<uint>(text.size()));
        } else if constexpr (std::is_enum_v<Value>) {
            putCount(indexOf(value));
        } else {
            stream_ << value;
        }
    }

    QByteArray bytes_;
    QDataStream stream_;
};

/// Trusts nothing: a count cannot exceed the bytes that are left, nor an id its catalog.
class BlobReader {
public:
    BlobReader(const QByteArray& bytes, int formatVersion) : stream_(bytes), formatVersion_(formatVersion) {
        stream_.setVersion(QDataStream::Qt_6_4);
    }

    /// Of the project that the blob is from. Fields have no names, so one that a later version added must
    /// only be read if it is there.
    int formatVersion() const { return formatVersion_; }

    template <class Value>
    Value take() {
        Value value{};
        stream_ >> value;
        require(stream_.status() == QDataStream::Ok);
        return value;
    }
    std::size_t count() { return below(stream_.device()->bytesAvailable()); }
    std::size_t below(std::size_t limit) {
        const std::size_t number = take<quint32>();
        require(number < limit);
        return number;
    }
    double measure() {
        const auto number = take<double>();
        require(std::abs(number) <= 1e12);
        return number;
    }
    Units units(Units least) {
        const auto number = take<qint32>();
        require(number >= least && number <= Orders::maxUnits);
        return number;
    }
    std::string text() {
        std::string value(count(), '\0');
        require(stream_.readRawData(value.data(), static_cast<int>(value.size())) == std::ssize(value));
        return value;
    }

private:
    QDataStream stream_;
    int formatVersion_;
};

void write(BlobWriter& out, const Catalog& catalog) {
    out.putCount(catalog.size());
    for (const SkuId sku : catalog.skus()) {
        out.put(catalog.code(sku), catalog.key(sku), catalog.description(sku));
    }
}

void read(BlobReader& in, Catalog& catalog) {
    for (const SkuId sku : IdRange<SkuId>(in.count())) {
        const std::string code = in.text();
        require(catalog.add(code, in.text()) == sku);
        catalog.describe(sku, in.text());
    }
}

void write(BlobWriter& out, const std::vector<std::string>& texts) {
    out.putCount(texts.size());
    std::ranges::for_each(texts, [&](const std::string& text) { out.put(text); });
}

void read(BlobReader& in, std::vector<std::string>& texts) {
    for (std::size_t left = in.count(); left > 0; --left) {
        texts.push_back(in.text());
    }
}

void write(BlobWriter& out, const Box& box) {
    out.put(box.width.value(), box.depth.value(), box.height.value());
}

Box boxFrom(BlobReader& in) {
    return {in.measure(), in.measure(), in.measure()};
}

void write(BlobWriter& out, const SlotList& list) {
    out.put(list.fileName, list.hasUnits);
    write(out, list.catalog);
    out.putCount(list.rows.size());
    for (const SlotList::Row& row : list.rows) {
        out.put(row.sku, row.location, row.units, static_cast<quint32>(row.rowInFile), row.quantity());
    }
}

void read(BlobReader& in, SlotList& list) {
    list.fileName = in.text();
    list.hasUnits = in.take<bool>();
    read(in, list.catalog);
    for (std::size_t left = in.count(); left > 0; --left) {
        list.rows.push_back(
            {idAt<SkuId>(in.below(list.catalog.size())), in.text(), in.units(0), in.take<quint32>()});
        if (in.formatVersion() >= versionWithReserve) {
            const double quantity = in.measure();
            require(std::ceil(quantity) == list.rows.back().units);
            list.rows.back().setQuantity(quantity);
        }
    }
}

void write(BlobWriter& out, const LocationList& list) {
    out.put(list.path, list.fileName);
    out.putCount(list.rows.size());
    for (const LocationList::Row& row : list.rows) {
        const LocationList::Position at = row.position.value_or(LocationList::Position());
        out.put(row.code, row.position.has_value(), at.x, at.y, row.height.has_value(),
                row.height.value_or(0), row.zone, row.maxWeight, row.maxVolume, row.isBlocked);
    }
    write(out, list.notes);
    write(out, list.passedOver);
    out.put(list.pattern, list.coordinateUnit, list.volumeUnit);
    for (const LocationList::Row& row : list.rows) {
        write(out, row.size);
        out.put(row.type);
    }
    for (const LocationList::Row& row : list.rows) {
        out.put(row.sequence.has_value(), row.sequence.value_or(0));
    }
    for (const LocationList::Row& row : list.rows) {
        const CodeParts& parts = row.parts;
        out.put(parts.aisle, parts.bay, parts.side, parts.level, parts.position, row.storey, row.pickZone,
                row.capacity);
    }
    std::ranges::for_each(list.rows, [&](const LocationList::Row& row) {
        out.put(row.isReserve, static_cast<quint32>(row.places));
    });
    out.putCount(list.reserveElsewhere.size());
    for (const LocationList::Row& row : list.reserveElsewhere) {
        out.put(row.code, row.zone, row.maxWeight, row.isBlocked, row.type, row.capacity);
        write(out, row.size);
    }
}

void readReserve(BlobReader& in, LocationList& list) {
    std::ranges::for_each(list.rows, [&](LocationList::Row& row) {
        row.isReserve = in.take<bool>();
        row.places = static_cast<int>(in.below(static_cast<std::size_t>(setting::skusPerSlot.most) + 1));
    });
    for (std::size_t left = in.count(); left > 0; --left) {
        list.reserveElsewhere.push_back({.code = in.text(),
                                         .zone = in.text(),
                                         .maxWeight = in.measure(),
                                         .isBlocked = in.take<bool>(),
                                         .type = in.text(),
                                         .capacity = in.units(0),
                                         .isReserve = true});
        list.reserveElsewhere.back().size = boxFrom(in);
    }
}

void read(BlobReader& in, LocationList& list) {
    list.path = in.text();
    list.fileName = in.text();
    std::set<std::string> keys;
    for (std::size_t left = in.count(); left > 0; --left) {
        std::string code = in.text();
        require(!code.empty() && keys.insert(lowerCase(code)).second);
        const auto hasPosition = in.take<bool>();
        const LocationList::Position at{in.measure(), in.measure()};
        const auto hasHeight = in.take<bool>();
        const double height = in.measure();
        list.rows.push_back({std::move(code), hasPosition ? std::optional(at) : std::nullopt,
                             hasHeight ? std::optional(height) : std::nullopt, in.text(), in.measure(),
                             in.measure(), in.take<bool>()});
    }
    require(!list.rows.empty());
    if (in.formatVersion() >= versionWithListNotes) {
        read(in, list.notes);
        read(in, list.passedOver);
        list.pattern = in.text();
        list.coordinateUnit = in.measure();
        list.volumeUnit = in.measure();
    }
    if (in.formatVersion() >= versionWithSizes) {
        for (LocationList::Row& row : list.rows) {
            row.size = boxFrom(in);
            row.type = in.text();
        }
    }
    if (in.formatVersion() >= versionWithSequence) {
        for (LocationList::Row& row : list.rows) {
            const auto hasSequence = in.take<bool>();
            const auto sequence = in.take<double>();
            require(std::isfinite(sequence));
            row.sequence = hasSequence ? std::optional(sequence) : std::nullopt;
        }
    }
    if (in.formatVersion() >= versionWithWholeSites) {
        for (LocationList::Row& row : list.rows) {
            row.parts = {in.text(), in.text(), in.text(), in.text(), in.text()};
            row.storey = in.text();
            row.pickZone = in.text();
            row.capacity = in.units(0);
        }
    }
    if (in.formatVersion() >= versionWithReserve) {
        readReserve(in, list);
    }
}

template <class Data>
void writeIfAny(BlobWriter& out, const std::shared_ptr<const Data>& data) {
    out.put(data != nullptr);
    if (data) {
        write(out, *data);
    }
}

template <class Data>
void readIfAny(BlobReader& in, std::shared_ptr<const Data>& data) {
    if (in.take<bool>()) {
        const auto taken = std::make_shared<Data>();
        read(in, *taken);
        data = taken;
    }
}

void write(BlobWriter& out, const SlotSource& source) {
    out.put(source.path);
    write(out, source.list);
    writeIfAny(out, source.locations);
    write(out, source.notes);
}

void read(BlobReader& in, SlotSource& source) {
    source.path = in.text();
    read(in, source.list);
    readIfAny(in, source.locations);
    if (in.formatVersion() >= versionWithListNotes) {
        read(in, source.notes);
    }
}

void write(BlobWriter& out, const ItemSource& source) {
    write(out, source.paths);
    write(out, source.catalog);
    for (const Item& item : source.items) {
        out.put(item.weight, item.volume, item.itemClass, item.isPinned);
    }
    write(out, source.notes);
    out.put(source.volumeUnit);
    for (const Item& item : source.items) {
        write(out, item.packing.unit);
        out.put(item.packing.unitsPerCase);
        write(out, item.packing.wholeCase);
        out.put(item.packing.mayLie, item.family, item.look, item.isSturdy, item.unitsPerPallet,
                item.picksPerWeek, item.similarSku);
    }
}

void read(BlobReader& in, ItemSource& source) {
    if (in.formatVersion() >= versionWithWholeSites) {
        read(in, source.paths);
    } else {
        source.paths = {in.text()};
    }
    read(in, source.catalog);
    while (source.items.size() < source.catalog.size()) {
        source.items.append({in.measure(), in.measure(), in.text(), in.take<bool>()});
    }
    if (in.formatVersion() >= versionWithListNotes) {
        read(in, source.notes);
        source.volumeUnit = in.measure();
    }
    if (in.formatVersion() >= versionWithSizes) {
        for (Item& item : source.items) {
            item.packing = {boxFrom(in), in.units(0), boxFrom(in), in.take<bool>()};
            item.family = in.text();
            item.look = in.text();
            item.isSturdy = in.take<bool>();
            item.unitsPerPallet = in.formatVersion() >= versionWithWholeSites ? in.units(0) : 0;
            if (in.formatVersion() >= versionWithReserve) {
                item.picksPerWeek = in.measure();
                item.similarSku = in.text();
            }
        }
    }
}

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

template <class Data>
QByteArray blobOf(const Data& data) {
    BlobWriter out;
    write(out, data);
    return out.bytes();
}

} // namespace

QByteArray toBlob(const OrderSource& orders) {
    return blobOf(orders);
}

QByteArray toBlob(const SlotSource& slotSource) {
    return blobOf(slotSource);
}

QByteArray toBlob(const ItemSource& items) {
    return blobOf(items);
}

QByteArray toBlob(const LocationList& locations) {
    return blobOf(locations);
}

QByteArray toBlob(const SlotList& plan) {
    return blobOf(plan);
}

QByteArray toBlob(const Forecast& forecast) {
    return blobOf(forecast);
}

template <class Data>
std::shared_ptr<const Data> fromBlob(const QByteArray& blob, int formatVersion) {
    BlobReader in(blob, formatVersion);
    Data data;
    read(in, data);
    return std::make_shared<const Data>(std::move(data));
}

template std::shared_ptr<const OrderSource> fromBlob(const QByteArray&, int);
template std::shared_ptr<const SlotSource> fromBlob(const QByteArray&, int);
template std::shared_ptr<const ItemSource> fromBlob(const QByteArray&, int);
template std::shared_ptr<const LocationList> fromBlob(const QByteArray&, int);
template std::shared_ptr<const SlotList> fromBlob(const QByteArray&, int);
template std::shared_ptr<const Forecast> fromBlob(const QByteArray&, int);

} // namespace reslot
