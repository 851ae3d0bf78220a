#include "core/methods/in_route/gain/gain_policy.h"

#include "core/methods/in_route/gain/flow_solver.h"
#include "core/methods/in_route/gain/gain_model.h"
#include "core/methods/in_route/gain/genetic_solver.h"
#include "core/model/run_settings.h"

namespace reslot {
namespace {

/// How near the genetic algorithm comes to the exact answer, over the tours that had anything to gain.
class SolverGap {
public:
    void add(double geneticGain, double exactGain) {
        if (exactGain > 0) {
            ++tours_;
            shortfall_ += 1 - geneticGain / exactGain;
            matched_ += geneticGain >= exactGain * (1 - 1e-9) ? 1 : 0;
        }
    }

    std::vector<Figure> figures() const {
        if (tours_ == 0) {
            return {};
        }
        return {{"genetic_gap_pct", "Genetic gain below the exact one", 100 * shortfall_ / tours_, "%"},
                {"genetic_optimal_pct", "Tours on which they are equal", 100.0 * matched_ / tours_, "%"}};
    }

private:
    int tours_ = 0;
    int matched_ = 0;
    double shortfall_ = 0;
};

class GainPolicy final : public InRoutePolicy {
public:
    explicit GainPolicy(const PolicyContext& context) : GainPolicy(context, context.settings) {}

    void observe(OrderLines picked) override { demand_.observe(picked); }
    Direction usualDirection() const override { return Direction::Backward; }
    std::vector<Figure> figures() const override { return gap_.figures(); }

    TourPlan plan(const TourAhead& tour) override {
        const GainModel model(context_, parameters_, demand_, tour);
        MoveChoice choice = solveExactly(model.problem());
        if (!choice.empty() && (useGenetic_ || compare_)) {
            const MoveChoice evolved = solveGenetically(model.problem(), genetic_, random_);
            gap_.add(totalGain(evolved), totalGain(choice));
            if (useGenetic_) {
                choice = evolved;
            }
        }
        TourPlan plan{tour.passings.possible(Direction::Backward), {}};
        for (const ChosenMove& chosen : choice) {
            plan.moves.push_back(model.toMove(chosen));
        }
        return plan;
    }

private:
    GainPolicy(const PolicyContext& context, const Settings& settings)
        : context_(context), parameters_{.popularityWeight = settings.share(setting::popularityWeight),
                                         .minSupport = settings.share(setting::minSupport),
                                         .minConfidence = settings.share(setting::minConfidence),
                                         .popularShare = settings.share(setting::zoneA),
                                         .scaleAsPrinted = settings[setting::scaleAsPrinted]},
          genetic_{.population = settings[setting::population],
                   .generations = settings[setting::generations],
                   .genesPerMove = settings[setting::genesPerMove],
                   .crossoverChance = settings.share(setting::crossoverChance),
                   .mutationChance = settings.share(setting::mutationChance)},
          useGenetic_(settings[setting::solver] == GainSolver::Genetic),
          compare_(settings[setting::compareSolvers]),
          demand_(context.stock.skus().size(), settings[setting::popularityWindow]),
          random_(settings[setting::seed], RandomStream::Policy) {}

    PolicyContext context_;
    GainParameters parameters_;
    GeneticParameters genetic_;
    bool useGenetic_;
    bool compare_;
    RollingDemand demand_;
    Random random_;
    SolverGap gap_;
};

} // namespace

PolicyKind gainKind() {
    using namespace setting;
    return {Policy::Gain,
            {&solver, &popularityWeight, &popularityWindow, &minSupport, &minConfidence, &scaleAsPrinted,
             &compareSolvers, &population, &generations, &genesPerMove, &crossoverChance, &mutationChance},
            makeAs<GainPolicy>};
}

} // namespace reslot
