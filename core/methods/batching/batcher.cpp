#include "core/methods/batching/batcher.h"

#include "core/base/errors.h"
#include "core/base/words.h"

#include <numeric>
#include <utility>

namespace reslot {
namespace {

std::int64_t limitOf(int setting) {
    return setting > 0 ? setting : std::numeric_limits<std::int64_t>::max() / 2;
}

/// Fowler, Noll and Vo's hash, since the standard one differs between libraries.
std::uint64_t seedOf(std::string_view orderCode) {
    std::uint64_t hash = 0xcbf29ce484222325;
    for (const char byte : orderCode) {
        hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001b3;
    }
    return hash;
}

std::int64_t unitsOf(OrderLines lines) {
    std::int64_t units = 0;
    for (const OrderLine& line : lines) {
        units += line.units;
    }
    return units;
}

} // namespace

Batcher::Batcher(const Orders& orders, OrderRange all, const BatchingTerms& terms, Router& router,
                 const std::function<std::unique_ptr<Router>()>& anotherRouter)
    : orders_(orders), all_(all), terms_(terms), quickRouter_(router.quickTwin()),
      router_(quickRouter_ ? *quickRouter_ : router), cart_{limitOf(terms.cartUnits),
                                                            limitOf(terms.cartOrders)},
      isTrivial_(terms.rule == Batching::Single && terms.cartUnits == 0) {
    // By a count of steps the result must be the same on any machine.
    while (anotherRouter && terms.isSearchedByTheClock() && spareRouters_.size() + 1 < terms.threads) {
        spareRouters_.push_back(forSearching(anotherRouter()));
    }
}

void Batcher::takeAlone(std::size_t order, Batch& batch) const {
    batch.orders.assign(1, order);
    batch.lines.assign(orders_.lines(order).begin(), orders_.lines(order).end());
    batch.picks = std::ssize(batch.lines);
    batch.seed = seedOf(orders_.code(order));
}

const std::vector<Batch>& Batcher::batch(OrderRange wave, const HomeOf& homeOf, const std::stop_token& stop) {
    wave_.resize(wave.size());
    std::iota(wave_.begin(), wave_.end(), wave.first);
    return batch(wave_, homeOf, stop);
}

const std::vector<Batch>& Batcher::batch(std::span<const std::size_t> wave, const HomeOf& homeOf,
                                         const std::stop_token& stop) {
    if (isTrivial_) {
        batches_.resize(wave.size());
        for (std::size_t place = 0; place < wave.size(); ++place) {
            takeAlone(wave[place], batches_[place]);
        }
        return batches_;
    }
    parcels_.clear();
    contents_.clear();
    batches_.clear();
    for (const std::size_t order : wave) {
        addOrder(order, homeOf);
    }
    // A stream for each wave, so that two runs with the same slots get the same batches, whatever
    // orders came before.
    Random random(terms_.seed, RandomStream::Batches, wave.empty() ? 0 : wave.front() - all_.first);
    // A step tries a hundred exchanges, so each order is in some thousand of them.
    constexpr std::int64_t usualStepsPerOrder = 10;
    const Budget usual{0, usualStepsPerOrder * static_cast<std::int64_t>(all_.size())};
    const Budget budget = (terms_.limits.seconds > 0 || terms_.limits.steps > 0 ? terms_.limits : usual)
                              .share(static_cast<double>(wave.size()) / static_cast<double>(all_.size()));
    for (Group& group :
         batchingRule(terms_.rule)({parcels_, cart_, router_, random, budget, stop, spareRouters_})) {
        std::ranges::sort(group);
        Batch& batch = batches_.emplace_back();
        for (const std::size_t parcel : group) {
            batch.orders.push_back(contents_[parcel].orders.front());
            batch.lines.insert(batch.lines.end(), contents_[parcel].lines.begin(),
                               contents_[parcel].lines.end());
            batch.picks += contents_[parcel].picks;
            if (group.size() > 1) {
                batch.lineEnds.push_back(static_cast<std::uint32_t>(batch.lines.size()));
            }
        }
    }
    std::ranges::stable_sort(batches_, {}, [](const Batch& batch) { return batch.orders.front(); });
    std::ranges::for_each(batches_,
                          [this](Batch& batch) { batch.seed = seedOf(orders_.code(batch.orders.front())); });
    return batches_;
}

void Batcher::addOrder(std::size_t order, const HomeOf& homeOf) {
    const OrderLines lines = orders_.lines(order);
    Batch rest{{order}, {lines.begin(), lines.end()}, std::ssize(lines)};
    if (unitsOf(lines) > cart_.units) {
        rest = takeFullCarts(std::move(rest), homeOf);
    }
    Parcel& parcel = parcels_.emplace_back(Parcel{{unitsOf(rest.lines), 1}, {}});
    for (const OrderLine& line : rest.lines) {
        if (const SlotId home = homeOf(line.sku); home != noSlot) {
            parcel.spots.push_back(router_.floor().spotOf(home));
        }
    }
    contents_.push_back(std::move(rest));
}

/// Fills carts lane by lane from the far end of the floor, and returns the rest, which then lies near the
/// depot.
Batch Batcher::takeFullCarts(Batch whole, const HomeOf& homeOf) {
    const Floor& floor = router_.floor();
    std::ranges::stable_sort(whole.lines, std::greater(), [&](const OrderLine& line) {
        const SlotId home = homeOf(line.sku);
        return std::pair(home == noSlot ? 0 : floor.distanceFromDepot(floor.laneOf(home)), home);
    });
    Batch cart{whole.orders, {}, 0};
    std::int64_t room = cart_.units;
    for (const OrderLine& line : whole.lines) {
        for (Units left = line.units; left > 0;) {
            if (room == 0) {
                batches_.push_back(std::exchange(cart, {whole.orders, {}, 0}));
                room = cart_.units;
            }
            const auto units = static_cast<Units>(std::min<std::int64_t>(left, room));
            cart.lines.push_back({line.sku, units});
            cart.picks += left == line.units ? 1 : 0;
            left -= units;
            room -= units;
        }
    }
    return cart;
}

void checkCart(const Orders& orders, const Settings& settings) {
    constexpr std::size_t mostFullCarts = 2'000'000;
    const auto units = static_cast<std::size_t>(settings[setting::cartUnits]);
    std::size_t fullCarts = 0;
    for (std::size_t order = 0; units > 0 && order < orders.size(); ++order) {
        fullCarts += (unitsOf(orders.lines(order)) - 1) / units;
    }
    if (fullCarts > mostFullCarts) {
        throw InputError(
            say("With %1 per cart, splitting the large orders would take %2 more tours; the limit is %3.",
                counted(units, "unit"), fullCarts, mostFullCarts));
    }
}

} // namespace reslot
