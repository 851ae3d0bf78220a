#include "core/io/text/dates.h"
#include "core/io/text/numbers.h"
#include "tests/support/suite.h"

#include <QDateTime>

namespace reslot::test {

class CellValuesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsNumbers() {
        for (const auto& [text, value] :
             std::initializer_list<std::pair<const char*, double>>{{"12", 12},
                                                                   {"+12", 12},
                                                                   {"1.0", 1},
                                                                   {"1,5", 1.5},
                                                                   {"1,234.5", 1234.5},
                                                                   {"1.234,5", 1234.5},
                                                                   {"1 234", 1234},
                                                                   {"1'234", 1234},
                                                                   {"1.234.567", 1234567},
                                                                   {"0,125", 0.125},
                                                                   {"1e3", 1000},
                                                                   {"１２．５", 12.5},
                                                                   {"(3)", -3},
                                                                   {"3-", -3},
                                                                   {"−3", -3}}) {
            for (const bool decimalComma : {false, true}) {
                QVERIFY2(parseNumber(text, decimalComma) == value, text);
            }
        }
        QVERIFY(parseNumber("1,234", false) == 1234);
        QVERIFY(parseNumber("1,234", true) == 1.234);
        for (const char* text : {"", "-", "abc", "1.2.3", "12 3", "nan", "inf", "1,2,3"}) {
            QVERIFY2(!parseNumber(text, false), text);
        }
    }

    void readsMoments() {
        const Timestamp expected = QDateTime({2010, 12, 14}, {20, 24}, Qt::UTC).toSecsSinceEpoch();
        for (const char* text :
             {"2010-12-14 20:24", "2010-12-14T20:24:00.000+01:00", "2010/12/14 8:24 PM", "14.12.10 20:24:00",
              "14-Dec-2010 20:24", "Tuesday, December 14, 2010 8:24 p.m.", "14 décembre 2010 20:24",
              "2010年12月14日 20:24", "40526.85", "40526,85", "20101214202400", "1292358240", "1292358240000",
              "14/12/2010 20:24", "14-DEC-10 08.24.00.000000000 PM", "2010-12-14-20.24.00",
              "2010/12/14 下午 8:24"}) {
            QVERIFY2(parseMoment(text).dayFirst == expected, text);
        }
        QCOMPARE(isoDay(expected).value_or(""), "2010-12-14");
        for (const char* text : {"soon", "2010-13-14", "14/12", "2010-12-14 25:00", "123456789012345678"}) {
            QVERIFY2(!parseMoment(text).dayFirst && !parseMoment(text).monthFirst, text);
        }
    }

    void aBareTimeOrdersButHasNoDay() {
        QVERIFY(parseMoment("08:30").dayFirst == 30'600);
        QVERIFY(!isoDay(30'600));
    }
};

RESLOT_SUITE(CellValuesTest);

} // namespace reslot::test

#include "cell_values_test.moc"
