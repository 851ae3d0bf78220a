#pragma once

#include "core/methods/routing/route.h"
#include "ui/kit/theme/colours.h"
#include "ui/parts/scene/floor_model.h"
#include "ui/parts/solid/camera.h"
#include "ui/parts/solid/renderer.h"

#include <set>

namespace reslot::ui {

/// Gathers what moves in 3D for one frame: routes, pickers, picks and cases.
///
/// From far away these are drawn larger than life, or they could not be found.
class SolidScene {
public:
    /// Where a picker is, and which way they face.
    struct Pose {
        Position position;
        QPointF heading{0, 1};
    };

    /// All four must outlive it.
    SolidScene(const FloorModel& model, const Camera& camera, const std::set<int>& hiddenStoreys,
               const Colours& colours);

    const FloorModel& model() const { return model_; }
    const Camera& camera() const { return camera_; }
    /// Of what has been added.
    const std::vector<Block>& props() const { return props_; }
    /// Near the first picker, and without their jerks at corners. None if there is no picker.
    const std::optional<Position>& followed() const { return followed_; }

    /// Through whatever hides the first picker. None if there is no picker.
    const std::optional<Peephole>& peephole() const { return peephole_; }

    /// Before the camera, and on a storey that is shown. It may be behind a rack.
    bool isInSight(SlotId slot) const {
        return camera_.depthOf(model_.roomOf(slot).centre) > 1 &&
               !hiddenStoreys_.contains(model_.storeyOf(slot));
    }
    /// The pixels round it.
    QRectF frameOf(SlotId slot) const;

    /// From `homeward` on it is grey.
    void addRoute(const Route& route, Metres walked, Metres homeward);
    Pose addPicker(const Route& route, Metres walked, const QColor& colour,
                   std::optional<double> cartLoad = 0.0);
    /// `walked` moves the legs. A cart is so full, from 0 to 1; none is no cart.
    void addPerson(const Pose& pose, Metres walked, const QColor& colour, std::optional<double> cartLoad);
    /// Of so many metres a side, standing on the ground or on others like it.
    void addParcel(const Position& foot, double side, const QColor& colour);
    /// How much room a person needs beside the next.
    double elbowRoom() const { return 0.9 * std::sqrt(scale_); }
    /// A band round the slot.
    void addPick(SlotId slot, const QColor& colour);
    /// Of a grid, the walls that do not hide it.
    void addFarWalls();
    void addCase(const Position& centre, const QColor& colour);
    /// The middle of the case that has so many under it.
    Position onCartOf(const Pose& picker, int below) const;
    Position overHeadOf(const Pose& picker) const {
        return {picker.position.ground, picker.position.height + 1.8 * scale_};
    }

private:
    Position positionOn(const Route& route, Metres walked) const;
    void add(const Block& block);

    const FloorModel& model_;
    const Camera& camera_;
    const std::set<int>& hiddenStoreys_;
    const Colours& colours_;
    double scale_;
    std::vector<Block> props_;
    std::optional<Position> followed_;
    std::optional<Peephole> peephole_;
};

/// One metre long, along the leg that the picker is on or has just come to the end of.
Point headingOn(const Route& route, Metres walked);

} // namespace reslot::ui
