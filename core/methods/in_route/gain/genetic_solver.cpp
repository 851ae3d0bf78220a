#include "core/methods/in_route/gain/genetic_solver.h"

#include <algorithm>
#include <cstdlib>

namespace reslot {
namespace {

/// Gene n is the pair (candidates[n], targets[n]). Whether it is switched on follows from the repair.
struct Chromosome {
    std::vector<std::size_t> candidates;
    std::vector<std::size_t> targets;
};

class Evolution {
public:
    Evolution(const MoveProblem& problem, const GeneticParameters& parameters, Random& random)
        : problem_(problem), parameters_(parameters), random_(random),
          length_(static_cast<std::size_t>(problem.cartRoom) * parameters.genesPerMove),
          isMoved_(problem.candidateCount), arrivals_(problem.targetCount()) {}

    MoveChoice run() {
        std::vector<Chromosome> population(parameters_.population);
        std::ranges::generate(population, [this] { return randomChromosome(); });
        std::vector<Chromosome> children = population;
        for (int generation = 0; generation < parameters_.generations; ++generation) {
            rate(population);
            for (std::size_t first = 0; first + 1 < children.size(); first += 2) {
                children[first] = population[spinRoulette()];
                children[first + 1] = population[spinRoulette()];
                crossOver(children[first], children[first + 1]);
                mutate(children[first]);
                mutate(children[first + 1]);
            }
            population.swap(children);
        }
        rate(population);
        fittest_.resize(std::min<std::size_t>(fittest_.size(), problem_.cartRoom));
        return fittest_;
    }

private:
    Chromosome randomChromosome() {
        Chromosome chromosome;
        for (std::size_t gene = 0; gene < length_; ++gene) {
            chromosome.candidates.push_back(random_.below(problem_.candidateCount));
            chromosome.targets.push_back(random_.below(problem_.targetCount()));
        }
        return chromosome;
    }

    /// The two repairs: a candidate keeps only its best gene, and a target only the best genes that it has
    /// room for.
    const MoveChoice& switchedOn(const Chromosome& chromosome) {
        genes_.clear();
        for (std::size_t gene = 0; gene < length_; ++gene) {
            const std::size_t candidate = chromosome.candidates[gene];
            const std::size_t target = chromosome.targets[gene];
            isMoved_[candidate] = false;
            arrivals_[target] = 0;
            if (const double gain = problem_.gain(candidate, target); gain > 0) {
                genes_.push_back({candidate, target, gain});
            }
        }
        std::ranges::sort(genes_, gainsMore);
        switchedOn_.clear();
        for (const ChosenMove& gene : genes_) {
            if (!isMoved_[gene.candidate] && arrivals_[gene.target]++ < problem_.targetRoom[gene.target]) {
                switchedOn_.push_back(gene);
            }
            isMoved_[gene.candidate] = true;
        }
        return switchedOn_;
    }

    /// Formulas (16) to (18): the gain, less a penalty for a cart that is over- or underfilled.
    void rate(const std::vector<Chromosome>& population) {
        fitnessTotals_.clear();
        double total = 0;
        for (const Chromosome& chromosome : population) {
            const MoveChoice& moves = switchedOn(chromosome);
            const auto count = static_cast<int>(moves.size());
            const double misfit = std::abs(count - problem_.cartRoom);
            const double fitness = (1 - misfit / std::max(count, problem_.cartRoom)) * totalGain(moves);
            if (fitness > bestFitness_) {
                bestFitness_ = fitness;
                fittest_ = moves;
            }
            total += fitness;
            fitnessTotals_.push_back(total);
        }
    }

    std::size_t spinRoulette() {
        return fitnessTotals_.back() > 0 ? random_.weighted(fitnessTotals_)
                                         : random_.below(fitnessTotals_.size());
    }

    void crossOver(Chromosome& a, Chromosome& b) {
        if (random_.chance(parameters_.crossoverChance)) {
            const auto cut = static_cast<std::ptrdiff_t>(random_.below(length_));
            std::swap_ranges(a.targets.begin() + cut, a.targets.end(), b.targets.begin() + cut);
        }
    }

    void mutate(Chromosome& chromosome) {
        if (random_.chance(parameters_.mutationChance)) {
            const auto one = static_cast<std::ptrdiff_t>(random_.below(length_));
            const auto other = static_cast<std::ptrdiff_t>(random_.below(length_));
            std::reverse(chromosome.targets.begin() + std::min(one, other),
                         chromosome.targets.begin() + std::max(one, other) + 1);
        }
    }

    const MoveProblem& problem_;
    const GeneticParameters& parameters_;
    Random& random_;
    std::size_t length_;
    std::vector<bool> isMoved_;
    std::vector<int> arrivals_;
    MoveChoice genes_;
    MoveChoice switchedOn_;
    std::vector<double> fitnessTotals_;
    MoveChoice fittest_;
    double bestFitness_ = 0;
};

} // namespace

MoveChoice solveGenetically(const MoveProblem& problem, const GeneticParameters& parameters, Random& random) {
    if (problem.candidateCount == 0 || problem.targetCount() == 0 || problem.cartRoom == 0) {
        return {};
    }
    return Evolution(problem, parameters, random).run();
}

} // namespace reslot
