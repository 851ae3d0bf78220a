#include "core/base/solvers/min_cost_flow.h"

#include <lemon/list_graph.h>
#include <lemon/network_simplex.h>

#include <map>
#include <stdexcept>

namespace reslot {

std::size_t FlowNetwork::connect(std::size_t from, std::size_t to, int capacity, std::int64_t cost) {
    arcs_.push_back({from, to, capacity, cost});
    return arcs_.size() - 1;
}

std::vector<int> FlowNetwork::cheapestFlow(std::size_t source, std::size_t sink, int amount) const {
    using Graph = lemon::ListDigraph;
    Graph graph;
    Graph::ArcMap<int> capacities(graph);
    Graph::ArcMap<long long> costs(graph);
    std::map<std::size_t, Graph::Node> nodes;
    const auto nodeFor = [&](std::size_t number) {
        if (!nodes.contains(number)) {
            nodes[number] = graph.addNode();
        }
        return nodes[number];
    };
    std::vector<Graph::Arc> added;
    for (const Arc& arc : arcs_) {
        const Graph::Node from = nodeFor(arc.from);
        added.push_back(graph.addArc(from, nodeFor(arc.to)));
        capacities[added.back()] = arc.capacity;
        costs[added.back()] = arc.cost;
    }
    using Simplex = lemon::NetworkSimplex<Graph, int, long long>;
    Simplex simplex(graph);
    if (simplex.upperMap(capacities)
            .costMap(costs)
            .stSupply(nodes.at(source), nodes.at(sink), amount)
            .run() != Simplex::OPTIMAL) {
        throw std::logic_error("a network cannot carry its flow");
    }
    std::vector<int> flows;
    flows.reserve(added.size());
    for (const Graph::Arc& arc : added) {
        flows.push_back(simplex.flow(arc));
    }
    return flows;
}

} // namespace reslot
