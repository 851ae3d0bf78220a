#pragma once

#include "core/base/settings/settings.h"
#include "core/model/demand/orders.h"

#include <stop_token>

namespace reslot {
enum class OrderModel : std::uint8_t { Popularity, Itemsets };

inline constexpr std::array orderModelChoices{
    Choice{OrderModel::Popularity, "popularity", "Best sellers",
           "Some SKUs sell far better than others, and which ones changes."},
    Choice{OrderModel::Itemsets, "itemsets", "Kits",
           "All SKUs sell alike, but many orders hold fixed sets of them."}};

enum class OrderSizes : std::uint8_t { Alike, Poisson };

inline constexpr std::array orderSizeChoices{
    Choice{OrderSizes::Alike, "alike", "By a tenth", "All orders are about the same size."},
    Choice{OrderSizes::Poisson, "poisson", "Widely",
           "One SKU, and a Poisson number more, as in a web shop."}};

namespace setting {

inline constexpr ChoiceSetting orderModel{OrderModel::Popularity,
                                          {.key = "order_model",
                                           .label = "Demand",
                                           .choices = orderModelChoices,
                                           .rare = true,
                                           .help = "How the orders are generated."}};
inline constexpr CountSetting products{{.key = "products",
                                        .label = "SKUs",
                                        .initial = 300,
                                        .least = 2,
                                        .most = 1'000'000,
                                        .help = "How many different SKUs the warehouse holds."}};
inline constexpr CountSetting orderCount{{.key = "order_count",
                                          .label = "Orders",
                                          .initial = 3000,
                                          .least = 1,
                                          .most = 5'000'000,
                                          .help = "How many orders to generate, warm-up included."}};
inline constexpr MeasureSetting orderSize{{.key = "order_size",
                                           .label = "SKUs per order",
                                           .initial = 5.0,
                                           .least = 1,
                                           .most = 200,
                                           .sliderEnd = 30,
                                           .help = "The average size of an order."}};
inline constexpr ChoiceSetting orderSizes{
    OrderSizes::Alike,
    {.key = "order_sizes",
     .label = "Sizes vary",
     .choices = orderSizeChoices,
     .rare = true,
     .help = "How the sizes of the orders spread around their average."}};
inline constexpr MeasureSetting itemSide{
    {.key = "item_side",
     .label = "Size of an item",
     .unit = "cm",
     .initial = 0.0,
     .most = 200,
     .sliderEnd = 50,
     .zeroMeans = "no sizes",
     .help = "The median width of the generated SKUs. With types of slots, it turns on fit and refills."}};
inline constexpr MeasureSetting itemVolume{
    {.key = "item_volume",
     .label = "Volume of a SKU",
     .initial = 0.0,
     .most = 1e9,
     .zeroMeans = "unknown",
     .rare = true,
     .help = "The median of the generated SKUs' volumes, which go up to three times as much."}};
inline constexpr MeasureSetting skew{
    {.key = "skew",
     .label = "Best sellers' share",
     .unit = "%",
     .initial = 70.0,
     .least = 20,
     .most = 98,
     .sliderEnd = 98,
     .help = "The share of demand that goes to the best-selling fifth of the SKUs. At 20 % all sell alike."}};
inline constexpr MeasureSetting correlation{
    {.key = "correlation",
     .label = "Sold in pairs",
     .unit = "%",
     .initial = 4.0,
     .most = 100,
     .sliderEnd = 100,
     .help = "The share of the SKUs that have a partner, which is ordered along with them."}};
inline constexpr MeasureSetting drift{
    {.key = "drift",
     .label = "How fast demand shifts",
     .unit = "%",
     .initial = 10.0,
     .most = 100,
     .sliderEnd = 100,
     .help = "The share of the SKUs that trade their popularity with another in every 1,000 orders."}};
inline constexpr CountSetting promotions{{.key = "promotions",
                                          .label = "On promotion",
                                          .unit = "SKUs",
                                          .initial = 0,
                                          .most = 1000,
                                          .sliderEnd = 30,
                                          .zeroMeans = "none",
                                          .help = "How many SKUs are on promotion at any time."}};
inline constexpr CountSetting promotionOrders{
    {.key = "promotion_orders",
     .label = "Length of a promotion",
     .unit = "orders",
     .initial = 1000,
     .least = 1,
     .most = 5'000'000,
     .rare = true,
     .help = "After this many orders a promotion ends, and another SKU takes its place."}};
inline constexpr MeasureSetting promotionShare{
    {.key = "promotion_share",
     .label = "Promotions' share",
     .unit = "%",
     .initial = 20.0,
     .most = 90,
     .rare = true,
     .help = "The share of demand that goes to the SKUs on promotion."}};

inline constexpr TimeSetting orderInterval{
    {.key = "order_interval",
     .label = "Time between orders",
     .unit = "s",
     .initial = 12.0,
     .most = 60,
     .rare = true,
     .help = "The time between two orders, which decides how many a wave gathers for batching."}};

} // namespace setting

/// Those that only the popularity model reads.
SettingList popularitySettings();

/// Running totals of Zipf weights, with the exponent at which the top fifth has the given share.
std::vector<double> zipfTotals(std::size_t count, double topFifthShare);

/// SKUs called P001, P002 and so on.
Catalog numberedCatalog(int skuCount);

/// The SKUs of the popularity model as they sell before the first order, best first.
std::vector<SkuId> skusByStartingPopularity(const Settings& settings);

/// Asking for more orders leaves the earlier ones as they were.
Orders generateOrders(const Settings& settings, const std::stop_token& stop = {});

} // namespace reslot
