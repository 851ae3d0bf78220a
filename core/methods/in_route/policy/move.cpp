#include "core/methods/in_route/policy/move.h"

#include "core/base/text.h"
#include "core/base/words.h"

namespace reslot {
namespace {

int decimalsFor(double figure) {
    const double size = std::abs(figure);
    if (size >= 10 || size == std::round(size)) {
        return 0;
    }
    return size >= 1 ? 1 : 2;
}

} // namespace

std::string explain(const Move& move, const Catalog& catalog, const Floor& floor) {
    return explain(
        move, [&catalog](SkuId sku) { return std::string(catalog.code(sku)); }, floor);
}

std::string explain(const Move& move, const std::function<std::string(SkuId)>& nameOf, const Floor& floor) {
    const auto valueOf = [&](std::string_view name) -> std::string {
        if (name == "sku" || name == "other") {
            return nameOf(name == "sku" ? move.sku : move.reason.other);
        }
        if (name == "from" || name == "to") {
            return floor.codeOf(name == "from" ? move.from : move.to);
        }
        const double figure = move.reason.figures.at(name.front() - '0');
        return fixed(figure, decimalsFor(figure));
    };
    return fillBraces(translateWithBraces(move.reason.pattern), valueOf);
}

} // namespace reslot
