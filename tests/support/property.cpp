#include "tests/support/property.h"

#include <rapidcheck/detail/TestListenerAdapter.h>

#include <iostream>

namespace reslot::test {

bool holdsForAll(int cases, const std::function<void()>& property) {
    rc::detail::TestParams parameters;
    parameters.seed = 1;
    parameters.maxSuccess = cases;
    rc::detail::TestListenerAdapter quiet;
    const rc::detail::TestResult result =
        rc::detail::checkTestable([&] { property(); }, rc::detail::TestMetadata(), parameters, quiet);
    if (result.is<rc::detail::SuccessResult>()) {
        return true;
    }
    rc::detail::printResultMessage(result, std::cerr);
    return false;
}

int between(int least, int most) {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(least, most + 1));
}

Layout anyLayout(int mostBlocks) {
    Layout layout{.aisles = between(1, 7),
                  .bays = between(1, 8),
                  .levels = between(1, 3),
                  .blocks = between(1, mostBlocks),
                  .aislePitch = between(5, 50) / 10.0,
                  .bayWidth = between(3, 20) / 10.0,
                  .endGap = between(1, 20) / 10.0};
    layout.depotAisle = between(0, layout.aisles - 1);
    layout.depotCrossAisle = between(0, layout.blocks);
    return layout;
}

std::vector<SpotId> anySpots(const Floor& floor, int least, int most) {
    std::vector<SpotId> spots(between(least, most));
    std::ranges::generate(
        spots, [&] { return floor.spots()[between(0, static_cast<int>(floor.spots().size()) - 1)]; });
    return spots;
}

} // namespace reslot::test
