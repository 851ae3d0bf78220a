#pragma once

#include "core/model/floor/floor.h"

#include <rapidcheck.h>

namespace reslot::test {

/// Whether the property holds on so many cases, which are the same on every run. A counterexample is shrunk
/// and printed. Inside it, draw with between() and assert with RC_ASSERT.
bool holdsForAll(int cases, const std::function<void()>& property);

/// Both ends included.
int between(int least, int most);

/// A small floor of any shape, with its depot anywhere.
Layout anyLayout(int mostBlocks = 3);
std::vector<SpotId> anySpots(const Floor& floor, int least, int most);

} // namespace reslot::test
