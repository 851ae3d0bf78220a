#include "core/methods/in_route/gain/flow_solver.h"

#include "core/base/solvers/min_cost_flow.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace reslot {
namespace {

/// The few moves among which a best choice is sure to lie.
///
/// With room for V moves, the other V - 1 can take at most V - 1 targets away from a candidate, so it needs
/// only its V best. Likewise a target needs only its V best candidates. Each move then shuts out at most 2V -
/// 1 moves, itself included, so the best 2V * V always leave a better one free.
MoveChoice shortlistFor(const MoveProblem& problem) {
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
    const MoveChoice moves = problem.cartRoom > 0 ? shortlistFor(problem) : MoveChoice();
    if (moves.empty()) {
        return {};
    }
    const std::size_t source = problem.candidateCount + problem.targetCount();
    const std::size_t sink = source + 1;
    // Flow needs whole costs. This keeps twelve digits of the largest gain.
    const double costPerGain = -1e12 / moves.front().gain;
    FlowNetwork network;
    std::set<std::size_t> candidates;
    std::set<std::size_t> targets;
    for (const ChosenMove& move : moves) {
        network.connect(move.candidate, problem.candidateCount + move.target, 1,
                        std::llround(move.gain * costPerGain));
        candidates.insert(move.candidate);
        targets.insert(move.target);
    }
    for (const std::size_t candidate : candidates) {
        network.connect(source, candidate, 1, 0);
    }
    for (const std::size_t target : targets) {
        network.connect(problem.candidateCount + target, sink, problem.targetRoom[target], 0);
    }
    network.connect(source, sink, problem.cartRoom, 0); // Room on the cart may stay empty.
    const std::vector<int> flows = network.cheapestFlow(source, sink, problem.cartRoom);

    MoveChoice chosen;
    for (std::size_t move = 0; move < moves.size(); ++move) {
        if (flows[move] > 0) {
            chosen.push_back(moves[move]);
        }
    }
    return chosen;
}

} // namespace reslot
