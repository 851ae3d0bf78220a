#pragma once

#include "core/base/settings/settings.h"
#include "core/base/units.h"
#include "core/simulation/stations/station_settings.h"

namespace reslot {

/// A station's bulk rack and its machine. Cells are numbered row by row from the corner at the pickers' base.
struct Rack {
    Rack(std::size_t products, const Settings& settings);

    Point pointOf(std::size_t cell) const;
    /// It travels and lifts at once.
    Seconds travel(Point from, Point to) const {
        return std::max(magnitude(from.x - to.x) / speed, magnitude(from.y - to.y) / lift);
    }
    /// Equations (14) and (15): a dual command between random cells.
    Seconds dualCycle() const;

    Metres binLength;
    Metres binHeight;
    MetresPerSecond speed;
    MetresPerSecond lift;
    Seconds grip;
    std::size_t columns;
    std::size_t rows;
};

/// All about a system of stations but its demand.
struct StationDesign {
    StationDesign(const Settings& settings, std::size_t products);

    /// The same with all products on the faces and no machine. Several stations are then always on a
    /// conveyor.
    StationDesign withFixedStorage() const;
    /// The orders of a batch that one station has.
    int shareOfBatch() const {
        return layout == StationLayout::Parallel ? (batch + stations - 1) / stations : batch;
    }
    Metres faceLength(double bins) const { return rack.binLength * bins / layers; }
    /// Of the middle of the bin at that place on the face.
    Point pointOf(std::size_t place) const;
    bool isImproved() const { return overlap || realPositions || sharedBatches || kept > 0; }

    StationLayout layout;
    int stations;
    int pickers;
    Rack rack;
    int layers;
    Seconds perLine;
    MetresPerSecond pickerSpeed;
    Seconds perBin;
    int bufferTotes;
    /// For a tote from one station to the next, and to pass a point.
    Seconds perLeg;
    Seconds perTote;
    bool overlap;
    bool realPositions;
    bool sharedBatches;
    /// Best sellers that stay on each face.
    int kept = 0;
    int batch = 1;
    bool isFixed = false;
};

} // namespace reslot
