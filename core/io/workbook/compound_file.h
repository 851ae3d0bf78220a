#pragma once

#include <QString>
#include <QtEndian>

#include <exception>
#include <optional>

namespace reslot {

/// Binary data end, or point, where they should not.
class BadBytes : public std::exception {
public:
    const char* what() const noexcept override { return "bad bytes"; }
};

/// Both throw BadBytes past the end.
QByteArrayView bytesAt(QByteArrayView bytes, qsizetype at, qsizetype count);
template <class Number>
Number numberAt(QByteArrayView bytes, qsizetype at) {
    return qFromLittleEndian<Number>(bytesAt(bytes, at, sizeof(Number)).data());
}

/// One of the streams in a compound file ([MS-CFB]), which is what an .xls workbook is kept in. Throws
/// BadBytes.
std::optional<QByteArray> streamIn(QByteArrayView file, const QString& name);

} // namespace reslot
