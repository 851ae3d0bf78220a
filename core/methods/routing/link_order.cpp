#include "core/methods/routing/link_order.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace reslot {

namespace {

using LinksAt = std::vector<std::vector<std::size_t>>;

/// Takes one link after another, each time the one that leaves the smallest frontier. Of equals, it stays
/// with the junction that has waited longest.
class LinkSweep {
public:
    LinkSweep(const LaneNetwork& network, const LinksAt& linksAt, std::size_t first)
        : network_(network), linksAt_(linksAt), isTaken_(network.links.size()), frontier_{first} {
        std::ranges::transform(linksAt, std::back_inserter(linksLeft_), &std::vector<std::size_t>::size);
    }

    /// About how many states the order gives. Infinite if the frontier grows too wide.
    double run(std::size_t widestFrontier) {
        constexpr double statesPerJunction = 5;
        double states = 0;
        while (!frontier_.empty()) {
            take(bestLink());
            if (frontier_.size() > widestFrontier) {
                return std::numeric_limits<double>::infinity();
            }
            states += std::pow(statesPerJunction, static_cast<double>(frontier_.size()));
        }
        return states;
    }

    std::vector<std::size_t> order;

private:
    bool isOnFrontier(std::size_t junction) const { return std::ranges::count(frontier_, junction) > 0; }

    int growthBy(std::size_t link) const {
        int growth = 0;
        for (const std::size_t junction : {network_.links[link].from, network_.links[link].to}) {
            growth += (isOnFrontier(junction) ? 0 : 1) - (linksLeft_[junction] == 1 ? 1 : 0);
        }
        return growth;
    }

    /// How many of the new junction's other links lead back to the frontier, and so will shrink it again.
    int tiesOf(std::size_t link) const {
        const std::size_t junction =
            isOnFrontier(network_.links[link].from) ? network_.links[link].to : network_.links[link].from;
        return static_cast<int>(std::ranges::count_if(linksAt_[junction], [&](std::size_t other) {
            return !isTaken_[other] &&
                   (isOnFrontier(network_.links[other].from) || isOnFrontier(network_.links[other].to));
        }));
    }

    std::size_t bestLink() const {
        std::vector<std::size_t> open;
        for (const std::size_t junction : frontier_) {
            std::ranges::copy_if(linksAt_[junction], std::back_inserter(open),
                                 [this](std::size_t link) { return !isTaken_[link]; });
        }
        return std::ranges::min(
            open, {}, [this](std::size_t link) { return std::pair(growthBy(link), -tiesOf(link)); });
    }

    void take(std::size_t link) {
        isTaken_[link] = true;
        order.push_back(link);
        for (const std::size_t junction : {network_.links[link].from, network_.links[link].to}) {
            if (!isOnFrontier(junction)) {
                frontier_.push_back(junction);
            }
            if (--linksLeft_[junction] == 0) {
                std::erase(frontier_, junction);
            }
        }
    }

    const LaneNetwork& network_;
    const LinksAt& linksAt_;
    std::vector<std::size_t> linksLeft_;
    std::vector<bool> isTaken_;
    std::vector<std::size_t> frontier_;
};

std::vector<std::size_t> junctionsReachedIn(const LaneNetwork& network, const LinksAt& linksAt) {
    std::vector<std::size_t> reached{network.start};
    std::vector<bool> isReached(network.junctionCount);
    isReached[network.start] = true;
    for (std::size_t next = 0; next < reached.size(); ++next) {
        for (const std::size_t link : linksAt[reached[next]]) {
            for (const std::size_t junction : {network.links[link].from, network.links[link].to}) {
                if (!isReached[junction]) {
                    isReached[junction] = true;
                    reached.push_back(junction);
                }
            }
        }
    }
    return reached;
}

} // namespace

std::vector<std::size_t> linksBySmallFrontier(const LaneNetwork& network, std::size_t widestFrontier) {
    LinksAt linksAt(network.junctionCount);
    for (std::size_t link = 0; link < network.links.size(); ++link) {
        if (network.links[link].from == network.links[link].to) {
            return {};
        }
        linksAt[network.links[link].from].push_back(link);
        linksAt[network.links[link].to].push_back(link);
    }
    if (linksAt[network.start].empty()) {
        return {};
    }
    constexpr std::size_t mostStarts = 60;
    const std::vector<std::size_t> reached = junctionsReachedIn(network, linksAt);
    const std::size_t starts = std::min(reached.size(), mostStarts);
    std::vector<std::size_t> best;
    double fewestStates = std::numeric_limits<double>::infinity();
    for (std::size_t start = 0; start < starts; ++start) {
        LinkSweep sweep(network, linksAt, reached[start * reached.size() / starts]);
        if (const double states = sweep.run(widestFrontier); states < fewestStates) {
            fewestStates = states;
            best = std::move(sweep.order);
        }
    }
    return best;
}

} // namespace reslot
