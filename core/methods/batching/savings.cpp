#include "core/methods/batching/savings.h"

#include "core/base/errors.h"

#include <queue>

#include <utility>

namespace reslot {

Grouping batchBySavings(const BatchingProblem& problem) {
    struct Candidate {
        Group group;
        CartLoad load;
        Metres length = 0;
    };
    struct Merger {
        Metres saving;
        std::size_t first;
        std::size_t second;
        auto operator<=>(const Merger&) const = default;
    };
    // A merged batch is added at the end, and its two parts are emptied.
    std::vector<Candidate> batches;
    std::priority_queue<Merger> mergers;
    Group together;
    const auto unite = [&](const Group& a, const Group& b) -> const Group& {
        together = a;
        together.insert(together.end(), b.begin(), b.end());
        return together;
    };
    const auto add = [&](const Group& group, CartLoad load) {
        throwIfCancelled(problem.stop);
        const Candidate added{group, load, problem.lengthOf(group)};
        for (std::size_t other = 0; other < batches.size(); ++other) {
            if (!batches[other].group.empty() && (batches[other].load + load).fitsIn(problem.cart)) {
                const Metres saving = batches[other].length + added.length -
                                      problem.lengthOf(unite(batches[other].group, added.group));
                if (saving >= 0) {
                    mergers.push({saving, other, batches.size()});
                }
            }
        }
        batches.push_back(added);
    };
    for (std::size_t parcel = 0; parcel < problem.parcels.size(); ++parcel) {
        add({parcel}, problem.parcels[parcel].load);
    }
    while (!mergers.empty()) {
        const auto [saving, first, second] = mergers.top();
        mergers.pop();
        if (!batches[first].group.empty() && !batches[second].group.empty()) {
            const Group merged =
                unite(std::exchange(batches[first].group, {}), std::exchange(batches[second].group, {}));
            add(merged, batches[first].load + batches[second].load);
        }
    }
    Grouping groups;
    for (Candidate& batch : batches) {
        if (!batch.group.empty()) {
            groups.push_back(std::move(batch.group));
        }
    }
    return groups;
}

} // namespace reslot
