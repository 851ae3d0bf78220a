#pragma once

#include "core/methods/routing/passings.h"
#include "core/model/rules/rules.h"
#include "core/model/stock/stock.h"

namespace reslot {

/// The room along one tour's route, less what the tour has already promised away.
class Vacancies {
public:
    struct Vacancy {
        SlotId slot{};
        Metres depth = 0;
        /// Walking forwards.
        Passing passing;
        int places = 0;
        /// What is free when the slot's SKUs are topped up. A load squeezed into more than that would make
        /// the next delivery overflow.
        Units units = 0;
        /// What a waiting SKU would save here, if one counts on the last of this room.
        Metres claim = 0;

        bool takes(const Holding& load) const { return places > 0 && units >= load.fullSize(); }
        void fillWith(const Holding& load) {
            --places;
            units -= load.fullSize();
        }
    };

    Vacancies(const Stock& stock, const Rules& rules, const Passings& passings);

    /// From the lane's entrance inwards. None if the route does not enter it.
    std::span<Vacancy> in(LaneId lane);
    bool takes(const Vacancy& vacancy, const Holding& load) const {
        return vacancy.takes(load) && rules_.allow(load.sku, vacancy.slot, stock_.skusIn(vacancy.slot));
    }
    void promise(SlotId slot, const Holding& load);

private:
    const Stock& stock_;
    const Rules& rules_;
    const Passings& passings_;
    /// Filled in as they are asked for.
    IdVector<LaneId, std::optional<std::vector<Vacancy>>> byLane_;
};

} // namespace reslot
