#include "core/reslotting/move.h"

#include "core/model/text.h"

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

std::string explain(const Move& move, const Catalog& catalog, const Floor& floor, const NumberWriter& write) {
    const auto valueOf = [&](std::string_view name) -> std::string {
        if (name == "sku" || name == "other") {
            return std::string(catalog.code(name == "sku" ? move.sku : move.reason.other));
        }
        if (name == "from" || name == "to") {
            return floor.codeOf(name == "from" ? move.from : move.to);
        }
        const double figure = move.reason.figures.at(name.front() - '0');
        return write ? write(figure, decimalsFor(figure)) : fixed(figure, decimalsFor(figure));
    };
    return fillBraces(move.reason.pattern, valueOf);
}

} // namespace reslot
