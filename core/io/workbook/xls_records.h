#pragma once

#include "core/io/workbook/compound_file.h"

#include <string>
#include <vector>

namespace reslot {

enum class XlsRecord : quint16 {
    Formula = 0x06,
    End = 0x0A,
    DateMode = 0x22,
    Password = 0x2F,
    Continuation = 0x3C,
    Sheet = 0x85,
    PackedNumbers = 0xBD,
    Style = 0xE0,
    MergedCells = 0xE5,
    Strings = 0xFC,
    SharedString = 0xFD,
    Number = 0x203,
    Text = 0x204,
    TruthOrError = 0x205,
    FormulaText = 0x207,
    PackedNumber = 0x27E,
    Format = 0x41E,
    Begin = 0x809
};

/// Walks the records of an .xls workbook's stream, and through the fields of each. Everything throws BadBytes
/// where they end too soon.
class XlsRecords {
public:
    XlsRecords(QByteArrayView stream, qsizetype start) : stream_(stream), next_(start) {}

    XlsRecord next();
    qsizetype bytesLeft() const { return rest_.size(); }
    /// Here, or in a record that continues it.
    bool hasMoreOfTheRecord() const;

    template <class Number>
    Number take() {
        continueIfSpent();
        const auto number = numberAt<Number>(rest_, 0);
        rest_ = rest_.sliced(sizeof(Number));
        return number;
    }
    void skip(qsizetype bytes);
    /// A text of so many characters, which begins with its flags.
    QString takeText(qsizetype length);

private:
    /// What is too long for one record goes on in the next.
    void continueIfSpent();

    QByteArrayView stream_;
    qsizetype next_;
    QByteArrayView rest_;
};

} // namespace reslot
