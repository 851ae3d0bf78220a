#pragma once

#include "core/base/units.h"

#include <optional>
#include <vector>

namespace reslot {

/// The machine brings one bin to a place on the face.
struct BinTrip {
    Seconds start = 0;
    Seconds end = 0;
    std::size_t place = 0;
    /// In the rack or, when the face is condensed, further along the face.
    Point from;
    /// Where the bin that was at that place goes; none if the face grows.
    std::optional<Point> oldBinTo;
};

/// One batch at one station.
struct StationCycle {
    Seconds firstArrival = 0;
    Seconds formed = 0;
    Seconds reshuffleStart = 0;
    Seconds reshuffleEnd = 0;
    std::size_t faceBefore = 0;
    std::size_t faceAfter = 0;
    std::vector<BinTrip> trips;
};

struct PickTour {
    int picker = 0;
    /// When its order got to the station.
    Seconds queued = 0;
    Seconds start = 0;
    Seconds end = 0;
    /// On the face, in ascending order.
    std::vector<std::size_t> places;
};

/// A tote's ride to a station's gate. The entry is gate -1, and from the last gate the loop leads back to the
/// first.
struct ToteRide {
    Seconds start = 0;
    Seconds end = 0;
    int from = 0;
    int to = 0;
};

/// The start of a run, for the eye. Each station's lists are in order of their starts.
struct StationTrace {
    struct OfStation {
        std::size_t firstFace = 0;
        std::vector<StationCycle> cycles;
        std::vector<PickTour> tours;
    };

    std::vector<OfStation> stations;
    std::vector<ToteRide> rides;
    /// Both in ascending order.
    std::vector<Seconds> arrivals;
    std::vector<Seconds> completions;
};

} // namespace reslot
