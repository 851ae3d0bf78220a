#pragma once

#include "core/io/files/files.h"
#include "core/scenario/scenario.h"

namespace reslot::test {

/// As "A@1-1-L1 B@2-1-R1", with "*20" after each where stock is counted.
inline QString spelled(const SlotList& list) {
    QStringList rows;
    for (const SlotList::Row& row : list.rows) {
        rows.append(toQt(list.catalog.code(row.sku)) + '@' + toQt(row.location) +
                    (list.hasUnits ? '*' + QString::number(row.units) : QString()));
    }
    return rows.join(u' ');
}

/// Each as code/weight/volume/class/pinned.
inline QString spelled(const ItemSource& source) {
    QStringList rows;
    for (const SkuId sku : source.catalog.skus()) {
        const Item& item = source.items[sku];
        rows.append(QStringList{toQt(source.catalog.code(sku)), QString::number(item.weight),
                                QString::number(item.volume), toQt(item.itemClass),
                                item.isPinned ? "pinned" : ""}
                        .join(u'/'));
    }
    return rows.join(u' ');
}

/// Each as code/x,y/z/zone/weight limit/volume limit/blocked.
inline QString spelled(const LocationList& list) {
    QStringList rows;
    for (const LocationList::Row& row : list.rows) {
        rows.append(QStringList{
            toQt(row.code),
            row.position ? QStringLiteral("%1,%2").arg(row.position->x).arg(row.position->y) : "",
            row.height ? QString::number(*row.height) : "", toQt(row.zone), QString::number(row.maxWeight),
            QString::number(row.maxVolume), row.isBlocked ? "blocked" : ""}
                        .join(u'/'));
    }
    return rows.join(u' ');
}

} // namespace reslot::test
