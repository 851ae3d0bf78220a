#include "core/io/workbook/xls_records.h"

namespace reslot {

XlsRecord XlsRecords::next() {
    const auto type = numberAt<quint16>(stream_, next_);
    rest_ = bytesAt(stream_, next_ + 4, numberAt<quint16>(stream_, next_ + 2));
    next_ += 4 + rest_.size();
    return XlsRecord{type};
}

bool XlsRecords::hasMoreOfTheRecord() const {
    return !rest_.isEmpty() || XlsRecord{numberAt<quint16>(stream_, next_)} == XlsRecord::Continuation;
}

void XlsRecords::continueIfSpent() {
    if (rest_.isEmpty() && next() != XlsRecord::Continuation) {
        throw BadBytes();
    }
}

void XlsRecords::skip(qsizetype bytes) {
    while (bytes > 0) {
        continueIfSpent();
        const qsizetype here = std::min(bytes, rest_.size());
        rest_ = rest_.sliced(here);
        bytes -= here;
    }
}

QString XlsRecords::takeText(qsizetype length) {
    constexpr unsigned isWide = 1;
    constexpr unsigned hasPronunciation = 4;
    constexpr unsigned hasFonts = 8;
    unsigned flags = take<quint8>();
    qsizetype trailing = (flags & hasFonts) != 0 ? 4 * qsizetype{take<quint16>()} : 0;
    trailing += (flags & hasPronunciation) != 0 ? take<quint32>() : 0;
    QString text;
    while (text.size() < length) {
        if (rest_.isEmpty()) { // Each record says anew how wide its characters are.
            flags = take<quint8>();
        }
        text += QChar((flags & isWide) != 0 ? take<quint16>() : quint16{take<quint8>()});
    }
    skip(trailing);
    return text;
}

} // namespace reslot
