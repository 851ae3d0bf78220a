#include "core/simulation/seasons/rails/layered_genetic.h"

#include "core/base/errors.h"
#include "core/base/random.h"
#include "core/model/run_settings.h"
#include "core/simulation/seasons/common/season_settings.h"
#include "core/simulation/seasons/rails/rail_days.h"
#include "core/simulation/seasons/rails/reshuffle_route.h"
#include "core/simulation/seasons/rails/static_policies.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace reslot {
namespace {

constexpr Metres unworkable = std::numeric_limits<Metres>::infinity();

/// A rail for each of a period's sections.
using Genes = std::vector<RailId>;

/// The start of a period, and what comes of it. That does not depend on the other layers, so chromosomes
/// share it.
struct Layer {
    Genes genes;
    Rails start;
    Rails end;
    /// Picking and put-away.
    Metres walking = 0;
};

struct Chromosome {
    std::vector<std::shared_ptr<const Layer>> layers;
    Metres walking = 0;
};

/// What all the layers of one period have in common.
struct Period {
    int firstDay = 0;
    /// By product, and then by size.
    std::vector<Section> sections;
    DemandOf demand;
    /// Numbers of `sections`, the highest demand first.
    std::vector<std::size_t> byDemand;
    std::map<Genes, std::shared_ptr<const Layer>> known;
};

class YearBreeder {
public:
    explicit YearBreeder(const RailContext& context)
        : context_(context), putAway_(context, true),
          random_(context.settings[setting::seed], RandomStream::Policy) {}

    /// With the number of generations, the first included.
    std::pair<Chromosome, int> breed() {
        const auto size = static_cast<std::size_t>(context_.settings[setting::dsaPopulation]);
        std::vector<Chromosome> population{firstChromosome()};
        if (population.front().walking == unworkable) {
            return {{}, 0};
        }
        while (population.size() < size) {
            population.push_back(
                chromosomeOf([this](std::size_t period) { return randomLayer(periods_[period]); }));
        }
        int generation = 1;
        Metres best = unworkable;
        for (int unchanged = 0;; ++generation) {
            std::ranges::stable_sort(population, {}, &Chromosome::walking);
            population.resize(size / 2);
            unchanged = population.front().walking < best - lengthTolerance ? 0 : unchanged + 1;
            best = population.front().walking;
            if (unchanged == context_.settings[setting::dsaPatience]) {
                return {population.front(), generation};
            }

            addOffspring(population);
        }
    }

private:
    std::shared_ptr<const Layer> simulated(Genes genes, Rails start, int firstDay) {
        throwIfCancelled(context_.stop);
        RailDays days(context_, putAway_, start);
        for (int day = firstDay; day < std::min(firstDay + context_.period, GarmentYear::dayCount); ++day) {
            days.work(day);
        }
        return std::make_shared<const Layer>(Layer{std::move(genes), std::move(start), days.rails(),
                                                   days.fullDays() > 0 ? unworkable : days.walked().total()});
    }

    /// Storage by demand, with no reshuffle. It settles which sections each period has.
    Chromosome firstChromosome() {
        Chromosome first;
        Rails rails(context_.floor, context_.year.widths);
        for (int day = 0; day < GarmentYear::dayCount; day += context_.period) {
            std::vector<Hanging> hangings = layOut(rails, context_.floor);
            std::ranges::stable_sort(hangings, {}, [](const Hanging& one) {
                return std::pair(one.section.sku, one.section.count);
            });
            Period period{day,
                          {},
                          demandAfter(day - 1, context_.period, context_.year, true),
                          std::vector<std::size_t>(hangings.size()),
                          {}};
            Genes genes;
            for (const Hanging& hanging : hangings) {
                period.sections.push_back({hanging.section.sku, hanging.section.count});
                genes.push_back(hanging.rail);
            }
            std::iota(period.byDemand.begin(), period.byDemand.end(), 0);
            std::ranges::stable_sort(period.byDemand, std::greater(), [&](std::size_t one) {
                return period.demand[period.sections[one].sku];
            });
            periods_.push_back(std::move(period));
            rails = first.layers.emplace_back(simulated(genes, rails, day))->end;
            first.walking += first.layers.back()->walking;
        }
        opening_ = first.layers.front();
        return first;
    }

    template <class LayerFor>
    Chromosome chromosomeOf(const LayerFor& layerFor) {
        Chromosome made{{opening_}, opening_->walking};
        for (std::size_t period = 1; period < periods_.size(); ++period) {
            const std::shared_ptr<const Layer> layer = layerFor(period);
            if (!layer || layer->walking == unworkable) {
                return {{}, unworkable};
            }
            made.walking +=
                layer->walking +
                toMetres(reshuffleRoute(carriesBetween(made.layers.back()->end, layer->start, context_.floor),
                                        context_.floor, context_.settings[setting::carryLimit]));
            made.layers.push_back(layer);
        }
        return made;
    }

    /// Each rail is sorted by demand.
    std::shared_ptr<const Layer> layerOf(Period& period, const Genes& genes) {
        std::shared_ptr<const Layer>& layer = period.known[genes];
        if (!layer) {
            Rails rails(context_.floor, context_.year.widths);
            std::ranges::for_each(period.byDemand,
                                  [&](std::size_t one) { rails.append(period.sections[one], genes[one]); });
            layer = simulated(genes, std::move(rails), period.firstDay);
        }
        return layer;
    }

    /// Places the sections like deliveries. Null if one finds no room.
    std::shared_ptr<const Layer> completed(Period& period, Genes genes, Rails& rails,
                                           std::span<const std::size_t> loose, const DemandOf* demand) {
        for (const std::size_t one : loose) {
            const std::optional<RailPlace> place =
                nearestByDemand(period.sections[one], rails, context_.floor, demand);
            if (!place) {
                return nullptr;
            }
            rails.hang(period.sections[one], *place);
            genes[one] = place->rail;
        }
        return layerOf(period, genes);
    }

    std::shared_ptr<const Layer> randomLayer(Period& period) {
        std::vector<std::size_t> loose = period.byDemand;
        random_.shuffle(loose);
        Rails rails(context_.floor, context_.year.widths);
        return completed(period, Genes(loose.size()), rails, loose, nullptr);
    }

    /// Two-point crossover, mutation, and the repair of rails that overflow.
    std::shared_ptr<const Layer> crossed(Period& period, const Genes& one, const Genes& other) {
        const std::size_t count = one.size();
        const std::size_t cut = random_.below(count + 1);
        const auto [firstCut, secondCut] = std::minmax({cut, random_.below(count + 1)});
        const std::size_t partsFromOne = 1 + random_.below(6); // As three bits, neither none nor all.
        Genes genes(count);
        for (std::size_t gene = 0; gene < count; ++gene) {
            const unsigned part = (gene >= firstCut ? 1U : 0U) + (gene >= secondCut ? 1U : 0U);
            genes[gene] = (partsFromOne >> part) % 2 == 1 ? one[gene] : other[gene];
        }
        const double mutation = context_.settings.share(setting::dsaMutation);
        const double draw = random_.fraction();
        std::vector<bool> isMutated(count);
        for (int left = draw < mutation ? 3 : (draw < 3 * mutation ? 1 : 0); left > 0 && count > 0; --left) {
            isMutated[random_.below(count)] = true;
        }

        Rails rails(context_.floor, context_.year.widths);
        IdVector<RailId, bool> overflows(rails.ids().size());
        std::vector<std::size_t> loose;
        for (const std::size_t gene : period.byDemand) {
            overflows[genes[gene]] = overflows[genes[gene]] ||
                                     (!isMutated[gene] && !rails.fits(period.sections[gene], genes[gene]));
            if (isMutated[gene] || overflows[genes[gene]]) {
                loose.push_back(gene);
            } else {
                rails.append(period.sections[gene], genes[gene]);
            }
        }
        return completed(period, std::move(genes), rails, loose, &period.demand);
    }

    void addOffspring(std::vector<Chromosome>& population) {
        for (Period& period : periods_) {
            std::erase_if(period.known, [](const auto& entry) { return entry.second.use_count() <= 1; });
        }
        std::vector<double> fitnessTotals;
        for (const Chromosome& parent : population) {
            if (parent.walking < unworkable) {
                fitnessTotals.push_back((fitnessTotals.empty() ? 0 : fitnessTotals.back()) +
                                        1e7 / (parent.walking + 1));
            }
        }
        for (std::size_t left = population.size(); left > 0; --left) {
            const std::size_t one = random_.weighted(fitnessTotals);
            std::size_t other = one;
            while (other == one && fitnessTotals.size() > 1) {
                other = random_.weighted(fitnessTotals);
            }
            population.push_back(chromosomeOf([&](std::size_t period) {
                return crossed(periods_[period], population[one].layers[period]->genes,
                               population[other].layers[period]->genes);
            }));
        }
    }

    const RailContext& context_;
    ByDemandPolicy putAway_;
    Random random_;
    std::vector<Period> periods_;
    /// The first period starts empty in every chromosome.
    std::shared_ptr<const Layer> opening_;
};

class LayeredGenetic final : public ByDemandPolicy {
public:
    explicit LayeredGenetic(const RailContext& context)
        : ByDemandPolicy(context, true), period_(context.period) {
        std::tie(winner_, generations_) = YearBreeder(context).breed();
    }

    std::optional<Rails> reshuffle(int day, const Rails& /*rails*/) override {
        return winner_.layers.empty() ? std::nullopt
                                      : std::optional(winner_.layers[(day + 1) / period_]->start);
    }
    int generations() const override { return generations_; }

private:
    int period_;
    Chromosome winner_;
    int generations_ = 0;
};

} // namespace

std::unique_ptr<RailPolicy> makeLayeredGenetic(const RailContext& context) {
    return std::make_unique<LayeredGenetic>(context);
}

} // namespace reslot
