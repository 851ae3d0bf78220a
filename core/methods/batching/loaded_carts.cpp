#include "core/methods/batching/loaded_carts.h"

#include <bit>

namespace reslot {
namespace {

void replaceIn(Group& group, const LoadedCarts::Handful& leaving, const LoadedCarts::Handful& coming) {
    for (const std::size_t parcel : leaving.all()) {
        std::erase(group, parcel);
    }
    group.insert(group.end(), coming.all().begin(), coming.all().end());
}

} // namespace

LoadedCarts::LoadedCarts(const BatchingProblem& problem, const Grouping& start)
    : problem_(problem), carts_(problem.parcels.size() + 1), cartOf_(problem.parcels.size()),
      known_(std::min(std::bit_ceil(64 * carts_.size() * carts_.size()), std::size_t{1} << 18U)) {
    while (signatures_.size() < cartOf_.size()) {
        signatures_.push_back(problem.random.below(std::numeric_limits<std::size_t>::max()));
    }
    for (std::size_t cart = 0; cart < start.size(); ++cart) {
        for (const std::size_t parcel : start[cart]) {
            Handful one;
            add(parcel, one);
            exchange(cart, {}, one);
        }
    }
}

Grouping LoadedCarts::grouping() const {
    Grouping groups;
    for (const Cart& cart : carts_) {
        if (!cart.group.empty()) {
            groups.push_back(cart.group);
        }
    }
    return groups;
}

std::size_t LoadedCarts::anEmptyCart() const {
    return std::ranges::find_if(carts_, [](const Cart& cart) { return cart.group.empty(); }) - carts_.begin();
}

Metres LoadedCarts::lengthAfter(std::size_t cart, const Handful& leaving, const Handful& coming) {
    const std::uint64_t signature = carts_[cart].signature ^ leaving.signature ^ coming.signature;
    KnownLength& known = known_[signature & (known_.size() - 1)];
    if (known.signature != signature) {
        trial_ = carts_[cart].group;
        replaceIn(trial_, leaving, coming);
        known = {signature, problem_.lengthOf(trial_)};
    }
    return known.length;
}

void LoadedCarts::exchange(std::size_t cart, const Handful& leaving, const Handful& coming) {
    const Metres length = lengthAfter(cart, leaving, coming);
    Cart& changed = carts_[cart];
    total_ += length - changed.length;
    changed.length = length;
    overloaded_ -= changed.load.fitsIn(problem_.cart) ? 0 : 1;
    changed.load = changed.load - leaving.load + coming.load;
    overloaded_ += changed.load.fitsIn(problem_.cart) ? 0 : 1;
    changed.signature ^= leaving.signature ^ coming.signature;
    replaceIn(changed.group, leaving, coming);
    for (const std::size_t parcel : coming.all()) {
        cartOf_[parcel] = cart;
    }
}

} // namespace reslot
