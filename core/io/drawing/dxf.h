#pragma once

#include "core/model/building/geometry.h"

#include <string>
#include <string_view>

namespace reslot {

/// The lines of a CAD drawing, in its own unit.
struct LineDrawing {
    static constexpr std::size_t maxPoints = 2'000'000;

    std::vector<std::vector<Point>> lines;
    /// If the file names it.
    std::optional<Metres> unit;
};

/// Reads lines, polylines, arcs, circles, ellipses and splines, with the blocks that hold them. Texts,
/// hatches and dimensions are passed over. Throws InputError, naming the file and the line, if it is cut
/// short, binary, or no DXF.
LineDrawing readDxf(std::string_view text, const std::string& fileName);

} // namespace reslot
