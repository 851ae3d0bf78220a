#pragma once

#include <cstddef>
#include <vector>

namespace reslot {

/// One tour's choice of moves, model (10) to (14) of Xu and Ren: maximise the total gain, such that each
/// candidate goes to at most one target, no target takes more than its room, and the cart holds them all.
struct MoveProblem {
    std::size_t candidateCount = 0;
    /// How many candidates each target takes.
    std::vector<int> targetRoom;
    int cartRoom = 0;
    /// A row for each candidate. A move that is impossible or worthless has 0.
    std::vector<double> gains;

    std::size_t targetCount() const { return targetRoom.size(); }
    double gain(std::size_t candidate, std::size_t target) const {
        return gains[candidate * targetCount() + target];
    }
};

struct ChosenMove {
    std::size_t candidate = 0;
    std::size_t target = 0;
    double gain = 0;
};

using MoveChoice = std::vector<ChosenMove>;

inline double totalGain(const MoveChoice& choice) {
    double total = 0;
    for (const ChosenMove& move : choice) {
        total += move.gain;
    }
    return total;
}

/// Highest gain first. Ties are settled, so that every standard library sorts alike.
inline bool gainsMore(const ChosenMove& a, const ChosenMove& b) {
    if (a.gain != b.gain) {
        return a.gain > b.gain;
    }
    return a.candidate != b.candidate ? a.candidate < b.candidate : a.target < b.target;
}

} // namespace reslot
