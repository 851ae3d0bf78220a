#include "ui/parts/scene/solid_view.h"

#include <map>

namespace reslot::ui {

SolidView::SolidView(const Floor& floor, const Fit* fit, const Colours& colours)
    : model_(floor, fit), colours_(colours) {
    std::map<std::string, LaneId> nearest;
    for (const LaneId lane : floor.lanes()) {
        if (floor.spotsOf(lane).size() > 1) {
            LaneId& known = nearest.try_emplace(floor.aisleName(floor.aisleOf(lane)), lane).first->second;
            known = std::min(known, lane, [&](LaneId one, LaneId other) {
                return floor.distanceFromDepot(one) < floor.distanceFromDepot(other);
            });
        }
    }
    for (const auto& [name, lane] : nearest) {
        const SpotId entrance = floor.spotAtDepth(lane, 0);
        const QPointF onPlan = toPointF(floor.pointOf(entrance));
        signs_.push_back(
            {{model_.positionOf(onPlan).ground, model_.above(floor.slotsOf(entrance)[0]).height + 0.5},
             model_.storeyOf(onPlan),
             QString::fromStdString(name)});
    }
}

std::vector<std::pair<QPointF, QString>> SolidView::signsInSight() const {
    const auto isUnderAStorey = [this](const Sign& sign, QPointF pixel) {
        for (int storey = sign.storey + 1; storey < model_.storeyCount(); ++storey) {
            if (!shown_.hiddenStoreys.contains(storey) &&
                model_.areaOf(storey).contains(
                    camera_.planeAt(model_.heightOf(storey)).inverted().map(pixel))) {
                return true;
            }
        }
        return false;
    };
    std::vector<Sign> byDepth = signs_;
    std::ranges::sort(byDepth, {},
                      [this](const Sign& sign) { return camera_.depthOf(sign.position.ground); });
    std::vector<std::pair<QPointF, QString>> all;
    for (const Sign& sign : byDepth) {
        const QPointF pixel = camera_.project(sign.position);
        if (camera_.depthOf(sign.position.ground) > 1 && !shown_.hiddenStoreys.contains(sign.storey) &&
            !isUnderAStorey(sign, pixel)) {
            all.emplace_back(pixel, sign.name);
        }
    }
    return all;
}

void SolidView::setPaint(FloorPaint paint) {
    paint_ = std::move(paint);
    stockIsStale_ = true;
}

const QImage& SolidView::draw(const Vantage& vantage, QSize size, double pixelRatio, Edges edges,
                              const Director& direct) {
    std::optional<Position> picker;
    if (vantage.shot == Vantage::Shot::Picker) {
        SolidScene rehearsal = emptyScene();
        direct(rehearsal);
        picker = rehearsal.followed();
    }
    camera_ = cameraFor(vantage, size, picker);
    pixelRatio_ = pixelRatio;
    build(vantage);
    SolidScene scene = emptyScene();
    scene.addFarWalls();
    direct(scene);
    renderer_->setPeephole(scene.peephole());
    renderer_->setBlocks(Renderer::Layer::Props, scene.props());
    return renderer_->draw(camera_.magnified(pixelRatio), edges == Edges::Smooth);
}

void SolidView::build(Vantage vantage) {
    // From close by, a storey overhead would be all that one sees.
    for (int storey = 1; storey < model_.storeyCount() && vantage.shot == Vantage::Shot::Picker; ++storey) {
        if (model_.heightOf(storey - 1) + 2 > camera_.orbit().target.height) {
            vantage.hiddenStoreys.insert(storey);
        }
    }
    if (!structure_ || vantage.hiddenLevels != shown_.hiddenLevels ||
        vantage.hiddenStoreys != shown_.hiddenStoreys) {
        structure_.emplace(model_, vantage, colours_);
        renderer_.emplace(structure_->grounds(), colours_.sky.rgb());
        renderer_->setBlocks(Renderer::Layer::Structure, structure_->fixtures());
        stockIsStale_ = true;
    }
    shown_ = std::move(vantage);
    if (std::exchange(stockIsStale_, false)) {
        renderer_->setBlocks(Renderer::Layer::Stock, structure_->stock(paint_));
    }
}

Camera SolidView::cameraFor(const Vantage& vantage, QSizeF size,
                            const std::optional<Position>& picker) const {
    const Position middle{model_.area().center(), 0};
    const Position target = picker.value_or(vantage.target ? model_.positionOf(*vantage.target) : middle);
    if (vantage.shot == Vantage::Shot::Overview) {
        const Camera whole =
            Camera::fitted({middle, 0, vantage.yaw, vantage.pitch}, size, model_.area(), model_.top());
        constexpr double closest = 2;
        return {
            {target, std::max(whole.orbit().distance / vantage.zoom, closest), vantage.yaw, vantage.pitch},
            size,
            whole.shift() / vantage.zoom};
    }
    const double distance = vantage.shot == Vantage::Shot::Aisle ? 7 : 13;
    return {{{target.ground, target.height + 0.9}, distance / vantage.zoom, vantage.yaw, vantage.pitch},
            size};
}

std::optional<SlotId> SolidView::slotAt(QPointF pixel) const {
    const std::optional<std::uint32_t> tag = renderer_ ? renderer_->tagAt(pixel * pixelRatio_) : std::nullopt;
    return tag ? std::optional(SlotId{*tag}) : std::nullopt;
}

Vantage SolidView::downAisleOf(SlotId slot, const Vantage& before) const {
    const Floor& floor = model_.floor();
    const LaneId lane = floor.laneOf(slot);
    const Segment aisle{floor.pointOf(floor.spotAtDepth(lane, 0)),
                        floor.pointOf(floor.spotAtDepth(lane, floor.spotsOf(lane).size() - 1))};
    Vantage vantage = before.cutTo(Vantage::Shot::Aisle);
    vantage.yaw = std::atan2(aisle.direction().x.value(), aisle.direction().y.value());
    vantage.pitch = 0.16;
    vantage.target = toPointF(aisle.at(std::min<Metres>(aisle.length(), 3.5)));
    return vantage;
}

} // namespace reslot::ui
