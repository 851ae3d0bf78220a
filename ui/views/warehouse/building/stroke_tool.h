#pragma once

#include "ui/kit/theme/format.h"
#include "ui/views/warehouse/building/tool.h"

namespace reslot::ui {

/// What a line does to the building.
using Stroke = std::function<void(const Draft&, const Segment& line, bool hasShift, Building&, Selected&)>;

enum class Measure : std::uint8_t { Length, Sides };

/// For what is drawn by one drag, or by a click at either end.
class StrokeTool : public Tool {
public:
    StrokeTool(Draft& draft, QString what, Stroke stroke, Measure measure)
        : Tool(draft), what_(std::move(what)), stroke_(std::move(stroke)), measure_(measure) {}

    void press(const Pointer& pointer) override { setAnchor(anchor().value_or(pointer.snapped)); }
    void move(const Pointer& pointer) override {
        if (const std::optional<Segment> line = lineTo(pointer)) {
            Building building = draft().building();
            Selected ignored;
            stroke_(draft(), *line, pointer.hasShift, building, ignored);
            const Point sides = line->to - line->from;
            setPreview(
                {std::make_shared<const Building>(std::move(building)),
                 measure_ == Measure::Length ? std::vector{line->from, line->to} : std::vector<Point>(),
                 measure_ == Measure::Length ? Format::metres(line->length(), 2)
                                             : Format::metres(magnitude(sides.x), 1) + " × " +
                                                   Format::metres(magnitude(sides.y), 1)});
        }
    }
    void release(const Pointer& pointer) override {
        if (const std::optional<Segment> line = lineTo(pointer)) {
            cancel();
            commit(*line, pointer.hasShift);
        }
    }

protected:
    virtual void commit(const Segment& line, bool hasShift) {
        draft().edit(what_, [&](Building& building, Selected& selected) {
            stroke_(draft(), line, hasShift, building, selected);
        });
    }

private:
    std::optional<Segment> lineTo(const Pointer& pointer) const {
        const Segment line{anchor().value_or(pointer.snapped), pointer.snapped};
        return line.length() > std::max(pointer.reach, 2 * touching) ? std::optional(line) : std::nullopt;
    }

    QString what_;
    Stroke stroke_;
    Measure measure_;
};

} // namespace reslot::ui
