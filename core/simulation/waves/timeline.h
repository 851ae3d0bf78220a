#pragma once

#include "core/evaluation/picker.h"

namespace reslot {

/// Time that a picker spends standing at a rack.
struct Handling {
    enum class Kind : std::uint8_t { Pick, Lift, Put };

    Kind kind = Kind::Pick;
    SkuId sku{};
    SlotId slot{};
    Units units = 0;
    /// A pick that found too little.
    bool isShort = false;
    std::size_t tour = 0;
    /// Metres into the tour.
    Metres walked = 0;
    Seconds start = 0;
    Seconds end = 0;

    /// 0 until it starts, 1 once it is over.
    double progressAt(Seconds time) const {
        return time >= end ? 1 : std::max<Seconds>(time - start, 0.0) / std::max<Seconds>(end - start, 1e-9);
    }
};

/// One picker's wave, second by second. It takes as long as Labour says that the picker's work does.
class Timeline {
public:
    struct Place {
        std::size_t tour = 0;
        Metres walked = 0;
    };

    Timeline() = default;
    Timeline(const Floor& floor, const Labour& labour, std::span<const Tour> tours);

    Seconds duration() const { return tourEnds_.empty() ? 0 : tourEnds_.back(); }
    /// In the order in which they happen.
    std::span<const Handling> handlings() const { return handlings_; }
    std::size_t handlingsDoneAt(Seconds time) const;
    Place placeAt(Seconds time) const;

    /// What stands in the slots at that time, given the stock at the end. A SKU on the cart stands nowhere.
    std::vector<Holding> holdingsAt(Seconds time, const Stock& atEnd) const;

private:
    void addTour(const Floor& floor, const Labour& labour, const Tour& tour);

    MetresPerSecond speed_ = 1;
    std::vector<Handling> handlings_;
    std::vector<Seconds> tourEnds_;
    std::vector<Metres> tourLengths_;
};

} // namespace reslot
