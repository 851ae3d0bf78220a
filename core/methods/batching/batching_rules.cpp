#include "core/methods/batching/batching_rules.h"

#include "core/methods/batching/batch_search.h"
#include "core/methods/batching/savings.h"
#include "core/methods/batching/simple_rules.h"

#include <array>

namespace reslot {
namespace {

struct BatchingEntry {
    Batching id;
    BatchingRule rule;
};

constexpr std::array batchingRules{
    BatchingEntry{Batching::Single, batchSingly},
    BatchingEntry{Batching::AsTheyCome, batchFirstComeFirstServed},
    BatchingEntry{Batching::AtRandom, batchAtRandom},
    BatchingEntry{Batching::BySavings, batchBySavings},
    BatchingEntry{Batching::BySearch, batchBySearch},
};

} // namespace

BatchingRule batchingRule(Batching rule) {
    return entryFor(batchingRules, rule).rule;
}

} // namespace reslot
