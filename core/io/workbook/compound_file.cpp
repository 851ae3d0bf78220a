#include "core/io/workbook/compound_file.h"

#include <QStringDecoder>

namespace reslot {
namespace {

/// Numbers from here up end a chain of sectors, or mark a free one.
constexpr quint32 firstSpecialSector = 0xFFFFFFFA;
constexpr qsizetype numberSize = 4;

/// Where things are in the file's header, and in an entry of its directory.
constexpr qsizetype sectorShiftAt = 30;
constexpr qsizetype directoryAt = 48;
constexpr qsizetype smallStreamLimitAt = 56;
constexpr qsizetype smallTableAt = 60;
constexpr qsizetype furtherTableListAt = 68;
constexpr qsizetype tableListAt = 76;
constexpr qsizetype headerSize = 512;
constexpr qsizetype nameSizeAt = 64;
constexpr qsizetype firstSectorAt = 116;
constexpr qsizetype streamSizeAt = 120;
constexpr qsizetype entrySize = 128;
constexpr qsizetype smallSectorSize = 64;

/// Sectors of one size, and a table that gives each one's successor.
struct Sectors {
    QByteArrayView bytes;
    qsizetype size = 0;
    QByteArray table = {};

    /// Some programs do not fill up the last one.
    QByteArrayView at(quint32 sector) const {
        const qsizetype start = sector * size;
        return bytesAt(bytes, start, std::clamp<qsizetype>(bytes.size() - start, 1, size));
    }

    /// Nothing is longer than the file, unless it goes round in a circle.
    void appendTo(QByteArray& target, QByteArrayView more) const {
        if (target.append(more).size() > bytes.size()) {
            throw BadBytes();
        }
    }

    QByteArray chainFrom(quint32 sector) const {
        QByteArray chain;
        for (; sector < firstSpecialSector; sector = numberAt<quint32>(table, sector * numberSize)) {
            appendTo(chain, at(sector));
        }
        return chain;
    }
};

Sectors sectorsOf(QByteArrayView file) {
    const auto shift = numberAt<quint16>(file, sectorShiftAt);
    if (shift != 9 && shift != 12) {
        throw BadBytes();
    }
    const qsizetype size = qsizetype{1} << shift;
    Sectors sectors{bytesAt(file, size, file.size() - size), size};
    QByteArray list = bytesAt(file, tableListAt, headerSize - tableListAt).toByteArray();
    for (auto more = numberAt<quint32>(file, furtherTableListAt); more < firstSpecialSector;
         more = numberAt<quint32>(sectors.at(more), size - numberSize)) {
        sectors.appendTo(list, bytesAt(sectors.at(more), 0, size - numberSize));
    }
    for (qsizetype at = 0; at < list.size() && numberAt<quint32>(list, at) < firstSpecialSector;
         at += numberSize) {
        sectors.appendTo(sectors.table, sectors.at(numberAt<quint32>(list, at)));
    }
    return sectors;
}

} // namespace

QByteArrayView bytesAt(QByteArrayView bytes, qsizetype at, qsizetype count) {
    if (at < 0 || count < 0 || at + count > bytes.size()) {
        throw BadBytes();
    }
    return bytes.sliced(at, count);
}

std::optional<QByteArray> streamIn(QByteArrayView file, const QString& name) {
    const Sectors sectors = sectorsOf(file);
    const QByteArray directory = sectors.chainFrom(numberAt<quint32>(file, directoryAt));
    for (qsizetype at = entrySize; at + entrySize <= directory.size(); at += entrySize) {
        const QByteArrayView entry = bytesAt(directory, at, entrySize);
        if (numberAt<quint16>(entry, nameSizeAt) != 2 * (name.size() + 1) ||
            name.compare(
                QString(QStringDecoder(QStringDecoder::Utf16LE).decode(entry.first(2 * name.size()))),
                Qt::CaseInsensitive) != 0) {
            continue;
        }
        const auto first = numberAt<quint32>(entry, firstSectorAt);
        const auto size = numberAt<quint32>(entry, streamSizeAt);
        if (size >= numberAt<quint32>(file, smallStreamLimitAt)) {
            return bytesAt(sectors.chainFrom(first), 0, size).toByteArray();
        }
        // Small streams share that of the first entry, in small sectors.
        const QByteArray shared = sectors.chainFrom(numberAt<quint32>(directory, firstSectorAt));
        const Sectors small{shared, smallSectorSize,
                            sectors.chainFrom(numberAt<quint32>(file, smallTableAt))};
        return bytesAt(small.chainFrom(first), 0, size).toByteArray();
    }
    return std::nullopt;
}

} // namespace reslot
