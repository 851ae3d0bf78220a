#pragma once

#include "core/model/building/geometry.h"

#include <span>
#include <string>
#include <string_view>

namespace reslot {

/// The lines of a CAD drawing, in its own unit.
struct LineDrawing {
    static constexpr std::size_t maxPoints = 2'000'000;

    struct Layer {
        std::string name;
        /// False if the file has it frozen or switched off.
        bool isOn = true;
        bool isDrawn = true;
    };

    std::vector<std::vector<Point>> lines;
    /// Those that have any lines, by name.
    std::vector<Layer> layers;
    /// If the file names it.
    std::optional<Metres> unit;

    Bounds bounds() const;
    /// The file's unit if that gives a building's size, and otherwise the likeliest that does.
    Metres likeliestUnit() const;
    /// If the file names a unit that cannot be right.
    std::optional<std::string> doubtAboutUnit(const std::string& fileName) const;
};

/// Reads lines, multilines, polylines, meshes, faces, arcs, circles, ellipses and splines, with the blocks
/// that hold them. Texts, hatches and dimensions are passed over. `layers` are those to draw; with none, the
/// file's own choice holds. Throws InputError, naming the file and the line, if it is cut short, binary, or
/// no DXF.
LineDrawing readDxf(std::string_view text, const std::string& fileName,
                    std::span<const std::string> layers = {});

} // namespace reslot
