#include "core/base/jobs/budget.h"
#include "core/base/random.h"
#include "core/methods/slotting/search/known_demand.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/scenario/proposal.h"
#include "core/simulation/plans/plan_comparison.h"
#include "tests/bench/published_cases.h"

#include <QJsonArray>

#include <numeric>

namespace reslot::bench {

namespace {

/// A quadratic assignment on a grid.
class Assignment {
public:
    explicit Assignment(const QJsonObject& given)
        : width_(given["width"].toInt()), best_(given["best"].toDouble()) {
        for (const auto& row : given["flows"].toArray()) {
            std::ranges::transform(row.toArray(), std::back_inserter(flows_.emplace_back()),
                                   [](const auto& flow) { return flow.toInt(); });
        }
    }

    double gapOfSearchIn(double seconds) const {
        const auto setup = prepare(withSettings(
            asSlotting(), Settings().set(setting::knownDemand, true).set(setting::seconds, seconds)));
        const Plan plan = makePlan(Slotting::Search, problemOf(*setup, setup->orders->size())).plan;
        std::vector<int> places(flows_.size());
        for (const SkuId sku : plan.ids()) {
            places[std::stoi(std::string(setup->catalog.code(sku)).substr(1))] =
                std::stoi(setup->floor->codeOf(plan[sku]).substr(1));
        }
        return gapOf(places);
    }

    /// Swaps at random on the two matrices, with one geometric cooling.
    double gapOfPlainAnnealingIn(double seconds) const {
        Random random(1, RandomStream::Plans);
        std::vector<int> places(flows_.size());
        std::iota(places.begin(), places.end(), 0);
        const double heat = costOf(places) / size() / 10;
        std::vector<int> best = places;
        double cost = 0;
        double least = 0;
        for (Pace pace({seconds, 0}, {}); pace.step();) {
            const std::size_t one = random.below(places.size());
            const std::size_t other = random.below(places.size());
            if (const int change = changeOfSwap(one, other, places);
                change < random.exponential(heat * std::pow(0.02, pace.fraction()))) {
                std::swap(places[one], places[other]);
                cost += change;
                if (cost < least) {
                    least = cost;
                    best = places;
                }
            }
        }
        return gapOf(best);
    }

private:
    int size() const { return static_cast<int>(flows_.size()); }
    int distance(int from, int to) const {
        return std::abs(from % width_ - to % width_) + std::abs(from / width_ - to / width_);
    }
    double gapOf(const std::vector<int>& places) const { return 100 * (costOf(places) / best_ - 1); }

    double costOf(const std::vector<int>& places) const {
        double cost = 0;
        for (int one = 0; one < size(); ++one) {
            for (int other = 0; other < size(); ++other) {
                cost += flows_[one][other] * distance(places[one], places[other]);
            }
        }
        return cost;
    }

    int changeOfSwap(std::size_t one, std::size_t other, const std::vector<int>& places) const {
        int change = 0;
        for (std::size_t third = 0; third < places.size(); ++third) {
            if (third != one && third != other) {
                change += 2 * (flows_[one][third] - flows_[other][third]) *
                          (distance(places[other], places[third]) - distance(places[one], places[third]));
            }
        }
        return change;
    }

    /// A flow is so many orders of two lines. Orders of one line give every SKU the same pull to the depot.
    Scenario asSlotting() const {
        constexpr int pitch = 3;
        const int right = pitch * (width_ - 1);
        const int back = pitch * ((size() - 1) / width_);
        QJsonArray lanes;
        for (int x = 0; x <= right; x += pitch) {
            lanes << QJsonObject{{"from", QJsonArray{x, 0}}, {"to", QJsonArray{x, back}}};
        }
        for (int y = 0; y <= back; y += pitch) {
            lanes << QJsonObject{{"from", QJsonArray{0, y}}, {"to", QJsonArray{right, y}}};
        }
        const auto totalOf = [](const std::vector<int>& row) {
            return std::accumulate(row.begin(), row.end(), 0);
        };
        const int most = totalOf(std::ranges::max(flows_, {}, totalOf));
        QString places = "location,x,y\n";
        QString orders = "order,sku\n";
        int order = 0;
        for (int sku = 0; sku < size(); ++sku) {
            places += QStringLiteral("P%1,%2,%3\n")
                          .arg(sku)
                          .arg(pitch * (sku % width_))
                          .arg(pitch * (sku / width_));
            for (int other = 0; other < size(); ++other) {
                const int count = other == sku ? most - totalOf(flows_[sku]) : flows_[sku][other];
                for (const int last = order + count; order < last; ++order) {
                    orders += QStringLiteral("O%1,S%2\nO%1,S%3\n").arg(order).arg(sku).arg(other);
                }
            }
        }
        return scenarioFrom({{"start", QJsonArray{0, 0}}, {"lanes", lanes}}, {places, orders});
    }

    int width_;
    double best_;
    std::vector<std::vector<int>> flows_;
};

} // namespace

void benchmarkAssignments(const QString& path) {
    for (const double seconds : {0.125, 0.5, 2.0}) {
        std::vector<double> own;
        std::vector<double> plain;
        for (const QJsonObject& given : casesIn(path)) {
            own.push_back(Assignment(given).gapOfSearchIn(seconds));
            plain.push_back(Assignment(given).gapOfPlainAnnealingIn(seconds));
        }
        reportGaps("`search` with `known_demand`", seconds, own, "plain annealing on the matrices", plain);
    }
}

} // namespace reslot::bench
