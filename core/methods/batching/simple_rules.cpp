#include "core/methods/batching/simple_rules.h"

#include <numeric>

namespace reslot {
namespace {

Group asArrived(const BatchingProblem& problem) {
    Group sequence(problem.parcels.size());
    std::iota(sequence.begin(), sequence.end(), 0);
    return sequence;
}

Grouping fillCarts(const BatchingProblem& problem, const Group& sequence) {
    Grouping groups;
    CartLoad load;
    for (const std::size_t parcel : sequence) {
        load = load + problem.parcels[parcel].load;
        if (groups.empty() || !load.fitsIn(problem.cart)) {
            groups.emplace_back();
            load = problem.parcels[parcel].load;
        }
        groups.back().push_back(parcel);
    }
    return groups;
}

} // namespace

Grouping batchSingly(const BatchingProblem& problem) {
    Grouping groups;
    for (const std::size_t parcel : asArrived(problem)) {
        groups.push_back({parcel});
    }
    return groups;
}

Grouping batchFirstComeFirstServed(const BatchingProblem& problem) {
    return fillCarts(problem, asArrived(problem));
}

Grouping batchAtRandom(const BatchingProblem& problem) {
    Group sequence = asArrived(problem);
    problem.random.shuffle(sequence);
    return fillCarts(problem, sequence);
}

} // namespace reslot
