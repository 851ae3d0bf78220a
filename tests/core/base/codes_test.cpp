#include "core/base/codes.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <map>

namespace reslot::test {

class CodesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void numbersCodesAsAMapWould() {
        QVERIFY(holdsForAll(50, [] {
            CodeIndex index;
            std::map<std::string, std::uint32_t> expected;
            const int ascending = between(0, 150);
            for (int step = 0; step < 300; ++step) {
                const std::string code = std::to_string(step < ascending ? 3 * step : between(0, 500));
                const std::string sought = std::to_string(between(0, 500));
                RC_ASSERT(index.find(sought).value_or(9999) ==
                          (expected.contains(sought) ? expected[sought] : 9999));
                const auto [entry, isNew] = expected.emplace(code, expected.size());
                const CodeIndex::Entry added = index.add(code);
                RC_ASSERT(added.number == entry->second);
                RC_ASSERT(added.isNew == isNew);
            }
        }));
    }

    void writesNumbersForMessages() {
        QCOMPARE(grouped(-1234567), "-1,234,567");
        QCOMPARE(grouped(-123), "-123");
        QCOMPARE(fixed(1234.96, 1), "1,235.0");
        QCOMPARE(fixed(-0.04, 1), "0.0");
        QCOMPARE(fixed(-0.05, 2), "-0.05");
    }

    void quotesLongTextWithoutCuttingACharacter() {
        QCOMPARE(inQuotes(std::string(59, 'a') + "é\n"), "'" + std::string(59, 'a') + "...'");
        QCOMPARE(inQuotes("a\nb"), "'a b'");
    }
};

RESLOT_SUITE(CodesTest);

} // namespace reslot::test

#include "codes_test.moc"
