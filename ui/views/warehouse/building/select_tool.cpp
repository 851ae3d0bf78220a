#include "ui/views/warehouse/building/select_tool.h"

#include "ui/kit/theme/format.h"

namespace reslot::ui {
namespace {

/// How far the point is from the part. Inside an area it is a little, so that a line or a sign on it comes
/// first.
Metres distanceToPart(const Part& one, const Pointer& pointer, int storey) {
    Metres least = std::numeric_limits<Metres>::max();
    if (one.is<part::Rack>() || one.is<part::Obstacle>()) {
        const bool isOnIt =
            one.storey == storey &&
            isWithin(pointer.exact, one.is<part::Rack>() ? one.footprint().outline() : one.points);
        return isOnIt ? 0.8 * pointer.reach : least;
    }
    for (std::size_t point = 0; point < one.points.size(); ++point) {
        const Segment line{one.points[point],
                           one.points[one.is<part::Stairs>() || point == 0 ? point : point - 1]};
        // A door lies on its wall, and a start on its lane.
        const double handicap = one.is<part::Wall>() || one.is<part::Lane>() ? 1 : 0.5;
        if (one.storeyOf(point) == storey) {
            least = std::min(least, handicap * (line.distanceTo(pointer.exact) + pointer.reach / 10));
        }
    }
    return least;
}

} // namespace

std::optional<std::size_t> SelectTool::partAt(const Pointer& pointer) const {
    const std::vector<Part>& parts = draft().building().parts;
    const auto away = [&](const Part& one) { return distanceToPart(one, pointer, draft().storey()); };
    const auto nearest = std::ranges::min_element(parts, {}, away);
    return nearest != parts.end() && away(*nearest) <= pointer.reach
               ? std::optional<std::size_t>(nearest - parts.begin())
               : std::nullopt;
}

bool SelectTool::grabHandle(const Pointer& pointer) {
    if (draft().selected().size() != 1) {
        return false;
    }
    const Part& one = draft().building().parts[*draft().selected().begin()];
    for (handle_ = 0; handle_ < one.points.size(); ++handle_) {
        if (one.storeyOf(handle_) == draft().storey() &&
            straight(one.points[handle_], pointer.exact) <= pointer.reach) {
            setAnchor(one.points[handle_ > 0 ? handle_ - 1 : one.points.size() - 1]);
            return true;
        }
    }
    return false;
}

void SelectTool::press(const Pointer& pointer) {
    pressed_ = pointer;
    hasMoved_ = false;
    if (grabHandle(pointer)) {
        gesture_ = Gesture::Handle;
        return;
    }
    setAnchor(pointer.snapped);
    const std::optional<std::size_t> hit = partAt(pointer);
    gesture_ = hit ? Gesture::Parts : Gesture::Band;
    if (hit && pointer.hasShift) {
        Selected selected = draft().selected();
        if (selected.erase(*hit) == 0) {
            selected.insert(*hit);
        }
        draft().select(selected);
    } else if (hit && !draft().selected().contains(*hit)) {
        draft().select({*hit});
    }
}

void SelectTool::drag(const Pointer& pointer, Building& building) const {
    if (gesture_ == Gesture::Parts) {
        movePoints(
            draft().selected(), draft().storey(),
            [by = pointer.snapped - pressed_.snapped](Point point) { return point + by; }, building);
        return;
    }
    Part& one = building.parts[*draft().selected().begin()];
    // A wall that is closed stays closed.
    const Point grabbed = one.points[handle_];
    for (std::size_t point = 0; point < one.points.size(); ++point) {
        if (point == handle_ || (one.is<part::Wall>() && one.points[point] == grabbed)) {
            one.points[point] = pointer.snapped;
        }
    }
}

void SelectTool::move(const Pointer& pointer) {
    hasMoved_ = hasMoved_ || straight(pointer.exact, pressed_.exact) > pointer.reach / 2;
    if (!anchor() || !hasMoved_) {
        return;
    }
    if (gesture_ == Gesture::Band) {
        const Point from = pressed_.exact;
        setPreview(
            {.guide = {from, {pointer.exact.x, from.y}, pointer.exact, {from.x, pointer.exact.y}, from}});
        return;
    }
    Building dragged = draft().building();
    drag(pointer, dragged);
    setPreview({std::make_shared<const Building>(std::move(dragged)),
                {},
                Format::metres(straight(anchor().value_or(Point()), pointer.snapped), 2)});
}

void SelectTool::release(const Pointer& pointer) {
    move(pointer);
    const bool isUnderWay = anchor().has_value();
    cancel();
    if (isUnderWay && gesture_ == Gesture::Band) {
        selectWithin(Bounds::of(Segment{pressed_.exact, pointer.exact}), pointer.hasShift);
    } else if (isUnderWay && hasMoved_) {
        draft().edit(tr("Move"), [&](Building& building, Selected&) { drag(pointer, building); });
    } else if (const std::optional<std::size_t> hit = partAt(pointer);
               isUnderWay && hit && !pointer.hasShift) {
        draft().select({*hit});
    }
}

void SelectTool::selectWithin(const Bounds& band, bool keepsOthers) const {
    Selected selected = keepsOthers ? draft().selected() : Selected();
    const std::vector<Part>& parts = draft().building().parts;
    for (std::size_t index = 0; index < parts.size(); ++index) {
        const Part& one = parts[index];
        const auto isInBand = [&](Point point) { return band.meets({point, point}); };
        // A wall round the whole hall is not meant, unless all of it is inside.
        const bool isMeant = one.is<part::Rack>() ? band.meets(Bounds::of(one.footprint().outline()))
                                                  : std::ranges::all_of(one.points, isInBand);
        if (one.storey == draft().storey() && isMeant) {
            selected.insert(index);
        }
    }
    draft().select(selected);
}

} // namespace reslot::ui
