#include "core/simulation/seasons/rails/garment_year.h"

#include "core/base/random.h"

#include <numeric>
#include <utility>

namespace reslot {
namespace {

constexpr int yearLength = GarmentYear::dayCount;

struct Product {
    Millimetres width = 0;
    std::vector<Units> demand = std::vector<Units>(yearLength);
    std::vector<Units> delivered = std::vector<Units>(yearLength);

    /// Both days included.
    Units demandOf(int first, int last) const {
        return std::accumulate(demand.begin() + std::min(first, yearLength),
                               demand.begin() + std::min(last + 1, yearLength), 0);
    }
};

Units roundedNormal(Random& random, double mean, double deviation) {
    return std::max(static_cast<Units>(std::lround(random.normal(mean, deviation))), 0);
}

int anyUpTo(Random& random, int most) {
    return static_cast<int>(random.below(most + 1));
}

Product anyHanger(Random& random) {
    return {random.chance(0.75) ? 15 : 40};
}

Product seasonalProduct(Random& random) {
    Product product = anyHanger(random);
    const int launch = anyUpTo(random, yearLength - 1);
    const int stay = std::max(roundedNormal(random, 42, 5), 1);
    const double daily = random.normal(500, 100) / stay;
    const int last = std::min(launch + stay, yearLength - 1);
    for (int day = launch + 1; day <= last; ++day) {
        product.demand[day] = roundedNormal(random, daily, 5);
    }
    const Units total = product.demandOf(launch, last);
    const int replenishments = (total > 250 ? 1 : 0) + (total > 500 ? 1 : 0);
    std::vector<int> days{launch};
    for (int part = 0; part < replenishments; ++part) {
        days.push_back(launch +
                       static_cast<int>(std::lround((last - launch) * (part + 0.3 + 0.4 * random.fraction()) /
                                                    replenishments)));
    }
    days.push_back(last);
    // Each delivery lasts until the next, and brings a random part of what that one would.
    Units broughtEarly = 0;
    for (std::size_t next = 1; next < days.size(); ++next) {
        const Units extra =
            next + 1 < days.size() ? anyUpTo(random, product.demandOf(days[next] + 1, days[next + 1])) : 0;
        product.delivered[days[next - 1]] +=
            product.demandOf(days[next - 1] + 1, days[next]) - std::exchange(broughtEarly, extra) + extra;
    }
    return product;
}

Product allYearProduct(Random& random) {
    constexpr int seasonLength = 42;
    constexpr Units replenishedAfter = 200;
    Product product = anyHanger(random);
    std::vector<int> days{0};
    double daily = 0;
    for (int day = 1; day < yearLength; ++day) {
        if ((day - 1) % seasonLength == 0) {
            daily = std::array{5, 10, 10, 20}.at(random.below(4));
        }
        product.demand[day] = roundedNormal(random, daily, daily / 5);
        if (product.demandOf(days.back() + 1, day) > replenishedAfter && day < yearLength - 1) {
            days.push_back(day);
        }
    }
    days.push_back(yearLength - 1);
    int coveredUntil = 0;
    for (std::size_t next = 1; next < days.size(); ++next) {
        const int until =
            days[next] + (next + 1 < days.size() ? anyUpTo(random, (days[next + 1] - days[next]) / 3) : 0);
        product.delivered[days[next - 1]] = product.demandOf(std::exchange(coveredUntil, until) + 1, until);
    }
    return product;
}

/// Data set 3 takes a part of the very products of the other two.
std::vector<Product> productsOf(int dataSet, int seed) {
    std::vector<Product> products;
    for (const auto& [kind, count, make] :
         {std::tuple(1, 200, &seasonalProduct), std::tuple(2, 100, &allYearProduct)}) {
        Random random(seed, RandomStream::Seasons, kind);
        for (int product = 0; product < (dataSet == 3 ? count / 2 : count) && dataSet != 3 - kind;
             ++product) {
            products.push_back(make(random));
        }
    }
    return products;
}

/// The last store takes whatever the others have left.
std::vector<std::vector<OrderLine>> listsFor(IdVector<SkuId, Units> left, int stores, Random& random) {
    std::vector<std::vector<OrderLine>> lists;
    for (int toGo = stores; toGo > 0; --toGo) {
        std::vector<OrderLine> list;
        for (const SkuId sku : left.ids()) {
            const double share = static_cast<double>(left[sku]) / toGo;
            Units units = toGo == 1 ? left[sku] : 0;
            if (toGo > 1 && left[sku] > 0 && random.chance(0.8)) {
                units = std::min(roundedNormal(random, share, share / 100), left[sku]);
            }
            if (units > 0) {
                list.push_back({sku, units});
                left[sku] -= units;
            }
        }
        if (!list.empty()) {
            lists.push_back(std::move(list));
        }
    }
    return lists;
}

} // namespace

GarmentYear generateGarmentYear(int dataSet, int stores, int seed) {
    const std::vector<Product> products = productsOf(dataSet, seed);
    Random random(seed, RandomStream::Seasons);
    GarmentYear year;
    for (const Product& product : products) {
        year.widths.append(product.width);
        year.launches.append(
            static_cast<int>(std::ranges::find_if(product.delivered, [](Units units) { return units > 0; }) -
                             product.delivered.begin()));
    }
    year.orderedBefore.emplace_back(products.size());
    for (int number = 0; number < yearLength; ++number) {
        GarmentYear::Day& day = year.days.emplace_back();
        IdVector<SkuId, Units> demand(products.size());
        IdVector<SkuId, Units> ordered = year.orderedBefore.back();
        for (const SkuId sku : demand.ids()) {
            const Product& product = products[indexOf(sku)];
            demand[sku] = product.demand[number];
            ordered[sku] += demand[sku];
            if (product.delivered[number] > 0) {
                day.deliveries.push_back({sku, product.delivered[number]});
            }
        }
        year.orderedBefore.push_back(std::move(ordered));
        random.shuffle(day.deliveries);
        day.lists = listsFor(std::move(demand), stores, random);
    }
    return year;
}

} // namespace reslot
