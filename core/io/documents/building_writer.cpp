#include "core/io/documents/building_file.h"
#include "core/io/files/files.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <map>

namespace reslot {
namespace {

QJsonArray pointAsJson(Point point) {
    return {point.x.value(), point.y.value()};
}

/// The list that a part goes into, and what only its kind has.
using Described = std::pair<const char*, QJsonObject>;

Described describeKind(const part::Rack& rack) {
    QJsonObject object{{"faces", rack.facesRight ? "right" : "left"},
                       {"depth", rack.depth.value()},
                       {"bays", rack.bays},
                       {"levels", rack.levels},
                       {"places", rack.places},
                       {"codes", toQt(rack.codes)},
                       {"first_bay", rack.firstBay},
                       {"bay_step", rack.bayStep},
                       {"type", toQt(rack.type)}};
    if (!rack.zone.empty()) {
        object.insert("zone", toQt(rack.zone));
    }
    if (!rack.listed.empty()) {
        QJsonArray listed;
        std::ranges::transform(rack.listed, std::back_inserter(listed), toQt);
        object.insert("listed", listed);
    }
    return {"racks", object};
}
Described describeKind(const part::Wall& wall) {
    return {"walls", {{"thickness", wall.thickness.value()}}};
}
Described describeKind(const part::Door& /*door*/) {
    return {"doors", {}};
}
Described describeKind(const part::Obstacle& /*obstacle*/) {
    return {"obstacles", {}};
}
Described describeKind(const part::Lane& lane) {
    return {"lanes", {{"one_way", lane.isOneWay}, {"narrow", lane.isNarrow}, {"closed", lane.isClosed}}};
}
Described describeKind(const part::Stairs& stairs) {
    return {"stairs",
            {{"to_storey", stairs.toStorey}, {"seconds", stairs.time.value()}, {"lift", stairs.isLift}}};
}
Described describeKind(const part::Start& /*start*/) {
    return {"start", {}};
}
Described describeKind(const part::End& /*end*/) {
    return {"end", {}};
}

Described describeKind(const part::Bench& bench) {
    QJsonArray zones;
    std::ranges::transform(bench.zones, std::back_inserter(zones), toQt);
    return {"benches", {{"zones", zones}}};
}

void addPlaceOf(const Part& one, QJsonObject& object) {
    if (one.is<part::Wall>() || one.is<part::Obstacle>()) {
        QJsonArray points;
        std::ranges::transform(one.points, std::back_inserter(points), pointAsJson);
        object.insert("points", points);
    } else if (one.is<part::Bench>()) {
        object.insert("at", pointAsJson(one.points.front()));
    } else {
        object.insert("from", pointAsJson(one.points.front()));
        object.insert("to", pointAsJson(one.points.back()));
    }
    if (one.storey > 0) {
        object.insert("storey", one.storey);
    }
    if (one.isGuessed) {
        object.insert("guessed", true);
    }
    if (!one.name.empty()) {
        object.insert("name", toQt(one.name));
    }
}

QJsonObject storeyAsJson(const Storey& storey) {
    QJsonObject object{{"name", toQt(storey.name)}, {"height", storey.height.value()}};
    if (const std::optional<Backdrop>& drawing = storey.backdrop) {
        QJsonArray layers;
        std::ranges::transform(drawing->layers, std::back_inserter(layers), toQt);
        object.insert(
            "drawing",
            QJsonObject{{"name", toQt(drawing->fileName)},
                        {"data", QString::fromLatin1(QByteArray::fromStdString(*drawing->bytes).toBase64())},
                        {"x", drawing->origin.x.value()},
                        {"y", drawing->origin.y.value()},
                        {"unit", drawing->unit.value()},
                        {"degrees", drawing->degrees},
                        {"stretch", drawing->stretch},
                        {"layers", layers}});
    }
    return object;
}

} // namespace

QJsonObject buildingAsJson(const Building& building) {
    QJsonArray storeys;
    std::ranges::transform(building.storeys, std::back_inserter(storeys), storeyAsJson);
    // A building that is barely begun must still be known for one.
    std::map<QString, QJsonArray> lists{{"racks", {}}, {"storeys", storeys}};
    for (const Part& one : building.parts) {
        auto [list, object] = std::visit([](const auto& kind) { return describeKind(kind); }, one.kind);
        if (one.is<part::Start>() || one.is<part::End>()) {
            lists[list] = one.storey > 0 ? pointAsJson(one.points.front()) << one.storey
                                         : pointAsJson(one.points.front());
        } else {
            addPlaceOf(one, object);
            lists[list].append(object);
        }
    }
    QJsonObject all{{"version", buildingFormatVersion},
                    {"derive_lanes", building.derivesLanes},
                    {"aisle_width", building.aisleWidth.value()},
                    {"cross_aisle_width", building.crossAisleWidth.value()},
                    {"clearance", building.clearance.value()}};
    std::ranges::for_each(lists, [&](const auto& list) { all.insert(list.first, list.second); });
    if (const Part* start = building.first<part::Start>(); start != nullptr && start->isGuessed) {
        all.insert("start_guessed", true);
    }
    if (building.isScaleGuessed) {
        all.insert("scale_guessed", true);
    }
    return all;
}

void requireStorable(Building building) {
    std::size_t bytes = 0;
    for (Storey& storey : building.storeys) {
        if (storey.backdrop) {
            bytes += storey.backdrop->bytes->size();
            storey.backdrop->bytes = std::make_shared<const std::string>();
        }
    }
    if (bytes > Backdrop::maxMegabytes * (std::size_t{1} << 20U)) {
        throw InputError(say("A building's drawings may have %1 MB together.", Backdrop::maxMegabytes));
    }
    buildingFromJson(buildingAsJson(building), say("The building"));
}

void writeBuilding(const Building& building, const QString& path) {
    requireStorable(building);
    refuseMisleadingName(path, {"json"});
    OutputFile file(path);
    file.device().write(QJsonDocument(buildingAsJson(building)).toJson());
    file.commit();
}

} // namespace reslot
