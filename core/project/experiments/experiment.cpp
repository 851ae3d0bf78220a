#include "core/project/experiments/experiment.h"

#include "core/base/errors.h"
#include "core/base/jobs/parallel.h"
#include "core/base/jobs/thread_setting.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/model/run_settings.h"
#include "core/scenario/proposal.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <mutex>

namespace reslot {

namespace {

/// A choice may be typed as the window names it.
std::string_view keyFor(const Setting& setting, std::string_view typed) {
    for (const Choice& choice : setting.choices) {
        if (lowerCase(choice.label) == lowerCase(typed) || translate(choice.label) == typed) {
            return choice.key;
        }
    }
    return typed;
}

constexpr std::size_t mostLevels = 100;

double numberIn(const SettingValue& value) {
    return std::holds_alternative<int>(value) ? std::get<int>(value) : std::get<double>(value);
}

/// "1..3" is 1, 2 and 3, and "10..50:20" is 10, 30 and 50. Anything else is one level.
std::vector<SettingValue> levelsIn(std::string_view typed, const Setting& setting) {
    const std::size_t dots = typed.find("..");
    const bool isNumber =
        std::holds_alternative<int>(setting.initial) || std::holds_alternative<double>(setting.initial);
    if (!isNumber || dots == std::string_view::npos) {
        return {setting.parse(keyFor(setting, typed))};
    }
    const std::size_t colon = std::min(typed.find(':', dots), typed.size());
    const double first = numberIn(setting.parse(trimmed(typed.substr(0, dots))));
    const double last = numberIn(setting.parse(trimmed(typed.substr(dots + 2, colon - dots - 2))));
    double step = 1;
    const std::string_view stepText = colon < typed.size() ? trimmed(typed.substr(colon + 1)) : "1";
    const auto [end, fault] = std::from_chars(stepText.data(), stepText.data() + stepText.size(), step);
    if (fault != std::errc() || end != stepText.data() + stepText.size() || !std::isfinite(step) ||
        step <= 0 || last < first) {
        throw InputError(say("%1 is no range for %2. Write it as 1..9, or with a step as 10..50:10.",
                             inQuotes(typed), setting.fullName()));
    }
    constexpr double digitsKept = 1e9; // So that 0.1..0.3:0.1 ends on 0.3.
    std::vector<SettingValue> levels;
    while (levels.size() <= mostLevels) {
        const double level =
            std::round((first + static_cast<double>(levels.size()) * step) * digitsKept) / digitsKept;
        if (level > last) {
            break;
        }
        levels.push_back(setting.parse(toText(SettingValue(level))));
    }
    return levels;
}

} // namespace

Factor Factor::parse(const Setting& setting, std::string_view levels) {
    const char separator = levels.find(';') != std::string_view::npos ? ';' : ',';
    Factor factor{&setting, {}};
    while (!levels.empty() && factor.levels.size() <= mostLevels) {
        const std::string_view typed = levels.substr(0, levels.find(separator));
        levels.remove_prefix(std::min(typed.size() + 1, levels.size()));
        if (trimmed(typed).empty()) {
            continue;
        }
        for (const SettingValue& value : levelsIn(trimmed(typed), setting)) {
            if (const std::string level = toText(value); std::ranges::count(factor.levels, level) == 0) {
                factor.levels.push_back(level);
            }
        }
    }
    if (factor.levels.size() < 2 || factor.levels.size() > mostLevels) {
        throw InputError(say("%1 needs 2 to %2 different levels, with commas between them.",
                             setting.fullName(), mostLevels));
    }
    return factor;
}

Factor Factor::around(const Setting& setting, const Settings& now) {
    Factor factor{&setting, {}};
    const SettingValue value = now.value(setting);
    if (setting.isChoice()) {
        std::ranges::transform(setting.choices, std::back_inserter(factor.levels),
                               [](const Choice& choice) { return std::string(choice.key); });
    } else if (std::holds_alternative<bool>(value)) {
        factor.levels = {toText(false), toText(true)};
    } else if (!setting.isText()) {
        const bool isCount = std::holds_alternative<int>(value);
        const double current = numberIn(value);
        const double usual = current > 0 ? current : std::max(setting.sliderEnd / 4, 2.0);
        for (const double times : {current > 0 ? 0.25 : 0.0, 0.5, 1.0, 2.0}) {
            const double level = std::clamp(times * usual, setting.least, setting.most);
            factor.levels.push_back(
                toText(isCount ? SettingValue(static_cast<int>(std::lround(level))) : SettingValue(level)));
        }
        factor.levels.erase(std::unique(factor.levels.begin(), factor.levels.end()), factor.levels.end());
    }
    return factor;
}

std::string Factor::text() const {
    const bool hasCommas = std::ranges::any_of(
        levels, [](const std::string& level) { return level.find(',') != std::string::npos; });
    std::string all;
    for (const std::string& level : levels) {
        all += all.empty() ? level : (hasCommas ? "; " : ", ") + level;
    }
    return all;
}

std::string Factor::labelOf(std::size_t level) const {
    return setting->isChoice() ? setting->labelOfKey(levels[level]) : levels[level];
}

void Experiment::check() const {
    if (factors.empty() || factors.size() > mostFactors) {
        throw InputError(say("An experiment varies 1 to %1 settings.", mostFactors));
    }
    for (const Factor& factor : factors) {
        if (std::ranges::count(factors, factor.setting, &Factor::setting) > 1) {
            throw InputError(say("%1 is varied twice.", factor.setting->fullName()));
        }
    }
    if (runCount() > mostRuns) {
        throw InputError(say("That would be %1 runs, and the limit is %2.", runCount(), mostRuns));
    }
}

std::size_t Experiment::cellCount() const {
    std::size_t cells = 1;
    std::ranges::for_each(factors, [&](const Factor& factor) { cells *= factor.levels.size(); });
    return cells;
}

std::size_t Experiment::levelOf(std::size_t run, std::size_t factor) const {
    for (std::size_t later = factors.size() - 1; later > factor; --later) {
        run /= factors[later].levels.size();
    }
    return run % factors[factor].levels.size();
}

Scenario Experiment::scenarioOf(std::size_t run) const {
    Settings changes;
    for (std::size_t factor = 0; factor < factors.size(); ++factor) {
        changes.set(*factors[factor].setting,
                    factors[factor].setting->parse(factors[factor].levels[levelOf(run, factor)]));
    }
    changes.set(setting::seed, static_cast<int>((base.settings[setting::seed] + replicationOf(run)) %
                                                static_cast<std::size_t>(setting::seed.most + 1)));
    return withSettings(base, changes);
}

std::string Experiment::describe(std::size_t run) const {
    std::string words;
    for (std::size_t factor = 0; factor < factors.size(); ++factor) {
        words +=
            message(factors[factor].setting->key, " ", factors[factor].levels[levelOf(run, factor)], ", ");
    }
    return say("%1replication %2", words, replicationOf(run) + 1);
}

bool Experiment::hasDesignOf(const Experiment& other) const {
    // What the factors override makes no difference.
    return kind == other.kind && factors == other.factors && replications == other.replications &&
           std::ranges::all_of(kind->uses,
                               [&](Use use) { return areAlikeFor(use, scenarioOf(0), other.scenarioOf(0)); });
}

void runExperiment(const Experiment& experiment, Shard shard, std::size_t threads, const OnRun& onRun,
                   const std::stop_token& stop) {
    std::vector<std::size_t> runs;
    for (std::size_t run = shard.index; run < experiment.runCount(); run += shard.count) {
        if (!experiment.results.contains(run)) {
            runs.push_back(run);
        }
    }
    std::mutex mutex;
    forEachInParallel(runs.size(), threads, [&](std::size_t index) {
        throwIfCancelled(stop);
        try {
            Scenario scenario = experiment.scenarioOf(runs[index]);
            scenario.settings.set(setting::threads, 1); // The runs already keep the cores busy.
            const std::vector<double> values = experiment.kind->run(scenario, stop);
            throwIfCancelled(stop);
            const std::scoped_lock lock(mutex);
            onRun(runs[index], values);
        } catch (const InputError& error) {
            throw InputError(say("With %1: %2", experiment.describe(runs[index]), error.what()));
        }
    });
}

} // namespace reslot
