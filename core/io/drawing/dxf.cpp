#include "core/io/drawing/dxf.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/drawing/dxf_shapes.h"

#include <cstdlib>
#include <map>

namespace reslot {
namespace {

class DxfTracer {
public:
    DxfTracer(std::span<const DxfEntity> entities, const std::string& fileName,
              std::span<const std::string> chosen)
        : fileName_(fileName), chosen_(chosen) {
        for (std::size_t at = 0; at < entities.size(); ++at) {
            const DxfEntity& entity = entities[at];
            if (entity.type == "BLOCK") {
                blocks_.emplace(lowerCase(entity.name), entities.subspan(at));
            } else if (constexpr int colour = 62; entity.type == "LAYER") {
                states_[lowerCase(entity.name)] = {.isFrozen = entity.hasFlag(1),
                                                   .isOff = entity.number(colour) < 0};
            }
        }
    }

    /// Up to the end of their section or block. What a block has on layer 0 is on the layer that it is put
    /// on.
    void trace(std::span<const DxfEntity> entities, const Placement& placement, std::string_view ofBlock,
               int depth) {
        constexpr int paperSpace = 67;
        constexpr int invisible = 60;
        for (; !entities.empty() && entities.front().type != "ENDSEC" && entities.front().type != "ENDBLK";
             entities = entities.subspan(1)) {
            const DxfEntity& entity = entities.front();
            spend(1 + entity.numbers.size() / 4, entity);
            if (entity.number(paperSpace) == 1 || entity.number(invisible) == 1) {
                continue;
            }
            const bool isMirrored = entity.number(230, 1) < 0 && hasOwnPlane(entity);
            const Placement own = isMirrored ? Placement{.x = {-1, 0}}.within(placement) : placement;
            const std::string_view layer = entity.layer == "0" ? ofBlock : entity.layer;
            if (entity.type != "INSERT") {
                draw(linesOf(entities), own, layer, entity);
            } else if (!states_[lowerCase(layer)].isFrozen || isChosen(layer)) {
                insert(entity, own, layer, depth);
            } else {
                layerCalled(layer); // Freezing hides a whole block, and switching off only its own layer.
            }
        }
    }

    LineDrawing finish() && {
        std::ranges::for_each(layers_,
                              [this](const auto& entry) { drawing_.layers.push_back(entry.second); });
        return std::move(drawing_);
    }

private:
    struct LayerState {
        bool isFrozen = false;
        bool isOff = false;
    };

    bool isChosen(std::string_view layer) const {
        return std::ranges::any_of(
            chosen_, [&](const std::string& name) { return lowerCase(name) == lowerCase(layer); });
    }

    const LineDrawing::Layer& layerCalled(std::string_view name) {
        const auto [entry, isNew] = layers_.try_emplace(lowerCase(name));
        if (isNew) {
            const bool isOn = !states_[entry->first].isFrozen && !states_[entry->first].isOff;
            entry->second = {std::string(name), isOn, chosen_.empty() ? isOn : isChosen(name)};
        }
        return entry->second;
    }

    void draw(std::vector<Polyline> lines, const Placement& placement, std::string_view layer,
              const DxfEntity& entity) {
        constexpr double farthest = 1e12;
        for (Polyline& line : lines) {
            if (line.size() < 2 || !layerCalled(layer).isDrawn) {
                continue;
            }
            spend(line.size(), entity);
            std::ranges::for_each(line, [&](Point& point) { point = placement.of(point); });
            if (std::ranges::all_of(line, [](Point point) { return straight(point, {}) < farthest; })) {
                drawing_.lines.push_back(std::move(line));
            }
        }
    }

    void insert(const DxfEntity& entity, const Placement& outer, std::string_view layer, int depth) {
        constexpr int deepest = 16;
        const auto block = blocks_.find(lowerCase(entity.name));
        if (depth > deepest) {
            throw InputError(say("%1, line %2: the block %3 holds itself.", fileName_,
                                 std::to_string(entity.lineInFile), inQuotes(entity.name)));
        }
        const Point along = turnedAbout({}, entity.number(50), {1, 0});
        const auto copies = [&](int code) {
            return static_cast<int>(std::clamp(entity.number(code, 1), 1.0, 10'000.0));
        };
        for (int copy = 0; block != blocks_.end() && copy < copies(70) * copies(71); ++copy) {
            const auto [row, column] = std::div(copy, copies(70));
            Placement placement{entity.point(10) + along * (column * entity.number(44)) +
                                    turnedLeft(along) * (row * entity.number(45)),
                                along * entity.number(41, 1), turnedLeft(along) * entity.number(42, 1)};
            placement.origin = placement.of(block->second.front().point(10) * -1);
            trace(block->second, placement.within(outer), layer, depth + 1);
        }
    }

    void spend(std::size_t points, const DxfEntity& entity) {
        points_ += points;
        if (points_ > LineDrawing::maxPoints) {
            throw InputError(
                say("%1, line %2: the drawing has more than the limit of %3 points. Export fewer layers.",
                    fileName_, std::to_string(entity.lineInFile), LineDrawing::maxPoints));
        }
    }

    const std::string& fileName_;
    std::span<const std::string> chosen_;
    /// These three go by names in lower case.
    std::map<std::string, std::span<const DxfEntity>> blocks_;
    std::map<std::string, LayerState> states_;
    std::map<std::string, LineDrawing::Layer> layers_;
    LineDrawing drawing_;
    std::size_t points_ = 0;
};

std::optional<Metres> unitAmong(std::span<const DxfEntity> entities) {
    const std::map<double, Metres> units{{1, 0.0254}, {2, 0.3048},  {4, 0.001}, {5, 0.01},
                                         {6, 1},      {10, 0.9144}, {14, 0.1},  {21, 1200.0 / 3937}};
    const auto variable = std::ranges::find(entities, "$INSUNITS", &DxfEntity::type);
    const auto unit = variable == entities.end() ? units.end() : units.find(variable->number(70));
    return unit == units.end() ? std::nullopt : std::optional(unit->second);
}

Metres longestSideOf(const Bounds& bounds) {
    return std::max(bounds.high.x - bounds.low.x, bounds.high.y - bounds.low.y);
}

/// From a store room to a whole site.
bool isSizeOfABuilding(Metres length) {
    return length >= 2 && length <= 2000;
}

} // namespace

Bounds LineDrawing::bounds() const {
    Bounds all;
    for (const std::vector<Point>& line : lines) {
        std::ranges::for_each(line, [&](Point point) { all.include(point); });
    }
    return all;
}

Metres LineDrawing::likeliestUnit() const {
    const double length = longestSideOf(bounds()).value();
    for (const Metres candidate : {unit.value_or(1), Metres(1), Metres(0.001), Metres(0.01)}) {
        if (isSizeOfABuilding(candidate * length)) {
            return candidate;
        }
    }
    return unit.value_or(1);
}

std::optional<std::string> LineDrawing::doubtAboutUnit(const std::string& fileName) const {
    if (!unit || likeliestUnit() == *unit) {
        return std::nullopt;
    }
    const double length = longestSideOf(bounds()).value();
    return say("By its own unit, %1 would be %2 m across. It is taken to be %3 m across, so check its scale.",
               fileName, fixed(*unit * length, 2), fixed(likeliestUnit() * length, 1));
}

LineDrawing readDxf(std::string_view text, const std::string& fileName, std::span<const std::string> layers) {
    if (text.starts_with("AutoCAD Binary DXF") || text.starts_with("AC10")) {
        throw InputError(say("%1 is a binary drawing. Export it as ASCII DXF, or as PDF.", fileName));
    }
    text.remove_prefix(text.starts_with("\xEF\xBB\xBF") ? 3 : 0);
    const std::vector<DxfEntity> entities = entitiesIn(text, fileName);
    DxfTracer tracer(entities, fileName, layers);
    const auto section = std::ranges::find_if(entities, [](const DxfEntity& entity) {
        return entity.type == "SECTION" && entity.name == "ENTITIES";
    });
    tracer.trace({section, entities.end()}, {}, "0", 0);
    LineDrawing drawing = std::move(tracer).finish();
    if (drawing.lines.empty()) {
        throw InputError(drawing.layers.empty()
                             ? say("%1 has no lines to draw.", fileName)
                             : say("%1 has no lines to draw on the layers that are switched on.", fileName));
    }
    drawing.unit = unitAmong(entities);
    return drawing;
}

} // namespace reslot
