#pragma once

#include "core/base/range.h"
#include "core/base/units.h"

#include <QCoreApplication>

#include <concepts>
#include <string_view>

class QLabel;

namespace reslot::ui {

/// Numbers with their units and the locale's separators.
class Format {
    Q_DECLARE_TR_FUNCTIONS(Format)

public:
    static QString number(double value, int decimals = 0);
    static QString count(std::integral auto value) { return number(static_cast<double>(value)); }
    static QString metres(Metres length, int decimals = 0);
    /// Metres, or kilometres when there are many.
    static QString distance(Metres length);
    static QString hours(double hours);
    static QString seconds(Seconds time);
    /// Minutes, or hours when there are many.
    static QString duration(Seconds time);
    static QString percent(double percent);
    /// In the given currency, or else the locale's if that has one.
    static QString money(double amount, std::string_view currency = {});
    /// Of work. With no currency it says that these are wages.
    static QString money(const Range& amounts, std::string_view currency);
    /// To no more digits than the range deserves.
    static QString hours(const Range& range);
    static QString percent(const Range& range);
    /// Empty for a moment that was given without a real date.
    static QString day(std::int64_t moment);
};

/// The engine's own names and help, which it declares without Qt. Not for what users wrote.
QString translated(std::string_view text);
/// Both translated: "Walking, km".
QString titleOf(std::string_view label, std::string_view unit);

/// A label that never reads its text as HTML, so that users' codes are shown as they are.
QLabel* plainLabel(const QString& text = {}, QWidget* parent = nullptr);
/// A tool tip that wraps, and shows its text as it is.
QString plainToolTip(const QString& text);
/// For a menu or a button, where "&" would mark a shortcut.
QString withoutMnemonics(QString text);

/// The next of 1, 2, 5, 10, 20 and so on that is at least the value.
double roundStepAbove(double value);

} // namespace reslot::ui
