#pragma once

#include "ui/parts/solid/block.h"
#include "ui/parts/solid/camera.h"

#include <array>
#include <span>

namespace reslot::ui {

/// One column of a picture, from the top down.
struct PixelColumn {
    int x = 0;
    std::span<QRgb> colours;
    /// 1 over the depth of what is drawn there, so 0 for nothing.
    std::span<float> nearness;
};

/// A block as one camera sees it.
///
/// Along a flat side, nearness is linear in x. A column's ray enters the block at the furthest of the sides
/// that face the eye, and leaves at the nearest of the others.
class Silhouette {
public:
    Silhouette() = default;
    /// Far blocks fade towards `haze`.
    Silhouette(const Block& block, const Camera& camera, QRgb haze);

    /// The columns that it may cover. There are none if it is out of sight, or too thin to see.
    int first() const { return first_; }
    int end() const { return end_; }
    void paint(const PixelColumn& column, float horizon) const;
    /// The same shape in one flat colour.
    Silhouette filledWith(QRgb colour) const;

private:
    struct Side {
        float slope = 0;
        float offset = 0;

        float nearnessAt(float x) const { return slope * x + offset; }
    };

    bool findColumns(const Block& block, const Camera& camera);

    int first_ = 0;
    int end_ = 0;
    std::array<Side, 2> fronts_;
    std::array<Side, 4> backs_;
    std::array<QRgb, 2> frontColours_{};
    /// Of its top, or from below of its bottom.
    QRgb lidColour_ = 0;
    /// Pixels below the horizon, at a depth of one metre.
    float top_ = 0;
    float bottom_ = 0;
};

} // namespace reslot::ui
