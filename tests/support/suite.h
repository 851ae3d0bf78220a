#pragma once

#include "core/base/errors.h"
#include "core/base/quantity.h"

#include <QTest>

#include <functional>

namespace reslot::test {

using SuiteMaker = std::unique_ptr<QObject> (*)();

bool registerSuite(const char* className, SuiteMaker make);

/// Runs the suite that the first argument names, as "floor_test" does FloorTest, or with no name all of them.
/// Further arguments go to QtTest.
int runSuites(const QStringList& arguments);

/// The message of the InputError that the action throws; empty if it throws none.
QString refusalOf(const std::function<void()>& action);

bool near(double a, double b);
template <class Unit>
bool near(Quantity<Unit> a, std::type_identity_t<Quantity<Unit>> b) {
    return near(a.value(), b.value());
}

} // namespace reslot::test

namespace QTest {

/// Quantities are compared as doubles are: but for rounding, and with both values shown.
template <class Unit>
bool qCompare(const reslot::Quantity<Unit>& actual, const reslot::Quantity<Unit>& expected,
              const char* actualText, const char* expectedText, const char* file, int line) {
    return qCompare(actual.value(), expected.value(), actualText, expectedText, file, line);
}
template <class Unit, class Number>
requires std::is_arithmetic_v<Number>
bool qCompare(const reslot::Quantity<Unit>& actual, const Number& expected, const char* actualText,
              const char* expectedText, const char* file, int line) {
    return qCompare(actual.value(), static_cast<double>(expected), actualText, expectedText, file, line);
}

} // namespace QTest

#define RESLOT_SUITE(Class)                                                                                  \
    [[maybe_unused]] const bool registered##Class = ::reslot::test::registerSuite(                           \
        #Class, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); })

/// Passes if the text holds the part, and shows the text if it does not.
#define QVERIFY_HAS(text, part)                                                                              \
    do {                                                                                                     \
        const QString& shownText = (text);                                                                   \
        QVERIFY2(shownText.contains(part), qPrintable("in: " + shownText));                                  \
    } while (false)
