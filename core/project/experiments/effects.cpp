#include "core/project/experiments/effects.h"

#include "core/base/text.h"
#include "core/base/words.h"

#include <boost/math/distributions/fisher_f.hpp>

#include <algorithm>
#include <bit>
#include <numeric>
#include <set>

namespace reslot {
namespace {

std::size_t groupOf(const Experiment& experiment, std::size_t run, std::span<const std::size_t> factors) {
    std::size_t group = 0;
    for (const std::size_t factor : factors) {
        group = group * experiment.factors[factor].levels.size() + experiment.levelOf(run, factor);
    }
    return group;
}

/// How much of the values' spread around 0 the means of some groups account for.
template <class GroupOf>
double squaresBetween(std::span<const double> centred, const GroupOf& groupOf) {
    std::map<std::size_t, std::pair<double, double>> groups;
    for (std::size_t run = 0; run < centred.size(); ++run) {
        auto& [sum, count] = groups[groupOf(run)];
        sum += centred[run];
        ++count;
    }
    return std::accumulate(groups.begin(), groups.end(), 0.0, [](double total, const auto& group) {
        return total + group.second.first * group.second.first / group.second.second;
    });
}

/// Of the leading replications that are complete, less their mean.
std::vector<double> centredValues(const Experiment& experiment, std::size_t measure) {
    std::vector<double> values;
    for (auto result = experiment.results.begin();
         result != experiment.results.end() && result->first == values.size(); ++result) {
        values.push_back(result->second[measure]);
    }
    values.resize(values.size() - values.size() % experiment.cellCount());
    const double mean = estimateFrom(values).mean;
    std::ranges::for_each(values, [mean](double& value) { value -= mean; });
    return values;
}

/// Each set of factors is a mask. Its term is what its groups account for beyond the terms of its subsets.
std::vector<AnovaRow> termsOf(const Experiment& experiment, std::span<const double> centred) {
    std::vector<std::size_t> masks =
        IdRange<std::size_t>(1, (std::size_t{1} << experiment.factors.size()) - 1).toVector();
    std::ranges::stable_sort(masks, {}, [](std::size_t mask) { return std::popcount(mask); });
    std::vector<AnovaRow> rows;
    for (const std::size_t mask : masks) {
        AnovaRow row{.source = {}, .freedom = 1};
        std::vector<std::size_t> factors = IdRange<std::size_t>(experiment.factors.size()).toVector();
        std::erase_if(factors, [mask](std::size_t factor) { return (mask >> factor) % 2 == 0; });
        for (const std::size_t factor : factors) {
            row.source += message(row.source.empty() ? "" : " × ",
                                  translate(experiment.factors[factor].setting->label));
            row.freedom *= experiment.factors[factor].levels.size() - 1;
        }
        row.sumOfSquares =
            squaresBetween(centred, [&](std::size_t run) { return groupOf(experiment, run, factors); });
        for (std::size_t earlier = 0; earlier < rows.size(); ++earlier) {
            row.sumOfSquares -= (masks[earlier] & ~mask) == 0 ? rows[earlier].sumOfSquares : 0;
        }
        row.sumOfSquares = std::max(row.sumOfSquares, 0.0);
        row.factors = factors;
        rows.push_back(row);
    }
    return rows;
}

using Results = decltype(Experiment::results);

/// Without those levels of the other factors at which all of this one's give the very same figures.
Results resultsWhereItActs(const Experiment& experiment, std::size_t factor) {
    std::vector<std::size_t> others = IdRange<std::size_t>(experiment.factors.size()).toVector();
    std::erase(others, factor);
    std::map<std::pair<std::size_t, std::size_t>, const std::vector<double>*> firstSeen;
    std::set<std::size_t> acting;
    for (const auto& [run, values] : experiment.results) {
        const std::size_t context = groupOf(experiment, run, others);
        if (*firstSeen.try_emplace({context, experiment.replicationOf(run)}, &values).first->second !=
            values) {
            acting.insert(context);
        }
    }
    Results kept = experiment.results;
    std::erase_if(kept, [&](const auto& result) {
        return !acting.empty() && !acting.contains(groupOf(experiment, result.first, others));
    });
    return kept;
}

} // namespace

std::vector<Effect> effectsOf(const Experiment& experiment, std::size_t measure,
                              std::span<const std::size_t> factors) {
    std::vector<Effect> effects(groupOf(experiment, experiment.cellCount() - 1, factors) + 1);
    const Results results =
        factors.size() == 1 ? resultsWhereItActs(experiment, factors.front()) : experiment.results;
    std::vector<std::map<std::size_t, std::vector<double>>> byReplication(effects.size());
    for (const auto& [run, values] : results) {
        byReplication[groupOf(experiment, run, factors)][experiment.replicationOf(run)].push_back(
            values[measure]);
    }
    for (std::size_t group = 0; group < effects.size(); ++group) {
        // A replication that is only partly there has other levels of the other factors, and would bend the
        // mean.
        std::size_t fullest = 0;
        std::ranges::for_each(byReplication[group],
                              [&](const auto& one) { fullest = std::max(fullest, one.second.size()); });
        std::vector<double> means;
        for (const auto& [replication, values] : byReplication[group]) {
            if (values.size() == fullest) {
                means.push_back(std::accumulate(values.begin(), values.end(), 0.0) /
                                static_cast<double>(values.size()));
                effects[group].byReplication[replication] = means.back();
            }
        }
        effects[group].estimate = estimateFrom(means);
    }
    for (const auto& [run, values] : results) {
        Effect& effect = effects[groupOf(experiment, run, factors)];
        if (effect.runs++ == 0 ||
            std::abs(values[measure] - effect.estimate.mean) <
                std::abs(experiment.results.at(effect.typicalRun)[measure] - effect.estimate.mean)) {
            effect.typicalRun = run;
        }
    }
    return effects;
}

std::vector<AnovaRow> anovaOf(const Experiment& experiment, std::size_t measure, Replications replications) {
    const std::vector<double> centred = centredValues(experiment, measure);
    if (centred.empty()) {
        return {};
    }
    std::vector<AnovaRow> rows = termsOf(experiment, centred);
    if (const std::size_t complete = centred.size() / experiment.cellCount(); complete == 1) {
        rows.resize(std::max<std::size_t>(rows.size() - 1, 1));
    } else if (replications == Replications::Blocked) {
        rows.push_back(
            {say("Replication"),
             squaresBetween(centred, [&](std::size_t run) { return experiment.replicationOf(run); }),
             complete - 1});
    }
    const double total = std::inner_product(centred.begin(), centred.end(), centred.begin(), 0.0);
    AnovaRow error{say("Error"), total, centred.size() - 1};
    for (const AnovaRow& row : rows) {
        error.sumOfSquares -= row.sumOfSquares;
        error.freedom -= row.freedom;
    }
    // Where nothing is random, what is left is rounding.
    if (error.sumOfSquares <= 1e-12 * total) {
        error.sumOfSquares = 0;
    }
    for (AnovaRow& row :
         error.sumOfSquares > 0 && error.freedom > 0 ? std::span(rows) : std::span<AnovaRow>()) {
        const double f = row.sumOfSquares / static_cast<double>(row.freedom) /
                         (error.sumOfSquares / static_cast<double>(error.freedom));
        row.f = f;
        row.p = cdf(complement(
            boost::math::fisher_f(static_cast<double>(row.freedom), static_cast<double>(error.freedom)), f));
    }
    rows.push_back(error);
    return rows;
}

Estimate Effect::differenceFrom(const Effect& other) const {
    std::vector<double> differences;
    for (const auto& [replication, mean] : byReplication) {
        if (const auto theirs = other.byReplication.find(replication); theirs != other.byReplication.end()) {
            differences.push_back(mean - theirs->second);
        }
    }
    return estimateFrom(differences);
}

} // namespace reslot
