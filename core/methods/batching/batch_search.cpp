#include "core/methods/batching/batch_search.h"

#include "core/methods/batching/savings.h"

#include <bit>

namespace reslot {
namespace {

class BatchSearch {
public:
    explicit BatchSearch(const BatchingProblem& problem)
        : problem_(problem), random_(problem.random), carts_(problem.parcels.size()), cartOf_(carts_.size()),
          known_(std::min(std::bit_ceil(64 * carts_.size() * carts_.size()), std::size_t{1} << 18U)) {
        for (std::size_t parcel = 0; parcel < carts_.size(); ++parcel) {
            signatures_.push_back(random_.below(std::numeric_limits<std::size_t>::max()));
        }
    }

    Grouping run() {
        Pace pace(problem_.budget, problem_.stop);
        Grouping best = batchBySavings(problem_);
        for (std::size_t cart = 0; cart < best.size(); ++cart) {
            for (const std::size_t parcel : best[cart]) {
                load(parcel, cart);
            }
        }
        Metres shortest = total_;
        const Metres meanTour = total_ / static_cast<double>(best.size());
        while (pace.step()) {
            const Metres before = total_;
            undo_.clear();
            ruin();
            recreate();
            const Metres temperature =
                meanTour * firstTemperature * std::pow(lastTemperature / firstTemperature, pace.fraction());
            if (total_ > before + random_.exponential(temperature)) {
                restore(before);
            } else if (total_ < shortest - lengthTolerance) {
                shortest = total_;
                best = grouping();
            }
        }
        return best;
    }

private:
    /// As shares of a tour's length.
    static constexpr double firstTemperature = 0.03;
    static constexpr double lastTemperature = 0.002;
    static constexpr std::size_t mostCartsRuined = 4;
    static constexpr std::size_t mostTakenFromOne = 4;
    /// Overlooking the best cart now and then keeps the same parcels from always going back the same way.
    static constexpr std::size_t overlooksOneIn = 20;

    struct Cart {
        Group group;
        CartLoad load;
        Metres length = 0;
        /// The parcels' random numbers, XORed: the same for the same set however it came about.
        std::uint64_t signature = 0;
    };
    struct KnownLength {
        std::uint64_t signature = 0;
        Metres length = 0;
    };

    /// The same few batches come up again and again, and routing one costs a hundred times a look-up.
    Metres lengthOf(const Group& group, std::uint64_t signature) {
        KnownLength& known = known_[signature & (known_.size() - 1)];
        if (known.signature != signature) {
            known = {signature, problem_.lengthOf(group)};
        }
        return known.length;
    }

    Cart& change(std::size_t cart, std::size_t parcel) {
        if (std::ranges::find(undo_, cart, &std::pair<std::size_t, Cart>::first) == undo_.end()) {
            undo_.emplace_back(cart, carts_[cart]);
        }
        carts_[cart].signature ^= signatures_[parcel];
        return carts_[cart];
    }

    void measure(Cart& cart) {
        total_ -= cart.length;
        cart.length = lengthOf(cart.group, cart.signature);
        total_ += cart.length;
    }

    void load(std::size_t parcel, std::size_t onto) {
        Cart& cart = change(onto, parcel);
        cart.group.push_back(parcel);
        cart.load = cart.load + problem_.parcels[parcel].load;
        cartOf_[parcel] = onto;
        measure(cart);
    }

    void ruin() {
        taken_.clear();
        for (std::size_t left = 2 + random_.below(mostCartsRuined - 1); left > 0; --left) {
            const std::size_t from = cartOf_[random_.below(cartOf_.size())];
            Group& group = carts_[from].group;
            for (std::size_t count = 1 + random_.below(mostTakenFromOne); count > 0 && !group.empty();
                 --count) {
                const std::size_t parcel = taken_.emplace_back(group[random_.below(group.size())]);
                Cart& cart = change(from, parcel);
                std::erase(cart.group, parcel);
                cart.load = cart.load - problem_.parcels[parcel].load;
            }
            measure(carts_[from]);
        }
    }

    void recreate() {
        random_.shuffle(taken_);
        if (random_.chance(0.5)) { // Large parcels are the hard ones to fit.
            std::ranges::stable_sort(taken_, std::greater(), [this](std::size_t parcel) {
                return problem_.parcels[parcel].load.units;
            });
        }
        for (const std::size_t parcel : taken_) {
            load(parcel, cheapestCartFor(parcel));
        }
    }

    std::size_t cheapestCartFor(std::size_t parcel) {
        // There are as many carts as parcels, so while one is out a cart is empty.
        std::size_t best =
            std::ranges::find(carts_, 0, [](const Cart& cart) { return cart.load.orders; }) - carts_.begin();
        Metres least = std::numeric_limits<Metres>::max();
        const CartLoad room = problem_.cart - problem_.parcels[parcel].load;
        for (std::size_t number = 0; number < carts_.size(); ++number) {
            Cart& cart = carts_[number];
            if (cart.group.empty() || !cart.load.fitsIn(room)) {
                continue;
            }
            cart.group.push_back(parcel);
            const Metres added = lengthOf(cart.group, cart.signature ^ signatures_[parcel]) - cart.length;
            cart.group.pop_back();
            if (added < least && random_.below(overlooksOneIn) != 0) {
                least = added;
                best = number;
            }
        }
        return best;
    }

    void restore(Metres total) {
        for (auto& [number, cart] : undo_) {
            for (const std::size_t parcel : cart.group) {
                cartOf_[parcel] = number;
            }
            carts_[number] = std::move(cart);
        }
        total_ = total;
    }

    Grouping grouping() const {
        Grouping groups;
        for (const Cart& cart : carts_) {
            if (!cart.group.empty()) {
                groups.push_back(cart.group);
            }
        }
        return groups;
    }

    const BatchingProblem& problem_;
    Random& random_;
    std::vector<Cart> carts_;
    std::vector<std::size_t> cartOf_;
    std::vector<std::uint64_t> signatures_;
    std::vector<KnownLength> known_;
    Metres total_ = 0;
    Group taken_;
    std::vector<std::pair<std::size_t, Cart>> undo_;
};

} // namespace

Grouping batchBySearch(const BatchingProblem& problem) {
    return problem.parcels.size() < 3 ? batchBySavings(problem) : BatchSearch(problem).run();
}

} // namespace reslot
