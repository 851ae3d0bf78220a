#pragma once

#include "core/model/floor/floor.h"

namespace reslot {

/// The walks between a few stops, which are numbered as they were given. One more stands for the start and
/// the end alike.
class StopTable {
public:
    using Stop = std::uint32_t;

    /// It reuses its memory.
    void fill(std::span<const SpotId> spots, const Floor& floor) {
        size_ = spots.size() + 1;
        metres_.assign(size_ * size_, 0);
        for (std::size_t from = 0; from < spots.size(); ++from) {
            for (std::size_t to = 0; to < spots.size(); ++to) {
                metres_[from * size_ + to] = from == to ? 0 : floor.distance(spots[from], spots[to]).value();
            }
            metres_[from * size_ + depot()] = floor.toEnd(spots[from]).value();
            metres_[depot() * size_ + from] = floor.fromStart(spots[from]).value();
        }
    }

    /// Also the number of stops.
    Stop depot() const { return static_cast<Stop>(size_ - 1); }
    double operator()(Stop from, Stop to) const { return metres_[from * size_ + to]; }
    /// To each stop.
    const double* from(Stop stop) const { return &metres_[stop * size_]; }
    /// What it adds to go by the stop between the two others.
    double detour(Stop before, Stop stop, Stop after) const {
        return (*this)(before, stop) + (*this)(stop, after) - (*this)(before, after);
    }
    /// For stops that begin and end with the depot.
    double lengthOf(std::span<const Stop> tour) const {
        double length = 0;
        for (std::size_t next = 1; next < tour.size(); ++next) {
            length += (*this)(tour[next - 1], tour[next]);
        }
        return length;
    }

private:
    std::size_t size_ = 1;
    std::vector<double> metres_;
};

} // namespace reslot
