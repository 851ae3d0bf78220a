#include "core/base/solvers/shortest_paths.h"

#include "core/base/jobs/parallel.h"

#include <queue>

#include <algorithm>

namespace reslot {

std::vector<Metres> Graph::distancesFrom(std::size_t source) const {
    using Entry = std::pair<double, std::size_t>;
    std::vector<Metres> distances(size(), std::numeric_limits<Metres>::infinity());
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> nearest;
    distances[source] = 0;
    nearest.emplace(0, source);
    while (!nearest.empty()) {
        const auto [reached, node] = nearest.top();
        nearest.pop();
        for (const Arc& arc : reached > distances[node] ? std::span<const Arc>() : arcsFrom(node)) {
            if (const Metres further = reached + arc.length; further < distances[arc.to]) {
                distances[arc.to] = further;
                nearest.emplace(further.value(), arc.to);
            }
        }
    }
    return distances;
}

ShortestPaths::ShortestPaths(Graph graph) : graph_(std::move(graph)), table_(graph_.size() * graph_.size()) {
    constexpr std::size_t nodesWorthThreads = 300;
    forEachInParallel(graph_.size(), graph_.size() < nodesWorthThreads ? 1 : threadCount(0),
                      [this](std::size_t from) {
                          std::ranges::copy(graph_.distancesFrom(from), &table_[from * graph_.size()]);
                      });
}

std::vector<Graph::Arc> ShortestPaths::path(std::size_t from, std::size_t to) const {
    std::vector<Graph::Arc> arcs;
    while (from != to) {
        const std::span<const Graph::Arc> onward = graph_.arcsFrom(from);
        from = arcs
                   .emplace_back(std::ranges::min(
                       onward, {}, [&](const Graph::Arc& arc) { return arc.length + distance(arc.to, to); }))
                   .to;
    }
    return arcs;
}

} // namespace reslot
