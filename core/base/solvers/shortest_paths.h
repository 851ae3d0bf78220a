#pragma once

#include "core/base/units.h"

#include <span>
#include <vector>

namespace reslot {

/// Nodes, numbered from 0, and the arcs between them.
class Graph {
public:
    struct Arc {
        std::size_t to = 0;
        /// More than 0.
        Metres length = 0;
        /// The caller's number for it.
        std::size_t label = 0;
    };

    explicit Graph(std::size_t nodes) : arcs_(nodes) {}

    std::size_t size() const { return arcs_.size(); }
    void add(std::size_t from, const Arc& arc) { arcs_[from].push_back(arc); }
    void addBothWays(std::size_t from, const Arc& arc) {
        add(from, arc);
        add(arc.to, {from, arc.length, arc.label});
    }
    std::span<const Arc> arcsFrom(std::size_t node) const { return arcs_[node]; }
    /// Infinite where there is no path.
    std::vector<Metres> distancesFrom(std::size_t source) const;

private:
    std::vector<std::vector<Arc>> arcs_;
};

/// The shortest paths between all nodes of a graph.
class ShortestPaths {
public:
    explicit ShortestPaths(Graph graph);

    Metres distance(std::size_t from, std::size_t to) const { return table_[from * graph_.size() + to]; }
    /// There must be a path.
    std::vector<Graph::Arc> path(std::size_t from, std::size_t to) const;

private:
    Graph graph_;
    std::vector<Metres> table_;
};

} // namespace reslot
