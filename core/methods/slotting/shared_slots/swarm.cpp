#include "core/methods/slotting/shared_slots/swarm.h"

#include "core/base/jobs/budget.h"
#include "core/base/jobs/thread_setting.h"
#include "core/methods/slotting/shared_slots/objective_settings.h"
#include "core/methods/slotting/shared_slots/plan_decoder.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace reslot {
namespace {

// These are the study's.
constexpr double crossoverChance = 0.8;
constexpr double firstInertia = 0.8;
constexpr double firstLearning = 0.5;
constexpr double closedUpBelow = 10;
constexpr double fastest = 100;
// It leaves these open. Particles end by heeding the swarm more than themselves, as is usual.
constexpr double lastInertia = 0.4;
constexpr double inertiaDecay = 3;
constexpr double lastOwnLearning = 0.25;
constexpr double lastGroupLearning = 2;
constexpr double scatteredShare = 0.2;

struct Particle {
    std::vector<double> position;
    std::vector<double> velocity;
    double cost = 0;
    bool hasMoved = true;
    std::vector<double> bestPosition = {};
    double bestCost = std::numeric_limits<double>::max();
};

double normOf(const std::vector<double>& values) {
    return std::sqrt(std::inner_product(values.begin(), values.end(), values.begin(), 0.0));
}

class Swarm {
public:
    Swarm(const SlottingProblem& problem, const SlotObjectives& objectives, SwarmKind kind)
        : problem_(problem), objectives_(objectives), kind_(kind), weights_(weightsFrom(problem.settings)),
          decoder_(problem), random_(problem.random(1)) {}

    MadePlan run() {
        Pace pace({problem_.settings[setting::seconds], 0}, problem_.stop);
        for (int count = 0; count < problem_.settings[setting::swarmSize]; ++count) {
            Particle& particle = particles_.emplace_back(
                Particle{decoder_.anyPositions(random_), std::vector<double>(problem_.skuCount)});
            std::ranges::generate(particle.velocity,
                                  [this] { return fastest * (2 * random_.fraction() - 1); });
        }
        assessMoved();
        const int generations = problem_.settings[setting::swarmGenerations];

        for (int generation = 1; report(), generation <= generations && pace.look(); ++generation) {
            const bool flies =
                kind_ == SwarmKind::Particles || (kind_ == SwarmKind::Hybrid && generation % 2 == 1);
            if (flies) {
                fly(kind_ == SwarmKind::Hybrid ? static_cast<double>(generation) / generations : 0);
            } else {
                breed();
            }
            assessMoved();
            if (kind_ == SwarmKind::Hybrid && costVariance() < closedUpBelow) {
                scatter();
                assessMoved();
            }
        }
        return made_;
    }

private:
    /// Scoring is nearly all of the work, and draws no random number, so threads do not change the result.
    void assessMoved() {
        std::vector<Particle*> moved;
        std::vector<Plan> plans;
        for (Particle& particle : particles_) {
            if (std::exchange(particle.hasMoved, false)) {
                std::ranges::for_each(particle.position, [this](double& at) {
                    at = std::clamp(at, 0.0, decoder_.lastPosition());
                });
                moved.push_back(&particle);
                plans.push_back(decoder_.decode(particle.position));
            }
        }
        const std::size_t shares = std::min(threadCount(problem_.settings), plans.size());
        forEachInParallel(shares, shares, [&](std::size_t share) {
            std::size_t index = plans.size() * share / shares;
            const std::size_t end = plans.size() * (share + 1) / shares;
            for (const PerObjective& values : objectives_.ofEach({&plans[index], end - index})) {
                moved[index++]->cost = values.weighted(weights_);
            }
        });
        for (std::size_t index = 0; index < moved.size(); ++index) {
            keepIfBest(*moved[index], std::move(plans[index]));
        }
    }

    void keepIfBest(Particle& particle, Plan plan) {
        if (particle.cost < particle.bestCost) {
            particle.bestCost = particle.cost;
            particle.bestPosition = particle.position;
        }
        if (particle.cost < leader_.bestCost) {
            leader_ = particle;
            made_.plan = std::move(plan);
        }
    }

    void report() {
        made_.objectiveCurve.emplace_back(secondsSince(began_), leader_.bestCost);
        if (problem_.onProgress) {
            problem_.onProgress(made_.plan);
        }
    }

    /// Equations (25) to (29), so far through the schedules.
    void fly(double progress) {
        const double inertia =
            lastInertia + (firstInertia - lastInertia) * std::exp(-inertiaDecay * progress * progress);
        const double own = std::lerp(firstLearning, lastOwnLearning, progress);
        const double group = std::lerp(firstLearning, lastGroupLearning, progress);
        const std::vector<double> lead = leader_.position;
        for (Particle& particle : particles_) {
            for (std::size_t sku = 0; sku < lead.size(); ++sku) {
                const double toOwn =
                    own * random_.fraction() * (particle.bestPosition[sku] - particle.position[sku]);
                const double toLead = group * random_.fraction() * (lead[sku] - particle.position[sku]);
                particle.velocity[sku] =
                    std::clamp(inertia * particle.velocity[sku] + toOwn + toLead, -fastest, fastest);
                particle.position[sku] += particle.velocity[sku];
            }
            particle.hasMoved = true;
        }
    }

    /// Equations (30) and (31). One parent is drawn by rank, and the other at random. The best particle
    /// stays.
    void breed() {
        std::ranges::stable_sort(particles_, {}, &Particle::cost);
        const std::vector<Particle> parents = particles_;
        std::vector<double> rankTotals;
        for (std::size_t rank = parents.size(); rank > 0; --rank) {
            rankTotals.push_back((rankTotals.empty() ? 0 : rankTotals.back()) + static_cast<double>(rank));
        }
        for (Particle& child : std::span(particles_).subspan(1)) {
            const Particle& chosen = parents[random_.weighted(rankTotals)];
            child.position = chosen.position;
            child.velocity = chosen.velocity;
            if (random_.chance(crossoverChance)) {
                cross(child, parents[random_.below(parents.size())]);
            }
            if (kind_ == SwarmKind::Genetic) {
                const std::size_t sku = random_.below(child.position.size());
                child.position[sku] = random_.fraction() * decoder_.lastPosition();
            }
            child.hasMoved = true;
        }
    }

    void cross(Particle& child, const Particle& other) {
        const double speed = normOf(child.velocity);
        for (std::size_t sku = 0; sku < child.position.size(); ++sku) {
            child.position[sku] = std::lerp(other.position[sku], child.position[sku], random_.fraction());
            child.velocity[sku] += other.velocity[sku];
        }
        const double scale = speed / std::max(normOf(child.velocity), 1e-9);
        std::ranges::for_each(child.velocity, [scale](double& part) { part *= scale; });
    }

    /// As is usual for swarms: the sum of the squared deviations, over the square of the largest if that is
    /// above 1.
    double costVariance() const {
        double mean = 0;
        std::ranges::for_each(particles_, [&](const Particle& particle) {
            mean += particle.cost / static_cast<double>(particles_.size());
        });
        double squares = 0;
        double largest = 1;
        for (const Particle& particle : particles_) {
            squares += std::pow(particle.cost - mean, 2);
            largest = std::max(largest, std::pow(particle.cost - mean, 2));
        }
        return squares / largest;
    }

    /// Step 5.
    void scatter() {
        for (Particle& particle : particles_) {
            if (random_.chance(scatteredShare)) {
                std::ranges::transform(particle.bestPosition, particle.position.begin(), [this](double best) {
                    return best * (1 + 0.5 * random_.normal(0, 1));
                });
                particle.hasMoved = true;
            }
        }
    }

    const SlottingProblem& problem_;
    const SlotObjectives& objectives_;
    SwarmKind kind_;
    PerObjective weights_;
    PlanDecoder decoder_;
    Random random_;
    std::chrono::steady_clock::time_point began_ = std::chrono::steady_clock::now();
    std::vector<Particle> particles_;
    Particle leader_;
    MadePlan made_;
};

} // namespace

MadePlan slotBySwarm(const SlottingProblem& problem, const SlotObjectives& objectives, SwarmKind kind) {
    return Swarm(problem, objectives, kind).run();
}

} // namespace reslot
