#pragma once

#include "core/methods/batching/batcher.h"
#include "core/scenario/setup.h"

#include <QDir>
#include <QTemporaryDir>

namespace reslot::test {

/// A folder that is gone after the test.
class Scratch {
public:
    QString path(const QString& name = {}) const { return folder_.filePath(name); }
    /// Returns the file's path.
    QString write(const QString& name, const QByteArray& bytes) const;
    QByteArray read(const QString& name) const;

private:
    // So every test of a file is one of spaces and of letters outside ASCII in its path too.
    QTemporaryDir folder_{QDir::temp().filePath("Lager Süd 倉庫 XXXXXX")};
};

const char* sourceFolder();
/// A file in tests/samples.
QString sample(const QString& name);

/// From "aisles=3 policy=gain".
Settings settingsOf(const QString& text);

/// Orders are written as "A B*3, C": two orders, the first with three units of B.
std::shared_ptr<const OrderSource> ordersOf(const QString& text);

/// Slots are written as "A@1-1-L1 B@2-3-R1", with "*20" after each where stock is counted. Without orders
/// they are generated, and without slots the settings decide.
Scenario scenarioOf(const QString& settings, const QString& orders = {}, const QString& slotList = {});

/// The orders in the way that ordersOf() reads them.
QString spelled(const Orders& orders);

/// One order as a tour.
Batch batchOf(const Setup& setup, std::size_t order);

SkuId skuCalled(const Setup& setup, const QString& code);
SlotId slotCalled(const Floor& floor, const char* code);

} // namespace reslot::test
