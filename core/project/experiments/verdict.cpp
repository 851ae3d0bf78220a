#include "core/project/experiments/verdict.h"

#include "core/base/words.h"
#include "core/project/experiments/effects.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace reslot {

namespace {

/// The terms that stand out from chance, the largest first. With many terms one would soon do so by luck, so
/// Holm's rule keeps that risk to one in twenty for all of them together.
std::vector<AnovaRow> termsThatCount(std::vector<AnovaRow> rows) {
    const double total = std::accumulate(rows.begin(), rows.end(), 0.0, [](double sum, const AnovaRow& row) {
        return sum + row.sumOfSquares;
    });
    std::erase_if(rows, [](const AnovaRow& row) { return row.factors.empty(); });
    // Where nothing is random there is no p, and all but rounding counts.
    const auto chanceOf = [total](const AnovaRow& row) {
        return row.p.value_or(row.sumOfSquares > 1e-12 * total ? 0 : 1);
    };
    std::ranges::stable_sort(rows, {}, chanceOf);
    std::size_t passed = 0;
    while (passed < rows.size() &&
           chanceOf(rows[passed]) <= 0.05 / static_cast<double>(rows.size() - passed)) {
        ++passed;
    }
    rows.resize(passed);
    std::ranges::stable_sort(rows, std::greater(), &AnovaRow::sumOfSquares);
    return rows;
}

std::string listed(std::span<const std::string> parts) {
    std::string text = parts.front();
    for (std::size_t part = 1; part < parts.size(); ++part) {
        text =
            part + 1 < parts.size() ? message(text, ", ", parts[part]) : say("%1 and %2", text, parts[part]);
    }
    return text;
}

class Verdict {
public:
    Verdict(const Experiment& experiment, std::size_t measure)
        : experiment_(experiment), measure_(measure), terms_(termsThatCount(anovaOf(experiment, measure))) {}

    std::string text() {
        addLargestMainEffect();
        addInteractions();
        for (std::size_t factor = 0; factor < experiment_.factors.size(); ++factor) {
            addCaveatOn(factor);
        }
        if (!terms_.empty()) {
            addBest();
        }
        if (experiment_.results.size() < 2 * experiment_.cellCount()) {
            add(terms_.empty() ? say("One replication is too few to be sure.")
                               : say("With one replication, that may be chance."));
        }
        return text_;
    }

private:
    void add(const std::string& sentence) { text_ += message(text_.empty() ? "" : " ", sentence); }

    const Measure& figure() const { return experiment_.kind->measures[measure_]; }
    std::string nameOf(std::size_t factor) const {
        return translate(experiment_.factors[factor].setting->label);
    }
    std::string withUnit(double value, int decimals) const {
        return message(fixed(value, decimals), figure().unit.empty() ? "" : " ", translate(figure().unit));
    }

    bool actsAlone(std::size_t factor) const {
        return std::ranges::count(terms_, std::vector{factor}, &AnovaRow::factors) > 0;
    }

    /// Whether an interaction accounts for more than any setting by itself.
    bool isLedByInteraction() const {
        return std::ranges::none_of(terms_, [this](const AnovaRow& term) {
            return term.factors.size() == 1 && term.sumOfSquares >= (1 - 1e-9) * terms_.front().sumOfSquares;
        });
    }

    void addLargestMainEffect() {
        std::string sentence;
        double widest = 0;
        for (std::size_t factor = 0; factor < experiment_.factors.size() && !isLedByInteraction(); ++factor) {
            const std::vector<Effect> effects = effectsOf(experiment_, measure_, std::array{factor});
            const auto [low, high] =
                std::ranges::minmax_element(effects, {}, [](const Effect& one) { return one.estimate.mean; });
            const double span = high->estimate.mean - low->estimate.mean;
            if (actsAlone(factor) && span > widest) {
                widest = span;
                const auto at = [&](auto effect) {
                    return say("%1 at %2", withUnit(effect->estimate.mean, span < 1 ? 2 : 1),
                               experiment_.factors[factor].labelOf(effect - effects.begin()));
                };
                sentence = say("%1 matters most: %2 goes from %3 to %4.", nameOf(factor),
                               inQuotes(translate(figure().label)), at(low), at(high));
            }
        }
        text_ = sentence;
    }

    /// A small one is named only if a setting would otherwise go unmentioned.
    void addInteractions() {
        constexpr double leastShare = 0.05;
        constexpr int mostNamed = 3;
        int named = 0;
        for (const AnovaRow& term : terms_) {
            const bool isLarge = term.sumOfSquares >= leastShare * terms_.front().sumOfSquares;
            if (term.factors.size() < 2 || named == mostNamed ||
                (!isLarge && std::ranges::all_of(term.factors,
                                                 [this](std::size_t factor) { return actsAlone(factor); }))) {
                continue;
            }
            std::vector<std::string> names;
            std::ranges::transform(term.factors, std::back_inserter(names),
                                   [this](std::size_t factor) { return nameOf(factor); });
            add(named++ == 0 && isLedByInteraction()
                    ? say("What matters most is how %1 are combined: the effect of one depends on the level "
                          "of another.",
                          listed(names))
                    : say("%1 act together: the effect of one depends on the level of another.",
                          listed(names)));
        }
    }

    void addCaveatOn(std::size_t factor) {
        if (std::ranges::none_of(terms_, [factor](const AnovaRow& term) {
                return std::ranges::count(term.factors, factor) > 0;
            })) {
            return add(say("%1 makes no difference that can be told from chance.", nameOf(factor)));
        }
        const std::vector<Effect> effects = effectsOf(experiment_, measure_, std::array{factor});
        if (std::accumulate(effects.begin(), effects.end(), std::size_t{0},
                            [](std::size_t runs, const Effect& one) { return runs + one.runs; }) <
            experiment_.results.size()) {
            add(say("%1 is averaged only over the runs in which it has an effect.", nameOf(factor)));
        }
    }

    void addBest() {
        const std::optional<BestCombination> best = bestCombinationOf(experiment_, measure_);
        if (!best) {
            return;
        }
        std::vector<std::string> levels;
        levels.reserve(experiment_.factors.size());
        for (std::size_t factor = 0; factor < experiment_.factors.size(); ++factor) {
            levels.push_back(
                say("%1 at %2", nameOf(factor),
                    experiment_.factors[factor].labelOf(experiment_.levelOf(best->run, factor))));
        }
        add(say("The best is %1, with %2.", listed(levels),
                withUnit(best->mean, std::abs(best->mean) < 10 ? 2 : 1)));
        if (best->asGood > 0) {
            add(say("%1 of the other %2 may be as good.", best->asGood, experiment_.cellCount() - 1));
        }
    }

    const Experiment& experiment_;
    std::size_t measure_;
    std::vector<AnovaRow> terms_;
    std::string text_;
};

} // namespace

std::optional<BestCombination> bestCombinationOf(const Experiment& experiment, std::size_t measure) {
    const Better better = experiment.kind->measures[measure].better;
    if (better == Better::Neither || anovaOf(experiment, measure).empty()) {
        return std::nullopt;
    }
    // Only whole replications, or a combination could win by the luck of a seed that others lack.
    Experiment whole = experiment;
    std::size_t inARow = 0;
    while (whole.results.contains(inARow)) {
        ++inARow;
    }
    whole.results.erase(whole.results.lower_bound(inARow - inARow % whole.cellCount()), whole.results.end());
    const std::vector<Effect> cells =
        effectsOf(whole, measure, IdRange<std::size_t>(whole.factors.size()).toVector());
    const auto best = std::ranges::max_element(cells, {}, [better](const Effect& cell) {
        return better == Better::Higher ? cell.estimate.mean : -cell.estimate.mean;
    });
    const auto isAsGood = [&](const Effect& other) {
        const Estimate lead = best->differenceFrom(other);
        return &other != &*best && std::abs(lead.mean) <= lead.margin;
    };
    return BestCombination{static_cast<std::size_t>(best - cells.begin()), best->estimate.mean,
                           static_cast<std::size_t>(std::ranges::count_if(cells, isAsGood))};
}

std::string verdictOn(const Experiment& experiment, std::size_t measure) {
    return anovaOf(experiment, measure).empty() ? std::string() : Verdict(experiment, measure).text();
}

} // namespace reslot
