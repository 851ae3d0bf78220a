#pragma once

#include "core/base/text.h"
#include "core/io/project/data_blobs.h"

#include <QDataStream>
#include <QIODevice>

#include <cmath>

namespace reslot::blob {

/// It added the notes on lists, and what their headers and columns had settled.
inline constexpr int versionWithListNotes = 3;
/// It added the sizes of items and locations, types of slots, and families.
inline constexpr int versionWithSizes = 4;
/// It added the pick sequence of locations.
inline constexpr int versionWithSequence = 5;
/// It added the log of picks.
inline constexpr int versionWithPickLog = 6;
/// It added the parts, storey, pick zone and capacity of locations, further lists of items, and their
/// pallets.
inline constexpr int versionWithWholeSites = 8;
/// It added the reserve, shared slots, broken quantities, and what new items are expected to sell.
inline constexpr int versionWithReserve = 9;
/// It added the times at which orders are due.
inline constexpr int versionWithDueTimes = 10;

inline void require(bool holds) {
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

void write(BlobWriter& out, const Catalog& catalog);
void read(BlobReader& in, Catalog& catalog);
void write(BlobWriter& out, const std::vector<std::string>& texts);
void read(BlobReader& in, std::vector<std::string>& texts);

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

} // namespace reslot::blob
