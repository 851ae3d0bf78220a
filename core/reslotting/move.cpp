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
    // One pass over the pattern, so that braces in a user's code stay text.
    std::string sentence;
    std::string_view rest = move.reason.pattern;
    for (std::size_t open = rest.find('{'); open != std::string_view::npos; open = rest.find('{')) {
        const std::size_t close = rest.find('}', open);
        sentence += rest.substr(0, open);
        sentence += valueOf(rest.substr(open + 1, close - open - 1));
        rest.remove_prefix(close + 1);
    }
    sentence += rest;
    return sentence;
}

} // namespace reslot
