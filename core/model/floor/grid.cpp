#include "core/model/floor/grid.h"

#include "core/base/errors.h"

namespace reslot {
namespace {

Metres endGapAt(const Layout& layout, int crossAisle) {
    const Metres width = entryOr(layout.crossAisleWidths, crossAisle, Metres());
    return width > 0 ? (width + layout.bayWidth) / 2 : layout.endGap;
}

void checkDepot(const Layout& layout) {
    if (layout.depotAisle >= layout.aisles) {
        throw InputError(say("The depot is at aisle %1, but the floor has only %2.", layout.depotAisle + 1,
                             counted(layout.aisles, "aisle")));
    }
    if (layout.depotCrossAisle > layout.blocks) {
        throw InputError(say("The depot is on cross aisle %1, but the floor's cross aisles run from 0 to %2.",
                             layout.depotCrossAisle, layout.blocks));
    }
}

} // namespace

Grid::Grid(const Layout& layout) : depotCrossAisle_(layout.depotCrossAisle) {
    checkDepot(layout);
    for (int aisle = 1; aisle < layout.aisles; ++aisle) {
        aisleX_.push_back(layout.aisleGaps.empty()
                              ? aisle * layout.aislePitch
                              : aisleX_.back() + entryOr(layout.aisleGaps, aisle - 1, layout.aislePitch));
    }
    std::size_t baysBefore = 0;
    for (int block = 0; block < layout.blocks; ++block) {
        const int realBays = std::min(entryOr(layout.blockBays, block, layout.bays), layout.bays);
        std::vector<Metres>& ys = bayYs_.emplace_back(1, crossAisleY(block) + endGapAt(layout, block));
        for (int bay = 1; bay < layout.bays; ++bay) {
            ys.push_back(ys.back() + (bay < realBays
                                          ? entryOr(layout.bayGaps, baysBefore + bay - 1, layout.bayWidth)
                                          : 0));
        }
        baysBefore += realBays;
        crossAisleY_.push_back(ys.back() + endGapAt(layout, block + 1));
    }
    for (int crossAisle = 0; crossAisle <= layout.blocks; ++crossAisle) {
        crossAisleWidths_.push_back(2 * endGapAt(layout, crossAisle) - layout.bayWidth);
    }
    depot_ = {aisleX(layout.depotAisle), crossAisleY(layout.depotCrossAisle)};
}

int Grid::aisleNearest(Metres x) const {
    auto nearest = std::ranges::lower_bound(aisleX_, x);
    if (nearest == aisleX_.end() || (nearest != aisleX_.begin() && x - *(nearest - 1) < *nearest - x)) {
        --nearest;
    }
    return static_cast<int>(nearest - aisleX_.begin());
}

} // namespace reslot
