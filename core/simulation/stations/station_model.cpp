#include "core/simulation/stations/station_model.h"

#include <algorithm>
#include <numeric>

namespace reslot {

StationModel::StationModel(const StationDesign& design, const StationDemand& demand)
    : design_(design), demand_(demand) {
    std::vector<double> chances(demand.popularity().begin(), demand.popularity().end());
    std::ranges::sort(chances);
    // Products within a hundredth of each other count as alike, which makes a curve cheap however many there
    // are.
    for (auto first = chances.begin(); first != chances.end();) {
        const auto end = std::upper_bound(first, chances.end(), *first * 1.01);
        const double keep = 1 - first[(end - first) / 2];
        const double absent =
            std::accumulate(demand.sizes().rbegin(), demand.sizes().rend(), 0.0,
                            [keep](double sum, double share) { return sum * keep + share; });
        absences_.emplace_back(absent, static_cast<double>(end - first));
        first = end;
    }
}

/// Equations (16) and (17).
Seconds StationModel::orderService(Metres face) const {
    double reach = 0;
    for (std::size_t lines = 0; lines < demand_.sizes().size(); ++lines) {
        reach += demand_.sizes()[lines] * static_cast<double>(lines) / static_cast<double>(lines + 1);
    }
    return 2 * face * reach / design_.pickerSpeed + demand_.meanLines() * design_.perLine;
}

/// Equations (20) and (21).
Seconds StationModel::slowestOf(int orders, Metres face) const {
    double most = 0;
    double upTo = 0;
    for (const double chance : demand_.sizes()) {
        upTo += chance;
        most += 1 - std::pow(std::min(upTo, 1.0), orders);
    }
    return 2 * most / (1 + most) * face / design_.pickerSpeed + most * design_.perLine;
}

StationModel::Point StationModel::at(int share) const {
    using enum StationFigure;
    StationFigures figures;
    for (const auto& [absent, products] : absences_) {
        const double fromBatch = std::pow(absent, share);
        figures[OnFace] += products * (1 - fromBatch);
        figures[Reshuffled] += products * (1 - fromBatch) * fromBatch;
    }
    figures[PickArea] = design_.faceLength(figures[OnFace]).value();
    figures[WorkerTime] = figures[OrderService] = orderService(figures[PickArea]).value();
    figures[BatchService] =
        share > design_.pickers
            ? std::ceil(static_cast<double>(share) / design_.pickers) * figures[OrderService]
            : slowestOf(share, figures[PickArea]).value();
    figures[BatchReshuffle] = design_.perBin.value() * std::ceil(figures[Reshuffled]);
    figures[Cycle] = figures[BatchService] + figures[BatchReshuffle];
    return {share * design_.stations, figures, figures[Cycle] / (share * design_.stations)};
}

std::vector<StationModel::Point> StationModel::curve(int largest) const {
    std::vector<Point> points;
    for (int share = 1; share <= largest; ++share) {
        points.push_back(at(share));
    }
    return points;
}

StationModel::Point StationModel::best(Seconds interval) const {
    const std::vector<Point> points = curve(largestBatch);
    const Point& fastest = *std::ranges::min_element(points, {}, &Point::leastInterval);
    if (interval <= 0) {
        interval = wholeSecondsAbove(fastest.leastInterval);
    }
    return fastest.leastInterval < interval
               ? *std::ranges::find_if(points,
                                       [&](const Point& point) { return point.leastInterval < interval; })
               : fastest;
}

double StationModel::ordersFinished(const Point& point, Seconds interval, Seconds span) const {
    const Seconds forming = point.batch * std::max(interval, point.leastInterval);
    const double batches = std::floor(span / forming);
    const Seconds picking =
        std::max<Seconds>(span - batches * forming - point.figures[StationFigure::BatchReshuffle], 0.0);
    return batches * point.batch +
           std::min<double>(std::floor(picking.value() / point.figures[StationFigure::OrderService]) *
                                design_.pickers * design_.stations,
                            point.batch);
}

} // namespace reslot
