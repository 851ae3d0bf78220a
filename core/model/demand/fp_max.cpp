#include "core/model/demand/fp_max.h"

#include "core/base/words.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace reslot {
namespace {

/// A frequent SKU's place by support, the most frequent being 0.
using Rank = std::uint32_t;
using Ranks = std::vector<Rank>;

/// Transactions with how often each occurs.
struct PatternBase {
    Ranks items;
    std::vector<std::size_t> starts{0};
    std::vector<int> counts;

    std::span<const Rank> operator[](std::size_t path) const {
        return std::span(items).subspan(starts[path], starts[path + 1] - starts[path]);
    }
    void endPath(int count) {
        if (items.size() > starts.back()) {
            starts.push_back(items.size());
            counts.push_back(count);
        }
    }
};

/// Transactions that begin alike share a branch. Ranks ascend from the root.
class FpTree {
public:
    /// The paths are inserted in sorted order, so a shared beginning is always shared with the one just
    /// before.
    explicit FpTree(const PatternBase& base) {
        std::vector<std::size_t> sequence(base.counts.size());
        std::iota(sequence.begin(), sequence.end(), 0);
        std::ranges::sort(sequence, [&](std::size_t a, std::size_t b) {
            return std::ranges::lexicographical_compare(base[a], base[b]);
        });
        std::vector<int> branch;
        for (const std::size_t path : sequence) {
            for (std::size_t depth = 0; depth < base[path].size(); ++depth) {
                if (depth == branch.size() || nodes_[branch[depth]].item != base[path][depth]) {
                    branch.resize(depth);
                    nodes_.push_back({base[path][depth], 0, depth == 0 ? -1 : branch.back()});
                    branch.push_back(static_cast<int>(nodes_.size()) - 1);
                }
                nodes_[branch[depth]].count += base.counts[path];
            }
        }
        byItem_.resize(nodes_.size());
        std::iota(byItem_.begin(), byItem_.end(), 0);
        std::ranges::sort(byItem_, std::greater(), [this](int node) { return nodes_[node].item; });
    }

    struct Node {
        Rank item;
        int count;
        int parent;
    };

    const Node& operator[](int node) const { return nodes_[node]; }
    /// The least frequent item's nodes first.
    std::span<const int> nodesByItem() const { return byItem_; }

private:
    std::vector<Node> nodes_;
    std::vector<int> byItem_;
};

class Miner {
public:
    Miner(const TourSet& orders, int leastSupport, const std::stop_token& stop)
        : orders_(orders), leastSupport_(leastSupport), stop_(stop),
          workLeft_(workForAnyOrders + workPerPick * static_cast<std::int64_t>(orders.pickCount())) {}

    std::vector<Itemset> run() {
        std::vector<SkuId> byRank = orders_.skus().toVector();
        const auto supportOf = [this](SkuId sku) { return std::ssize(orders_.toursWith(sku)); };
        std::erase_if(byRank, [&](SkuId sku) { return supportOf(sku) < leastSupport_; });
        std::ranges::stable_sort(byRank, std::greater(), supportOf);
        supports_.resize(byRank.size());
        foundWith_.resize(byRank.size());
        mine(FpTree(transactions(byRank)));

        std::vector<Itemset> itemsets;
        for (const auto& [ranks, support] : found_) {
            Itemset& itemset = itemsets.emplace_back(Itemset{{}, support});
            std::ranges::transform(ranks, std::back_inserter(itemset.skus),
                                   [&](Rank rank) { return byRank[rank]; });
            std::ranges::sort(itemset.skus);
        }
        return itemsets;
    }

private:
    /// In nodes visited: seconds of work, and more where merely reading the orders takes longer.
    static constexpr std::int64_t workForAnyOrders = 150'000'000;
    static constexpr std::int64_t workPerPick = 40;
    static constexpr std::size_t mostPatterns = 100'000;

    PatternBase transactions(const std::vector<SkuId>& byRank) const {
        constexpr Rank infrequent = std::numeric_limits<Rank>::max();
        IdVector<SkuId, Rank> rankOf(orders_.skus().size(), infrequent);
        for (Rank rank = 0; rank < byRank.size(); ++rank) {
            rankOf[byRank[rank]] = rank;
        }
        PatternBase base;
        for (std::size_t order = 0; order < orders_.size(); ++order) {
            for (const SkuId sku : orders_.skusOf(order)) {
                if (rankOf[sku] != infrequent) {
                    base.items.push_back(rankOf[sku]);
                }
            }
            std::sort(base.items.begin() + static_cast<std::ptrdiff_t>(base.starts.back()), base.items.end());
            base.endPath(1);
        }
        return base;
    }

    /// Extends the head by each item of the tree, the least frequent first. A set found later can then never
    /// contain one found earlier, so whatever is not within a known set is maximal.
    void mine(const FpTree& tree) {
        for (std::span<const int> left = tree.nodesByItem(); !left.empty();) {
            const Rank item = tree[left.front()].item;
            const auto end = std::ranges::find_if(left, [&](int node) { return tree[node].item != item; });
            head_.push_back(item);
            extend(tree, {left.begin(), end});
            head_.pop_back();
            left = {end, left.end()};
        }
    }

    /// The nodes are those of the head's last item.
    void extend(const FpTree& tree, std::span<const int> nodes) {
        throwIfCancelled(stop_);
        int support = 0;
        Ranks seen;
        for (const int node : nodes) {
            support += tree[node].count;
            for (int above = tree[node].parent; above >= 0; above = tree[above].parent) {
                spend(1);
                if (std::exchange(supports_[tree[above].item],
                                  supports_[tree[above].item] + tree[node].count) == 0) {
                    seen.push_back(tree[above].item);
                }
            }
        }
        Ranks reach = head_;
        std::ranges::copy_if(seen, std::back_inserter(reach),
                             [this](Rank rank) { return supports_[rank] >= leastSupport_; });
        std::ranges::sort(reach);
        const bool isNew = !isWithinKnown(reach);
        const PatternBase base =
            isNew && reach.size() > head_.size() ? frequentPaths(tree, nodes) : PatternBase();
        for (const Rank rank : seen) {
            supports_[rank] = 0;
        }
        if (!base.counts.empty()) {
            spend(8 *
                  std::ssize(base.items)); // Building a tree costs about that much more than climbing one.
            mine(FpTree(base));
        } else if (isNew) {
            record(reach, support);
        }
    }

    PatternBase frequentPaths(const FpTree& tree, std::span<const int> nodes) const {
        PatternBase base;
        for (const int node : nodes) {
            for (int above = tree[node].parent; above >= 0; above = tree[above].parent) {
                if (supports_[tree[above].item] >= leastSupport_) {
                    base.items.push_back(tree[above].item);
                }
            }
            std::reverse(base.items.begin() + static_cast<std::ptrdiff_t>(base.starts.back()),
                         base.items.end());
            base.endPath(tree[node].count);
        }
        return base;
    }

    bool isWithinKnown(const Ranks& ranks) {
        const Rank rarest =
            *std::ranges::min_element(ranks, {}, [this](Rank rank) { return foundWith_[rank].size(); });
        spend(std::ssize(foundWith_[rarest]));
        return std::ranges::any_of(foundWith_[rarest], [&](std::size_t known) {
            return std::ranges::includes(found_[known].first, ranks);
        });
    }

    void record(const Ranks& ranks, int support) {
        for (const Rank rank : ranks) {
            foundWith_[rank].push_back(found_.size());
        }
        found_.emplace_back(ranks, support);
        spend(found_.size() > mostPatterns ? workLeft_ + 1 : 0);
    }

    void spend(std::int64_t work) {
        workLeft_ -= work;
        if (workLeft_ < 0) {
            giveUp();
        }
    }

    [[noreturn]] void giveUp() const {
        throw TooManyPatterns(
            say("Too many sets of SKUs are in %1 orders or more to find them all. Raise the least orders of "
                "a pattern (pattern_support), to %2 for a start, or leave it on automatic.",
                leastSupport_, 2 * leastSupport_));
    }

    const TourSet& orders_;
    int leastSupport_;
    const std::stop_token& stop_;
    std::int64_t workLeft_;
    Ranks head_;
    /// Of each item together with the head. All 0 between uses.
    std::vector<int> supports_;
    std::vector<std::pair<Ranks, int>> found_;
    std::vector<std::vector<std::size_t>> foundWith_;
};

} // namespace

std::vector<Itemset> maximalFrequentItemsets(const TourSet& orders, int leastSupport,
                                             const std::stop_token& stop) {
    return Miner(orders, leastSupport, stop).run();
}

} // namespace reslot
