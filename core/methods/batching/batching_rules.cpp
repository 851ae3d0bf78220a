#include "core/methods/batching/batching_rules.h"

#include "core/base/jobs/thread_setting.h"
#include "core/methods/batching/batch_search.h"
#include "core/methods/batching/savings.h"
#include "core/methods/batching/simple_rules.h"
#include "core/model/run_settings.h"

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

BatchingTerms BatchingTerms::from(const Settings& settings, Batching rule) {
    BatchingTerms terms{
        .rule = rule, .cartUnits = settings[setting::cartUnits], .threads = threadCount(settings)};
    if (rule != Batching::Single) {
        terms.cartOrders = settings[setting::cartOrders];
        terms.waveTime = oneMinute * settings[setting::waveMinutes];
        terms.waveOrders = static_cast<std::size_t>(settings[setting::waveOrders]);
    }
    if (rule == Batching::AtRandom || rule == Batching::BySearch) {
        terms.seed = settings[setting::seed];
    }
    return terms;
}

BatchingRule batchingRule(Batching rule) {
    return entryFor(batchingRules, rule).rule;
}

} // namespace reslot
