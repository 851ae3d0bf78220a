#include "tests/support/made_up_shop.h"

#include <QDateTime>

#include <cmath>
#include <set>
#include <tuple>

namespace reslot::test {

MadeUpShop::MadeUpShop(int depotAisle) : depotAisle_(depotAisle) {
    for (int sku = 0; sku < skuCount; ++sku) {
        locations_.push_back(
            QString::asprintf("%02d-%02d-%c1", 6 - sku / 20, 10 - sku % 20 / 2, sku % 2 == 0 ? 'L' : 'R')
                .toStdString());
        demand_.push_back((demand_.empty() ? 0 : demand_.back()) + std::pow(sku + 2, -1.3));
    }
}

void MadeUpShop::carryOut(std::span<const IssuedMove> moves) {
    for (const IssuedMove& move : moves) {
        locations_.at(std::stoi(move.sku.substr(1))) = move.to;
    }
}

QByteArray MadeUpShop::nextTour(Timestamp& clock) {
    // Each an aisle, a bay, an order and a SKU.
    std::set<std::tuple<int, int, int, std::size_t>> picks;
    for (int order = ordersATour * tour_; order < ordersATour * (tour_ + 1); ++order) {
        for (std::size_t lines = 1 + random_.below(3); lines > 0; --lines) {
            const std::size_t rank = random_.weighted(demand_);
            const std::size_t sku = isShifted_ ? (rank + skuCount / 2) % skuCount : rank;
            picks.emplace(std::stoi(locations_[sku]) - 1, std::stoi(locations_[sku].substr(3)), order, sku);
        }
    }
    QByteArray rows;
    double seconds = tourSeconds;
    std::pair here(depotAisle_, 0);
    const auto walkTo = [&](int aisle, int bay) {
        const double metres = aisle == here.first
                                  ? 0.8 * std::abs(bay - here.second)
                                  : 0.8 * (bay + here.second) + 3.6 * std::abs(aisle - here.first);
        here = {aisle, bay};
        return metres / speed;
    };
    for (const auto& [aisle, bay, order, sku] : picks) {
        seconds +=
            (walkTo(aisle, bay) + pickSeconds) * random_.normal(1, 0.08) + (random_.chance(0.01) ? 900 : 0);
        const QDateTime time = QDateTime::fromSecsSinceEpoch(clock + std::lround(seconds), Qt::UTC);
        rows += QStringLiteral("%1,S%2,%3,P1,%4,%5\n")
                    .arg(order)
                    .arg(sku)
                    .arg(locations_[sku].c_str())
                    .arg(tour_)
                    .arg(time.toString("yyyy-MM-dd HH:mm:ss"))
                    .toUtf8();
    }
    clock += std::lround(seconds + walkTo(depotAisle_, 0));
    ++tour_;
    return rows;
}

QByteArray MadeUpShop::exportOf(int days) {
    QByteArray text = "order,sku,location,picker,tour,timestamp\n";
    for (const int end = day_ + days; day_ < end; ++day_) {
        Timestamp clock = QDateTime({2025, 3, 1}, {8, 0}, Qt::UTC).addDays(day_).toSecsSinceEpoch();
        for (int tour = 0; tour < ordersADay / ordersATour; ++tour) {
            text += nextTour(clock);
        }
    }
    return text;
}

} // namespace reslot::test
