#include "core/methods/batching/batching_rules.h"

#include "core/methods/batching/batch_search.h"
#include "core/methods/batching/savings.h"
#include "core/methods/batching/simple_rules.h"

#include <array>

namespace reslot {
namespace {

struct BatchingEntry {
    Choice choice;
    BatchingRule rule;
};

constexpr std::array batchingRules{
    BatchingEntry{{"single", "One order a tour", "Every order is picked by itself."}, batchSingly},
    BatchingEntry{
        {"fcfs", "As they come", "Fill each cart with the orders in the sequence of their arrival."},
        batchFirstComeFirstServed},
    BatchingEntry{{"random", "At random", "Fill each cart with any orders of the wave."}, batchAtRandom},
    BatchingEntry{{"savings", "By savings", "Put together the orders that save the most walking together."},
                  batchBySavings},
    BatchingEntry{{"search", "By search", "Start from the savings batches, and search for shorter ones."},
                  batchBySearch},
};

} // namespace

std::vector<Choice> batchingChoices() {
    return choicesOf(batchingRules);
}

BatchingRule batchingRule(std::string_view rule) {
    return entryFor(batchingRules, rule).rule;
}

} // namespace reslot
