#include "core/methods/batching/batch_search.h"

#include "core/base/jobs/parallel.h"
#include "core/methods/batching/loaded_carts.h"
#include "core/methods/batching/savings.h"

#include <cmath>

namespace reslot {
namespace {

/// Small random numbers, by Lehmer's quick generator. The usual one would take a sixth of the search's time.
class Dice {
public:
    explicit Dice(Random& random) : state_(random.below(std::numeric_limits<std::size_t>::max()) | 1U) {}

    std::size_t below(std::size_t count) {
        state_ *= 0xd1342543de82ef95;
        return ((state_ >> 32U) * count) >> 32U;
    }
    bool oneIn(std::size_t count) { return below(count) == 0; }

private:
    std::uint64_t state_;
};

class BatchSearch {
public:
    BatchSearch(const BatchingProblem& problem, Grouping start)
        : problem_(problem), pace_(problem.budget, problem.stop), best_(std::move(start)),
          carts_(problem, best_), shortest_(carts_.totalLength()),
          meanTour_(shortest_ / static_cast<double>(best_.size())), dice_(problem.random) {}

    std::pair<Metres, Grouping> run() {
        // As shares of the walking for one parcel.
        constexpr double firstTemperature = 0.06;
        constexpr double lastTemperature = 0.012;
        const Metres perParcel = shortest_ / static_cast<double>(problem_.parcels.size());
        constexpr int triesPerStep = 100;
        while (pace_.step()) {
            const Metres temperature =
                perParcel * firstTemperature * std::pow(lastTemperature / firstTemperature, pace_.fraction());
            const Metres worseningAllowed = problem_.random.exponential(temperature);
            bool hasFitted = false;
            for (int tries = 0; tries < triesPerStep; ++tries) {
                tryAnExchange(worseningAllowed);
                hasFitted = hasFitted || carts_.allFit();
                if (carts_.allFit() && carts_.totalLength() < shortest_ - lengthTolerance) {
                    shortest_ = carts_.totalLength();
                    best_ = carts_.grouping();
                }
            }
            steerOverloadPrice(hasFitted);
        }
        return {shortest_, best_};
    }

private:
    using Handful = LoadedCarts::Handful;

    /// So that all carts fit in about one step of five. In long strides at first, to find the price's size.
    void steerOverloadPrice(bool hasFitted) {
        constexpr double longestStride = 0.05;
        constexpr double shortestStride = 0.002;
        constexpr double stepsToHalveTheStride = 50;
        constexpr double stepsOverloadedPerStepFitted = 4;
        constexpr double lowestPrice = 0.1;
        constexpr double highestPrice = 1000;
        const double stride = std::max(
            shortestStride, longestStride / (1 + static_cast<double>(pace_.steps()) / stepsToHalveTheStride));
        overloadPrice_ =
            std::clamp(overloadPrice_ * (hasFitted ? 1 - stepsOverloadedPerStepFitted * stride : 1 + stride),
                       lowestPrice, highestPrice);
    }

    /// The parcel, and now and then another from its cart.
    Handful handfulWith(std::size_t parcel) {
        Handful handful;
        carts_.add(parcel, handful);
        if (dice_.oneIn(4)) {
            const Group& group = carts_.groupOf(carts_.cartOf(parcel));
            if (const std::size_t other = group[dice_.below(group.size())]; other != parcel) {
                carts_.add(other, handful);
            }
        }
        return handful;
    }

    void tryAnExchange(Metres worseningAllowed) {
        const std::size_t parcel = dice_.below(problem_.parcels.size());
        const std::size_t partner = dice_.below(problem_.parcels.size());
        const std::size_t here = carts_.cartOf(parcel);
        const bool opensACart = carts_.cartOf(partner) == here;
        const std::size_t there = opensACart ? carts_.anEmptyCart() : carts_.cartOf(partner);
        const Handful going = handfulWith(parcel);
        const Handful coming = opensACart || dice_.oneIn(10) ? Handful() : handfulWith(partner);
        const double moreOverload =
            carts_.addedOverload(here, going, coming) + carts_.addedOverload(there, coming, going);
        const Metres allowed = carts_.lengthOf(here) + carts_.lengthOf(there) + worseningAllowed -
                               meanTour_ * overloadPrice_ * moreOverload;
        // More parcels hardly ever shorten a tour, and the carts without them are mostly known already. So
        // most tries end before anything is routed.
        const Metres thereAtLeast = carts_.lengthAfter(there, coming, {});
        if (carts_.lengthAfter(here, going, {}) + thereAtLeast > allowed) {
            return;
        }
        const Metres ofHere = carts_.lengthAfter(here, going, coming);
        if (ofHere + thereAtLeast <= allowed &&
            ofHere + carts_.lengthAfter(there, coming, going) <= allowed) {
            carts_.exchange(here, going, coming);
            carts_.exchange(there, coming, going);
        }
    }

    const BatchingProblem& problem_;

    Pace pace_;
    Grouping best_;
    LoadedCarts carts_;
    Metres shortest_;
    Metres meanTour_;
    Dice dice_;
    /// In mean tours, for a whole cartload too much.
    double overloadPrice_ = 2;
};

} // namespace

Grouping batchBySearch(const BatchingProblem& problem) {
    const auto began = std::chrono::steady_clock::now();
    Grouping start = batchBySavings(problem);
    if (problem.parcels.size() < 3) {
        return start;
    }
    const Budget left{timeLeftOf(problem.budget.seconds, began), problem.budget.steps};
    std::vector<std::pair<Metres, Grouping>> chains(1 + problem.spareRouters.size());
    std::vector<Random> randoms;
    while (randoms.size() < chains.size()) {
        randoms.emplace_back(static_cast<int>(problem.random.below(std::numeric_limits<int>::max())),
                             RandomStream::Batches);
    }
    forEachInParallel(chains.size(), chains.size(), [&](std::size_t chain) {
        const BatchingProblem own{
            problem.parcels, problem.cart, chain == 0 ? problem.router : *problem.spareRouters[chain - 1],
            randoms[chain],  left,         problem.stop};
        chains[chain] = BatchSearch(own, start).run();
    });
    return std::ranges::min_element(chains, {}, &std::pair<Metres, Grouping>::first)->second;
}

} // namespace reslot
