#pragma once

#include <QString>

#include <functional>

namespace reslot::test {

/// A table with a row for each aisle, bay and level, all counted from 1.
inline QByteArray tableOf(const QByteArray& header, int aisles, int bays, int levels,
                          const std::function<QString(int aisle, int bay, int level)>& row) {
    QByteArray all = header.isEmpty() ? header : header + '\n';
    for (int aisle = 1; aisle <= aisles; ++aisle) {
        for (int bay = 1; bay <= bays; ++bay) {
            for (int level = 1; level <= levels; ++level) {
                all += row(aisle, bay, level).toUtf8() + '\n';
            }
        }
    }
    return all;
}

/// "K03-07-2".
inline QString plainCode(int aisle, int bay, int level) {
    return QString::asprintf("K%02d-%02d-%d", aisle, bay, level);
}

/// A hall of four aisles, one of three at right angles beside it, and two aisles over the first. Each has a
/// zone, and 40 slots an aisle. The racks' faces span 31 m from west to east.
inline QByteArray twoHallsAndALoft() {
    const auto across = [](int aisle, int bay) { return 4.0 * aisle + (bay % 2 == 1 ? -1 : 1); };
    const auto along = [](int bay) {
        const int pair = (bay + 1) / 2;
        return 3.0 + pair;
    };
    return tableOf("Bin,Floor,Zone,X,Y", 4, 20, 2,
                   [&](int aisle, int bay, int level) {
                       return QString::asprintf("N%d-%02d-%d,0,North,%g,%g", aisle, bay, level,
                                                across(aisle, bay), along(bay));
                   }) +
           tableOf({}, 3, 20, 2,
                   [&](int aisle, int bay, int level) {
                       return QString::asprintf("E%d-%02d-%d,0,East,%g,%g", aisle, bay, level,
                                                21 + along(bay), across(aisle, bay));
                   }) +
           tableOf({}, 2, 20, 2, [&](int aisle, int bay, int level) {
               return QString::asprintf("U%d-%02d-%d,1,Loft,%g,%g", aisle, bay, level, across(aisle, bay),
                                        along(bay));
           });
}

/// From its codes and values, with spaces between them.
inline std::string dxfOf(const QString& words) {
    return words.split(u' ').join("\r\n").toStdString() + "\r\n";
}

} // namespace reslot::test
