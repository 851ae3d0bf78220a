#include "core/io/sample_warehouse.h"

#include "core/base/random.h"
#include "core/scenario/guesses.h"

#include <QDateTime>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <numeric>

namespace reslot {

namespace {

constexpr int aisleCount = 10;
/// Along an aisle. Odd numbers are on the left and even ones on the right.
constexpr int positionCount = 32;
constexpr int levelCount = 2;
constexpr int slotCount = aisleCount * positionCount * levelCount;
constexpr double aisleMetres = 3.2;
constexpr double bayMetres = 1.5;

constexpr int ordersADay = 120;
constexpr int ordersACart = 4;
constexpr int pickerCount = 2;
constexpr double metresASecond = 0.9;
constexpr double secondsAPick = 14;
constexpr double secondsAtTheDepot = 60;

constexpr std::array goods{"mug",     "bowl",      "saucer",   "jug",     "tea tin", "vase",   "lamp",
                           "candle",  "hook",      "jar",      "towel",   "napkin",  "apron",  "egg cup",
                           "ribbon",  "spoon",     "frame",    "clock",   "planter", "bottle", "lunch box",
                           "coaster", "soap dish", "bookmark", "lantern", "notebook"};
constexpr std::array colours{"Blue", "Red",   "Green", "White", "Black",  "Grey",  "Yellow",
                             "Pink", "Cream", "Olive", "Navy",  "Rust",   "Mint",  "Sand",
                             "Plum", "Coral", "Teal",  "Gold",  "Silver", "Copper"};

int aisleOfSlot(int slot) {
    return slot / (positionCount * levelCount);
}
int positionOfSlot(int slot) {
    return slot / levelCount % positionCount;
}
double depthOfSlot(int slot) {
    const int bay = positionOfSlot(slot) / 2;
    return bayMetres * (bay + 1);
}

QString codeOfSlot(int slot) {
    return slot < 0 ? "RESERVE"
                    : QString::asprintf("%c-%02d-%d", 'A' + aisleOfSlot(slot), positionOfSlot(slot) + 1,
                                        slot % levelCount + 1);
}

/// A picker who walks through every aisle that has a pick, up one and down the next.
class SnakeWalk {
public:
    /// In metres.
    double to(int slot) {
        double metres = 0;
        if (const int aisle = aisleOfSlot(slot); !isInAnAisle_ || aisle != aisle_) {
            metres = aisleMetres * (aisle - aisle_);
            if (isInAnAisle_) {
                metres += along(isGoingUp_ ? aisleLength : 0);
                isGoingUp_ = !isGoingUp_;
            }
            aisle_ = aisle;
            isInAnAisle_ = true;
        }
        return metres + along(depthOfSlot(slot));
    }
    double home() { return along(0) + aisleMetres * aisle_; }

private:
    static constexpr double aisleLength = bayMetres * (positionCount / 2.0 + 1);

    double along(double depth) { return std::abs(depth - std::exchange(depth_, depth)); }

    int aisle_ = 0;
    double depth_ = 0;
    bool isInAnAisle_ = false;
    bool isGoingUp_ = true;
};

} // namespace

SampleWarehouse::SampleWarehouse() {
    Random random(1, RandomStream::Items);
    std::vector<std::size_t> ranks(goods.size() * colours.size());
    std::iota(ranks.begin(), ranks.end(), 0);
    random.shuffle(ranks);
    std::vector<double> sides(goods.size());
    std::ranges::generate(sides, [&random] { return 4 + static_cast<double>(random.below(6)); });
    products_.reserve(ranks.size());
    for (std::size_t at = 0; at < ranks.size(); ++at) {
        products_.push_back({"HG-" + std::to_string(1001 + at),
                             std::string(colours.at(at / goods.size())) + ' ' + goods.at(at % goods.size()),
                             sides[at % goods.size()], 1 / (static_cast<double>(ranks[at]) + 4),
                             random.fraction()});
    }

    // The slots follow the demand only loosely, and every sixth or so is free.
    std::vector<std::pair<double, std::size_t>> byOldDemand;
    byOldDemand.reserve(ranks.size());
    for (std::size_t at = 0; at < ranks.size(); ++at) {
        byOldDemand.emplace_back(static_cast<double>(ranks[at]) + 1500 * random.fraction(), at);
    }
    std::ranges::sort(byOldDemand);
    for (std::size_t place = 0; place < byOldDemand.size(); ++place) {
        products_[byOldDemand[place].second].slot = static_cast<int>(place * slotCount / byOldDemand.size());
    }
}

void SampleWarehouse::put(std::string_view sku, std::string_view location) {
    const auto product = std::ranges::find(products_, sku, &Product::code);
    if (product == products_.end()) {
        return;
    }
    product->slot = slotCount - 1;
    while (product->slot >= 0 && codeOfSlot(product->slot).toStdString() != location) {
        --product->slot;
    }
}

// The slots are small enough for a picker to carry what one holds.
QByteArray SampleWarehouse::locationList() const {
    QByteArray list = "Location,X (m),Y (m),Width (cm),Depth (cm),Height (cm)\n";
    for (int slot = 0; slot < slotCount; ++slot) {
        const double x = aisleMetres * aisleOfSlot(slot) + (positionOfSlot(slot) % 2 == 0 ? 0.4 : 2.4);
        list += QStringLiteral("%1,%2,%3,120,30,%4\n")
                    .arg(codeOfSlot(slot))
                    .arg(x)
                    .arg(depthOfSlot(slot))
                    .arg(slot % levelCount == 0 ? 20 : 15)
                    .toUtf8();
    }
    return list;
}

QByteArray SampleWarehouse::itemList() const {
    QByteArray list = "SKU,Description,Length (cm),Width (cm),Height (cm),Weight (kg)\n";
    for (const Product& product : products_) {
        list += QStringLiteral("%1,%2,%3,%4,%4,%5\n")
                    .arg(product.code.c_str(), product.name.c_str())
                    .arg(product.side + 4)
                    .arg(product.side)
                    .arg(product.side / 40)
                    .toUtf8();
    }
    return list;
}

QByteArray SampleWarehouse::stockList() const {
    QByteArray list = "SKU,Location,Quantity\n";
    Random random(2, RandomStream::Items);
    for (const Product& product : products_) {
        list += QStringLiteral("%1,%2,%3\n")
                    .arg(product.code.c_str(), codeOfSlot(product.slot))
                    .arg(10 + random.below(16))
                    .toUtf8();
    }
    return list;
}

std::vector<double> SampleWarehouse::demandOn(QDate day) const {
    const double years = static_cast<double>(openingDay().daysTo(day)) / 365;
    std::vector<double> totals(products_.size());
    std::transform_inclusive_scan(
        products_.begin(), products_.end(), totals.begin(), std::plus(), [years](const Product& product) {
            return product.usualDemand * std::exp(std::sin(2 * std::numbers::pi * (years + product.season)));
        });
    return totals;
}

std::vector<std::vector<SampleWarehouse::Line>> SampleWarehouse::cartsOn(QDate day) const {
    Random random(1, RandomStream::Orders, day.toJulianDay());
    const std::vector<double> demand = demandOn(day);
    std::vector<std::vector<Line>> carts(ordersADay / ordersACart);
    for (int order = 0; order < ordersADay; ++order) {
        const std::size_t first = random.weighted(demand);
        std::vector chosen{first};
        for (int more = random.poisson(1.5); more > 0; --more) {
            // People like things that match, so a further line is often the next good in the same colour.
            const std::size_t next =
                random.chance(0.4) ? (chosen.back() + 1) % products_.size() : random.weighted(demand);
            if (std::ranges::count(chosen, next) == 0) {
                chosen.push_back(next);
            }
        }
        for (const std::size_t product : chosen) {
            carts[order / ordersACart].push_back({order, product, 1 + random.poisson(1)});
        }
    }
    return carts;
}

void SampleWarehouse::logDay(QDate day, QByteArray& log) const {
    constexpr int secondsBetweenOrders = 200;
    const QDateTime opening(day, {8, 0}, Qt::UTC);
    const auto timeAfter = [&opening](double seconds) {
        return opening.addSecs(std::lround(seconds)).toString("yyyy-MM-dd HH:mm:ss");
    };
    const QString date = day.toString("MMdd");
    Random random(1, RandomStream::Arrivals, day.toJulianDay());
    std::array<double, pickerCount> clocks{};
    int cartCount = 0;
    for (std::vector<Line>& cart : cartsOn(day)) {
        std::array<bool, aisleCount> isEntered{};
        const auto slotOf = [this](const Line& line) { return std::max(products_[line.product].slot, 0); };
        std::ranges::for_each(cart,
                              [&](const Line& line) { isEntered.at(aisleOfSlot(slotOf(line))) = true; });
        std::ranges::stable_sort(cart, {}, [&](const Line& line) {
            const int aisle = aisleOfSlot(slotOf(line));
            const bool isGoingUp = std::count(isEntered.begin(), isEntered.begin() + aisle, true) % 2 == 0;
            return std::pair(aisle, isGoingUp ? slotOf(line) : -slotOf(line));
        });

        // Picking starts late enough for the orders to be waiting.
        const int picker = cartCount++ % pickerCount;
        double& clock = clocks.at(picker);
        clock = std::max(clock, 0.6 * ordersADay * secondsBetweenOrders) + secondsAtTheDepot;
        clock = std::max<double>(clock, cartCount * ordersACart * secondsBetweenOrders);
        SnakeWalk walk;
        for (const Line& line : cart) {
            clock += (walk.to(slotOf(line)) / metresASecond + secondsAPick) * random.normal(1, 0.1);
            log += QStringLiteral("%1%2%3-%4,%5,%6,%7,P%8,%2%3-%9,")
                       .arg(sampleOrderPrefix.data())
                       .arg(day.year() % 100)
                       .arg(date)
                       .arg(line.order + 1)
                       .arg(products_[line.product].code.c_str())
                       .arg(line.units)
                       .arg(codeOfSlot(products_[line.product].slot))
                       .arg(picker + 1)
                       .arg(cartCount)
                       .toUtf8() +
                   (timeAfter(line.order * secondsBetweenOrders) + u',' + timeAfter(clock) + u'\n').toUtf8();
        }
        clock += walk.home() / metresASecond;
    }
}

QByteArray SampleWarehouse::pickLog(QDate firstDay, int days) const {
    QByteArray log = "Order,SKU,Quantity,Location,Picker,Cart,Order Time,Pick Time\n";
    for (QDate day = firstDay; day < firstDay.addDays(days); day = day.addDays(1)) {
        if (day.dayOfWeek() <= Qt::Friday) {
            logDay(day, log);
        }
    }
    return log;
}

} // namespace reslot
