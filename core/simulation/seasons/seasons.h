#pragma once

#include "core/simulation/seasons/rail_year.h"
#include "core/simulation/seasons/slot_year.h"

#include <functional>
#include <stop_token>

namespace reslot {

bool isOnRails(const Scenario& scenario);

/// A scenario's year under one way of reshuffling after another. Threads may share it.
class Seasons {
public:
    struct Trial {
        SeasonPolicy policy;
        /// 0 for a policy that has none.
        int period = 0;
    };

    explicit Seasons(const Scenario& scenario, const std::stop_token& stop = {});

    const Settings& settings() const { return settings_; }
    /// One of these two is null.
    const RailYear* rails() const { return rails_.get(); }
    const SlotYear* slots() const { return slots_.get(); }

    /// Whether the orders cover too few days to say how often to reshuffle.
    bool isTooShort() const { return slots_ && slots_->days().dayCount() < 56; }

    /// Each policy with the chosen period. The first two are the left and the right floor's.
    std::vector<Trial> comparison() const;
    /// The policies among those that reshuffle, with the other periods worth trying.
    std::vector<Trial> sweep() const;
    std::string labelOf(SeasonPolicy policy) const;

    SeasonRun run(const Trial& trial, SeasonDetail detail = SeasonDetail::Totals,
                  const std::stop_token& stop = {}) const;
    /// On every core. `onRun` gets each with its place among the trials, from any thread but one at a time.
    void runAll(std::span<const Trial> trials, SeasonDetail detail,
                const std::function<void(std::size_t, SeasonRun)>& onRun,
                const std::stop_token& stop = {}) const;
    /// In sentences: what the runs knew, whether the warehouse was full, and what the orders cannot tell.
    std::vector<std::string> remarksOn(std::span<const SeasonRun> runs) const;

private:
    Settings settings_;
    std::unique_ptr<const RailYear> rails_;
    std::unique_ptr<const SlotYear> slots_;
};

} // namespace reslot
