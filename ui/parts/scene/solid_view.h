#pragma once

#include "ui/parts/scene/solid_scene.h"
#include "ui/parts/scene/structure.h"
#include "ui/parts/solid/renderer.h"

#include <functional>

namespace reslot::ui {

/// One floor in 3D: its model, its camera, and the latest picture.
class SolidView {
public:
    /// A larger floor is shown only as a plan.
    static constexpr std::size_t mostSlots = 500'000;

    enum class Edges : std::uint8_t { Smooth, Quick };
    using Director = std::function<void(SolidScene&)>;

    /// The floor must outlive it.
    SolidView(const Floor& floor, const Fit* fit, const Colours& colours);
    Q_DISABLE_COPY_MOVE(SolidView)
    ~SolidView() = default;

    const FloorModel& model() const { return model_; }
    void setPaint(FloorPaint paint);
    /// `size` is in device-independent pixels, as are those of the camera and of slotAt().
    const QImage& draw(const Vantage& vantage, QSize size, double pixelRatio, Edges edges,
                       const Director& direct);
    /// These three are of the latest picture.
    const Camera& camera() const { return camera_; }
    SolidScene emptyScene() const { return {model_, camera_, shown_.hiddenStoreys, colours_}; }
    std::optional<SlotId> slotAt(QPointF pixel) const;

    /// Where each aisle's sign hangs, in pixels, with the nearest first.
    std::vector<std::pair<QPointF, QString>> signsInSight() const;

    /// From the entrance of the slot's aisle, at eye level.
    Vantage downAisleOf(SlotId slot, const Vantage& before) const;

private:
    Camera cameraFor(const Vantage& vantage, QSizeF size, const std::optional<Position>& picker) const;
    void build(Vantage vantage);

    struct Sign {
        Position position;
        int storey = 0;
        QString name;
    };

    FloorModel model_;
    std::vector<Sign> signs_;
    const Colours& colours_;
    FloorPaint paint_;
    bool stockIsStale_ = true;
    Vantage shown_;
    std::optional<Structure> structure_;
    std::optional<Renderer> renderer_;
    Camera camera_;
    double pixelRatio_ = 1;
};

} // namespace reslot::ui
