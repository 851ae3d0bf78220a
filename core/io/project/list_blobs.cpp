#include "core/io/project/list_blobs.h"

#include "core/io/documents/json.h"
#include "core/io/documents/stored_settings.h"
#include "core/io/text/reading_settings.h"
#include "core/model/floor/floor_settings.h"

#include <QJsonDocument>

#include <set>

namespace reslot::blob {

namespace {

void write(BlobWriter& out, const Box& box) {
    out.put(box.width.value(), box.depth.value(), box.height.value());
}

Box boxFrom(BlobReader& in) {
    return {in.measure(), in.measure(), in.measure()};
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

} // namespace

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

} // namespace reslot::blob
