#include "core/model/demand/product_names.h"

#include <array>
#include <string_view>

namespace reslot {

std::string madeUpProductName(std::size_t number) {
    // The three lengths have no common factor, so neighbours differ in every part until all names are used.
    constexpr auto materials =
        std::to_array<std::string_view>({"Enamel", "Glass", "Bamboo", "Steel", "Ceramic", "Oak", "Tin"});
    constexpr auto things = std::to_array<std::string_view>(
        {"mug",           "bowl",       "tray",       "vase",       "lamp",        "jar",
         "plate",         "teapot",     "clock",      "lantern",    "photo frame", "plant pot",
         "candle holder", "jug",        "coaster",    "bread box",  "soap dish",   "egg cup",
         "wall hook",     "cake stand", "spice rack", "pencil cup", "money box"});
    constexpr auto colours =
        std::to_array<std::string_view>({"red", "blue", "white", "green", "black", "yellow", "grey", "pink",
                                         "cream", "orange", "plain", "striped"});
    const std::size_t series = number / (materials.size() * things.size() * colours.size());
    std::string name(materials.at(number % materials.size()));
    name.append(" ").append(things.at(number % things.size()));
    if (series > 0) {
        name.append(" ").append(std::to_string(series + 1));
    }
    return name.append(", ").append(colours.at(number % colours.size()));
}

} // namespace reslot
