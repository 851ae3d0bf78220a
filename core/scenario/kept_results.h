#pragma once

#include "core/base/errors.h"
#include "core/scenario/dependencies.h"
#include "core/scenario/setup.h"

#include <deque>
#include <mutex>

namespace reslot {

/// The latest results of some slow work. One is used again for as long as its key, the scenario's data and
/// the settings that it has read are the same. Any thread may ask.
template <class Key, class Result>
class KeptResults {
public:
    explicit KeptResults(std::size_t most) : most_(most) {}

    /// Null if there is none.
    std::shared_ptr<const Result> known(const Key& key, const Scenario& scenario) const {
        const std::scoped_lock lock(mutex_);
        const auto found = std::ranges::find_if(
            kept_, [&](const Kept& one) { return one.key == key && one.dependencies.areSameIn(scenario); });
        if (found == kept_.end()) {
            return nullptr;
        }
        scenario.settings.countAsRead(found->dependencies.settings);
        return found->result;
    }

    /// Whatever the settings. Null if there is none.
    std::shared_ptr<const Result> latestForDataOf(const Scenario& scenario) const {
        const std::scoped_lock lock(mutex_);
        return !kept_.empty() && kept_.front().dependencies.scenario.hasDataOf(scenario)
                   ? kept_.front().result
                   : nullptr;
    }

    /// `make` gets a copy of the setup, which keeps a record of what is read from it.
    template <class Make>
    std::shared_ptr<const Result> resultFor(const Key& key, const Setup& setup, const std::stop_token& stop,
                                            const Make& make) {
        if (std::shared_ptr<const Result> result = known(key, setup.scenario)) {
            return result;
        }
        const RecordedScenario recorded(setup.scenario);
        recorded.scenario().settings.countAsRead(setup.dependsOn);
        const auto copy = std::make_shared<Setup>(setup);
        copy->scenario = recorded.scenario();
        auto result = std::make_shared<const Result>(make(std::shared_ptr<const Setup>(copy)));
        throwIfCancelled(stop); // A search that is stopped gives what it has.

        keep(key, recorded.dependenciesSoFar(), result);
        return result;
    }

    void keep(const Key& key, const Dependencies& dependencies, const std::shared_ptr<const Result>& result) {
        const std::scoped_lock lock(mutex_);
        std::erase_if(kept_, [&](const Kept& one) {
            return !one.dependencies.scenario.hasDataOf(dependencies.scenario);
        });
        kept_.push_front({key, dependencies, result});
        if (kept_.size() > most_) {
            kept_.pop_back();
        }
    }

private:
    struct Kept {
        Key key;
        Dependencies dependencies;
        std::shared_ptr<const Result> result;
    };
    std::size_t most_;
    mutable std::mutex mutex_;
    std::deque<Kept> kept_;
};

} // namespace reslot
