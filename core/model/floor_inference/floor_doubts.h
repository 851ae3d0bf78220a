#pragma once

#include "core/model/floor/location_list.h"
#include "core/model/floor_inference/sketch.h"

#include <span>
#include <string>
#include <vector>

namespace reslot {

/// How unlike a warehouse a reading of some locations is.
struct FloorDoubt {
    /// From this weight on, no figure is given for the floor until the user has looked at it.
    static constexpr double unbelievable = 3;

    /// 0 for an ordinary floor. Each odd measure adds to it, the more the odder it is.
    double weight = 0;
    /// The heaviest cause, to follow "it has": "39 levels".
    std::string cause = {};

    void add(double more, std::string why);
    bool isBelievable() const { return weight < unbelievable; }

private:
    double heaviest_ = 0;
};

/// Of the floor that the parts of the codes would give. `parts` has an entry for each row.
FloorDoubt doubtAbout(const LocationList& list, std::span<const CodeParts> parts);

/// Of a floor that coordinates gave. `parts` tell what the codes make of it.
FloorDoubt doubtAbout(const Sketch& sketch, std::span<const CodeParts> parts);

} // namespace reslot
