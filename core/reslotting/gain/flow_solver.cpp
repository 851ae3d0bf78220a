#include "core/reslotting/gain/flow_solver.h"

#include <lemon/list_graph.h>
#include <lemon/network_simplex.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace reslot {
namespace {

/// The few moves among which a best choice is sure to lie.
///
/// With room for V moves, the other V - 1 can take at most V - 1 targets away from a candidate, so it needs
/// only its V best. Likewise a target needs only its V best candidates. Each move then shuts out at most 2V -
/// 1 moves, itself included, so the best 2V * V always leave a better one free.
MoveChoice contenders(const MoveProblem& problem) {
    const auto room = static_cast<std::size_t>(problem.cartRoom);
    MoveChoice moves;
    MoveChoice best;
    for (std::size_t candidate = 0; candidate < problem.candidateCount; ++candidate) {
        best.clear();
        double toBeat = 0;
        for (std::size_t target = 0; target < problem.targetCount(); ++target) {
            const ChosenMove move{candidate, target, problem.gain(candidate, target)};
            if (move.gain > toBeat && problem.targetRoom[target] > 0) {
                best.insert(std::ranges::upper_bound(best, move, gainsMore), move);
                if (best.size() >= room) {
                    best.resize(room);
                    toBeat = best.back().gain;
                }
            }
        }
        moves.insert(moves.end(), best.begin(), best.end());
    }
    std::ranges::sort(moves, gainsMore);
    std::vector<std::size_t> perTarget(problem.targetCount());
    MoveChoice kept;
    for (const ChosenMove& move : moves) {
        if (perTarget[move.target]++ < room && kept.size() < 2 * room * room) {
            kept.push_back(move);
        }
    }
    return kept;
}

} // namespace

MoveChoice solveExactly(const MoveProblem& problem) {
    const MoveChoice moves = problem.cartRoom > 0 ? contenders(problem) : MoveChoice();
    if (moves.empty()) {
        return {};
    }
    using Graph = lemon::ListDigraph;
    Graph graph;
    Graph::ArcMap<int> capacities(graph);
    Graph::ArcMap<long long> costs(graph);
    const auto connect = [&](Graph::Node from, Graph::Node to, int capacity, long long cost) {
        const Graph::Arc arc = graph.addArc(from, to);
        capacities[arc] = capacity;
        costs[arc] = cost;
        return arc;
    };
    const Graph::Node source = graph.addNode();
    const Graph::Node sink = graph.addNode();
    connect(source, sink, problem.cartRoom, 0); // Room on the cart may stay empty.

    // The simplex method needs whole costs. This keeps twelve digits of the largest gain.
    const double costPerGain = -1e12 / moves.front().gain;
    std::map<std::size_t, Graph::Node> candidates;
    std::map<std::size_t, Graph::Node> targets;
    std::vector<Graph::Arc> arcs;
    for (const ChosenMove& move : moves) {
        if (!candidates.contains(move.candidate)) {
            connect(source, candidates[move.candidate] = graph.addNode(), 1, 0);
        }
        if (!targets.contains(move.target)) {
            connect(targets[move.target] = graph.addNode(), sink, problem.targetRoom[move.target], 0);
        }
        arcs.push_back(connect(candidates[move.candidate], targets[move.target], 1,
                               std::llround(move.gain * costPerGain)));
    }
    lemon::NetworkSimplex<Graph, int, long long> simplex(graph);
    simplex.upperMap(capacities).costMap(costs).stSupply(source, sink, problem.cartRoom).run();

    MoveChoice chosen;
    for (std::size_t move = 0; move < moves.size(); ++move) {
        if (simplex.flow(arcs[move]) > 0) {
            chosen.push_back(moves[move]);
        }
    }
    return chosen;
}

} // namespace reslot
