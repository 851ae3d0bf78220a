#pragma once

#include "core/base/random.h"
#include "core/scenario/issued_sheet.h"

#include <QByteArray>

#include <span>

namespace reslot::test {

/// A warehouse that writes a log of its picks, month after month. Its six aisles of ten bays lie 3.6 m apart,
/// with bays of 0.8 m. Pickers enter and leave each aisle at the front, and the best sellers stand at the far
/// end.
class MadeUpShop {
public:
    static constexpr int skuCount = 120;
    static constexpr int ordersADay = 42;
    static constexpr int ordersATour = 3;
    static constexpr double speed = 1.1;
    static constexpr double pickSeconds = 12;
    static constexpr double tourSeconds = 70;

    /// The depot is in front of that aisle, from 0.
    explicit MadeUpShop(int depotAisle = 0);

    /// The next so many days. The first is 1 March 2025.
    QByteArray exportOf(int days);
    void carryOut(std::span<const IssuedMove> moves);
    /// Other SKUs become the best sellers.
    void shiftDemand() { isShifted_ = true; }

private:
    QByteArray nextTour(Timestamp& clock);

    int depotAisle_;
    Random random_{1, RandomStream::Orders};
    std::vector<std::string> locations_;
    std::vector<double> demand_;
    bool isShifted_ = false;
    int day_ = 0;
    int tour_ = 0;
};

} // namespace reslot::test
