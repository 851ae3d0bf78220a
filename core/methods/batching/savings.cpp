#include "core/methods/batching/savings.h"

#include "core/base/errors.h"

#include <algorithm>
#include <optional>
#include <utility>

namespace reslot {

namespace {

/// Batches on the way, with what it would save to merge each with any that was there before it.
class Mergers {
public:
    explicit Mergers(const BatchingProblem& problem) : problem_(problem) {}

    void add(Group group, CartLoad load) {
        throwIfCancelled(problem_.stop);
        const Metres length = problem_.lengthOf(group);
        Candidate added{std::move(group), load, length};
        for (const std::size_t number : open_) {
            if (const Candidate& other = batches_[number]; (other.load + load).fitsIn(problem_.cart)) {
                const Metres saving =
                    other.length + length - problem_.lengthOf(united(other.group, added.group));
                if (saving >= 0) {
                    added.partners.emplace_back(saving, number);
                }
            }
        }
        chooseAPartnerFor(added);
        open_.push_back(batches_.size());
        batches_.push_back(std::move(added));
    }

    /// False if no merger is left.
    bool mergeTheBest() {
        std::optional<std::pair<Partner, std::size_t>> best;
        for (const std::size_t number : open_) {
            Candidate& batch = batches_[number];
            if (!batch.partners.empty() && isMerged(batch.partners.front())) {
                chooseAPartnerFor(batch);
            }
            if (!batch.partners.empty()) {
                best = std::max(best, std::optional(std::pair(batch.partners.front(), number)));
            }
        }
        if (!best) {
            return false;
        }
        const Candidate first = takeOut(best->first.second);
        const Candidate second = takeOut(best->second);
        add(united(first.group, second.group), first.load + second.load);
        return true;
    }

    Grouping groups() && {
        Grouping groups;
        std::ranges::for_each(
            open_, [&](std::size_t number) { groups.push_back(std::move(batches_[number].group)); });
        return groups;
    }

private:
    /// What merging with it saves, and its number.
    using Partner = std::pair<Metres, std::size_t>;

    struct Candidate {
        /// Empty once it has been merged.
        Group group = {};
        CartLoad load = {};
        Metres length = 0;
        /// The best comes first. Few of the others are ever needed, so they are in no order.
        std::vector<Partner> partners = {};
    };

    bool isMerged(const Partner& partner) const { return batches_[partner.second].group.empty(); }

    void chooseAPartnerFor(Candidate& batch) const {
        std::erase_if(batch.partners, [this](const Partner& partner) { return isMerged(partner); });
        if (!batch.partners.empty()) {
            std::iter_swap(batch.partners.begin(), std::ranges::max_element(batch.partners));
        }
    }

    Candidate takeOut(std::size_t number) {
        std::erase(open_, number);
        return std::exchange(batches_[number], {});
    }

    const Group& united(const Group& one, const Group& other) {
        together_ = one;
        together_.insert(together_.end(), other.begin(), other.end());
        return together_;
    }

    const BatchingProblem& problem_;
    std::vector<Candidate> batches_;
    /// The numbers of those that have not been merged, in order.
    std::vector<std::size_t> open_;
    Group together_;
};

} // namespace

Grouping batchBySavings(const BatchingProblem& problem) {
    Mergers mergers(problem);
    for (std::size_t parcel = 0; parcel < problem.parcels.size(); ++parcel) {
        mergers.add({parcel}, problem.parcels[parcel].load);
    }
    while (mergers.mergeTheBest()) {
    }
    return std::move(mergers).groups();
}

} // namespace reslot
