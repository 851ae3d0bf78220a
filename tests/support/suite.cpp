#include "tests/support/suite.h"

#include <map>

namespace reslot::test {
namespace {

std::map<QString, SuiteMaker>& suites() {
    static std::map<QString, SuiteMaker> all;
    return all;
}

} // namespace

bool registerSuite(const char* className, SuiteMaker make) {
    return suites().emplace(QString(className).toLower(), make).second;
}

int runSuites(const QStringList& arguments) {
    const QString wanted = arguments.value(1).remove(u'_').toLower();
    if (!wanted.isEmpty() && !suites().contains(wanted)) {
        qCritical("There is no suite called %s", qPrintable(arguments[1]));
        return 1;
    }
    int failures = 0;
    for (const auto& [name, make] : suites()) {
        if (wanted.isEmpty() || name == wanted) {
            failures += QTest::qExec(make().get(), arguments.first(1) + arguments.mid(2));
        }
    }
    return failures == 0 ? 0 : 1;
}

QString refusalOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const InputError& error) {
        return QString::fromUtf8(error.what());
    }
    return {};
}

bool near(double a, double b) {
    return std::abs(a - b) <= 1e-6 * std::max(1.0, std::abs(a));
}

} // namespace reslot::test
