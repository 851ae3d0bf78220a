#pragma once

#include <QString>

#include <string>

namespace reslot {

/// How a workbook's number format shows a number, as far as that changes what it means.
class NumberStyle {
public:
    NumberStyle() = default;
    /// By the number of a built-in format, or the code of the user's own.
    NumberStyle(int id, QString format);

    std::string shown(double number, bool countsFrom1904) const;

private:
    QString masked(qint64 number) const;

    bool isMoment_ = false;
    /// For a code that is stored as a number, with a format such as 00\-00\-00.
    QString mask_;
};

} // namespace reslot
