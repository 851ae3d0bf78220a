#pragma once

#include <QPointF>

#include <cstdint>
#include <optional>
#include <set>

namespace reslot::ui {

/// How a floor is looked at in 3D.
struct Vantage {
    enum class Shot : std::uint8_t { Overview, Aisle, Picker };

    Shot shot = Shot::Overview;
    /// In radians, as those of an Orbit. A little from the left, so that one can see into the aisles.
    double yaw = 0.17;
    double pitch = 0.98;
    double zoom = 1;
    /// On the plan. None for the middle of the floor.
    std::optional<QPointF> target = std::nullopt;
    std::set<int> hiddenLevels = {};
    std::set<int> hiddenStoreys = {};

    /// The same things hidden, from where that shot begins.
    Vantage cutTo(Shot next) const {
        Vantage fresh{.shot = next, .hiddenLevels = hiddenLevels, .hiddenStoreys = hiddenStoreys};
        if (next == Shot::Picker) {
            fresh.pitch = 0.62;
        }
        return fresh;
    }
};

} // namespace reslot::ui
