#include "core/base/jobs/budget.h"
#include "core/base/random.h"
#include "core/evaluation/measure.h"
#include "core/scenario/proposal.h"
#include "tests/bench/published_cases.h"

#include <QJsonArray>

#include <numeric>

namespace reslot::bench {

namespace {

constexpr int boxesOnACart = 8;
/// More than an order has lines, so that its first line can make up its boxes.
constexpr int unitsInABox = 100;

Scenario asBatching(const QJsonObject& given) {
    QString places = "location,x,y\n";
    QString stock = "sku,location\n";
    const QJsonObject points = given["points"].toObject();
    for (const QString& sku : points.keys()) {
        places += QStringLiteral("P%1,%2,%3\n")
                      .arg(sku)
                      .arg(points[sku][0].toDouble())
                      .arg(points[sku][1].toDouble());
        stock += QStringLiteral("%1,P%1\n").arg(sku);
    }
    QString lines = "order,sku,quantity\n";
    const QJsonArray orders = given["orders"].toArray();
    for (qsizetype order = 0; order < orders.size(); ++order) {
        const QJsonArray skus = orders[order][1].toArray();
        for (qsizetype line = 0; line < skus.size(); ++line) {
            const qsizetype units =
                line > 0 ? 1 : qsizetype{unitsInABox} * orders[order][0].toInt() - skus.size() + 1;
            lines += QStringLiteral("O%1,%2,%3\n").arg(order).arg(skus[line].toString()).arg(units);
        }
    }
    return withSettings(scenarioFrom(given["layout"].toObject(), {places, stock, lines}),
                        Settings()
                            .set(setting::batching, Batching::BySearch)
                            .set(setting::cartUnits, boxesOnACart * unitsInABox));
}

/// Orders are exchanged or sent to another cart at random, whenever that is no longer. It has the same
/// router.
class PlainDescent {
public:
    explicit PlainDescent(const Setup& setup)
        : setup_(setup), router_(workModelOf(setup).router()), cartOf_(setup.orders->size()) {}

    Metres shortestIn(double seconds) {
        // Then it begins again, with one order on each cart.
        const std::size_t idleStepsAtMost = 5 * cartOf_.size() * cartOf_.size();
        Metres least = std::numeric_limits<Metres>::max();
        for (Pace pace({seconds, 0}, {}); pace.look();) {
            std::iota(cartOf_.begin(), cartOf_.end(), 0);
            for (std::size_t idle = 0; idle < idleStepsAtMost && pace.step();) {
                idle = tryAChange() ? 0 : idle + 1;
            }
            Metres total = 0;
            for (std::size_t cart = 0; cart < cartOf_.size(); ++cart) {
                total += lengthOf(cart);
            }
            least = std::min(least, total);
        }
        return least;
    }

private:
    /// Whether it made the walk shorter.
    bool tryAChange() {
        std::size_t& one = cartOf_[random_.below(cartOf_.size())];
        std::size_t& other = cartOf_[random_.below(cartOf_.size())];
        const std::size_t here = one;
        const std::size_t there = other;
        if (here == there) {
            return false;
        }
        const Metres before = lengthOf(here) + lengthOf(there);
        one = there;
        other = random_.chance(0.5) ? here : there;
        const Metres after = lengthOf(here) + lengthOf(there);
        if (after > before) {
            one = here;
            other = there;
        }
        return after < before - lengthTolerance;
    }

    /// Infinite if it is overfull.
    Metres lengthOf(std::size_t cart) {
        spots_.clear();
        int units = 0;
        for (std::size_t order = 0; order < cartOf_.size(); ++order) {
            for (const OrderLine& line :
                 cartOf_[order] == cart ? setup_.orders->lines(order) : OrderLines()) {
                spots_.push_back(setup_.floor->spotOf(setup_.startingStock.policy.homeOf(line.sku)));
                units += line.units;
            }
        }
        return units > boxesOnACart * unitsInABox ? std::numeric_limits<Metres>::infinity()
                                                  : router_->length(spots_);
    }

    const Setup& setup_;
    std::unique_ptr<Router> router_;
    Random random_{1, RandomStream::Batches};
    std::vector<std::size_t> cartOf_;
    std::vector<SpotId> spots_;
};

} // namespace

void benchmarkCarts(const QString& path) {
    for (const double seconds : {0.125, 0.5, 2.0}) {
        std::vector<double> own;
        std::vector<double> plain;
        for (const QJsonObject& given : casesIn(path)) {
            const auto gapOf = [&](Metres length) {
                return 100 * (length.value() / given["optimum"].toDouble() - 1);
            };
            const auto setup =
                prepare(withSettings(asBatching(given), Settings().set(setting::seconds, seconds)));
            own.push_back(gapOf(evaluate(*setup).distance));
            plain.push_back(gapOf(PlainDescent(*setup).shortestIn(seconds)));
        }
        reportGaps("`search` batching on lanes", seconds, own, "descent with restarts", plain);
    }
}

} // namespace reslot::bench
