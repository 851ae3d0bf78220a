#include "core/io/documents/building_file.h"
#include "core/io/files/files.h"

#include <QJsonArray>

namespace reslot {
namespace {

/// Takes the keys of one object one by one, so that a misspelt one is noticed by being left over.
class Keys {
public:
    /// `whose` begins each message.
    Keys(const QJsonValue& value, std::string whose) : object_(value.toObject()), whose_(std::move(whose)) {
        if (!value.isObject()) {
            throw InputError(say("%1 must be an object, between { and }.", whose_));
        }
    }

    [[noreturn]] void refuse(const char* key, const std::string& wanted) const {
        throw InputError(say("%1: '%2' must be %3.", whose_, key, wanted));
    }
    const std::string& whose() const { return whose_; }
    QJsonValue take(const char* key) { return object_.take(QLatin1String(key)); }
    QJsonValue take(const char* key, QJsonValue::Type type, const std::string& wanted) {
        QJsonValue value = take(key);
        if (!value.isUndefined() && !value.isNull() && value.type() != type) {
            refuse(key, value.isString() ? say("%1, without quotes", wanted) : wanted);
        }
        return value;
    }
    bool flag(const char* key, bool usual = false) {
        return take(key, QJsonValue::Bool, say("true or false")).toBool(usual);
    }
    std::string text(const char* key) {
        return take(key, QJsonValue::String, say("a text")).toString().toStdString();
    }
    QJsonArray list(const char* key) { return take(key, QJsonValue::Array, say("a list")).toArray(); }
    double number(const char* key, double usual, double least, double most) {
        const std::string wanted = say("a number from %1 to %2", least, most);
        const double value = take(key, QJsonValue::Double, wanted).toDouble(usual);
        if (value < least || value > most) {
            refuse(key, wanted);
        }
        return value;
    }
    int count(const char* key, int usual, int least, int most) {
        const double value = number(key, usual, least, most);
        if (value != std::floor(value)) {
            refuse(key, say("a whole number"));
        }
        return static_cast<int>(value);
    }
    Point pointIn(const QJsonValue& value, const char* key, qsizetype mostNumbers = 2) const {
        const auto isFine = [&](int axis) {
            return value[axis].isDouble() && std::abs(value[axis].toDouble()) <= Building::maxCoordinate;
        };
        if (!isFine(0) || !isFine(1) || value.toArray().size() > mostNumbers) {
            refuse(key, say("written with points such as %1, in metres and within %2 m of zero", "[12.5, 3]",
                            fixed(Building::maxCoordinate, 0)));
        }
        return {value[0].toDouble(), value[1].toDouble()};
    }
    Point point(const char* key) { return pointIn(take(key), key); }
    std::vector<Point> points(const char* key, qsizetype fewest) {
        constexpr qsizetype most = 2000;
        const QJsonArray all = list(key);
        if (all.size() < fewest || all.size() > most) {
            refuse(key, say("a list of %1 to %2 points", fewest, most));
        }
        std::vector<Point> found;
        std::ranges::for_each(all, [&](const QJsonValue& value) { found.push_back(pointIn(value, key)); });
        return found;
    }
    std::vector<Point> line() {
        std::vector<Point> ends{point("from"), point("to")};
        if (straight(ends.front(), ends.back()) < touching) {
            refuse("to", say("apart from 'from'"));
        }
        return ends;
    }
    void refuseTheRest() const {
        if (!object_.isEmpty()) {
            throw InputError(
                say("%1: %2 is not a known key.", whose_, inQuotes(object_.begin().key().toStdString())));
        }
    }

private:
    QJsonObject object_;
    std::string whose_;
};

Part rackFrom(Keys& keys) {
    const std::string faces = keys.text("faces");
    if (!faces.empty() && faces != "left" && faces != "right") {
        keys.refuse("faces", say("%1 or %2", "left", "right"));
    }
    part::Rack rack{.depth = keys.number("depth", part::Rack().depth.value(), 0.05, 50),
                    .bays = keys.count("bays", 1, 1, part::Rack::maxBays),
                    .levels = keys.count("levels", 1, 1, part::Rack::maxLevels),
                    .places = keys.count("places", 1, 1, part::Rack::maxPlaces),
                    .facesRight = faces == "right",
                    .codes = keys.text("codes"),
                    .firstBay = keys.count("first_bay", 1, 0, part::Rack::maxFirstBay),
                    .bayStep = keys.count("bay_step", 1, 1, part::Rack::maxBayStep),
                    .type = keys.text("type"),
                    .zone = keys.text("zone")};
    for (const auto& code : keys.list("listed")) {
        if (!code.isString()) {
            keys.refuse("listed", say("a list of texts"));
        }
        rack.listed.push_back(code.toString().toStdString());
    }
    return {std::move(rack), keys.line()};
}

Part wallFrom(Keys& keys) {
    return {part::Wall{keys.number("thickness", part::Wall().thickness.value(), 0.05, 1)},
            keys.points("points", 2)};
}

Part doorFrom(Keys& keys) {
    return {part::Door{}, keys.line()};
}

Part obstacleFrom(Keys& keys) {
    return {part::Obstacle{}, keys.points("points", 3)};
}

Part laneFrom(Keys& keys) {
    return {part::Lane{keys.flag("one_way"), keys.flag("narrow"), keys.flag("closed")}, keys.line()};
}

Part stairsFrom(Keys& keys) {
    return {part::Stairs{keys.count("to_storey", 1, 0, Building::maxStoreys - 1),
                         keys.number("seconds", part::Stairs().time.value(), 0, oneHour.value()),
                         keys.flag("lift")},
            {keys.point("from"), keys.point("to")}};
}

Part benchFrom(Keys& keys) {
    part::Bench bench;
    for (const auto& zone : keys.list("zones")) {
        if (!zone.isString()) {
            keys.refuse("zones", say("a list of texts"));
        }
        bench.zones.push_back(zone.toString().toStdString());
    }
    return {std::move(bench), {keys.point("at")}};
}

Storey storeyFrom(Keys keys) {
    Storey storey{keys.text("name"), keys.number("height", 0, -1000, 1000)};
    if (const QJsonValue value = keys.take("drawing"); !value.isUndefined()) {
        // A surveyor's drawing may have its own 0, 0 in another country.
        constexpr double farthest = 1e15;
        Keys drawing(value, message(keys.whose(), ", 'drawing'"));
        const auto decoded = QByteArray::fromBase64Encoding(QByteArray::fromStdString(drawing.text("data")),
                                                            QByteArray::AbortOnBase64DecodingErrors);
        if (!decoded) {
            drawing.refuse("data", say("a file in Base64"));
        }
        storey.backdrop = {
            drawing.text("name"),
            std::make_shared<const std::string>(decoded.decoded.toStdString()),
            Point{drawing.number("x", 0, -farthest, farthest), drawing.number("y", 0, -farthest, farthest)},
            drawing.number("unit", 1, Backdrop::leastUnit.value(), Backdrop::mostUnit.value()),
            drawing.number("degrees", 0, -360, 360),
            drawing.number("stretch", 1, 0.01, 100)};
        for (const auto& layer : drawing.list("layers")) {
            storey.backdrop->layers.push_back(layer.toString().toStdString());
        }
        drawing.refuseTheRest();
    }
    keys.refuseTheRest();
    return storey;
}

void takeParts(Keys& all, const char* list, Part (*partFrom)(Keys&), Building& building) {
    const int topStorey = static_cast<int>(building.storeys.size()) - 1;
    std::size_t number = 0;
    for (const auto& value : all.list(list)) {
        if (building.parts.size() >= Building::maxParts) {
            throw InputError(say("%1 has more parts than the limit of %2.", all.whose(), Building::maxParts));
        }
        // An obstacle may be its bare corners.
        Keys keys(value.isArray() && partFrom == obstacleFrom ? QJsonValue(QJsonObject{{"points", value}})
                                                              : QJsonValue(value),
                  say("%1, entry %2 of '%3'", all.whose(), ++number, list));
        Part& added = building.parts.emplace_back(partFrom(keys));
        added.storey = keys.count("storey", 0, 0, Building::maxStoreys);
        if (added.storey > topStorey) {
            keys.refuse("storey", say("one of those that are listed under %1, counted from 0", "'storeys'"));
        }
        added.name = keys.text("name");
        added.isGuessed = keys.flag("guessed");
        if (const auto* stairs = added.as<part::Stairs>();
            stairs != nullptr && (stairs->toStorey > topStorey || stairs->toStorey == added.storey)) {
            keys.refuse("to_storey", say("another of the building's storeys, counted from 0"));
        }
        keys.refuseTheRest();
    }
}

void takeEnd(Keys& keys, const char* key, const Part::Kind& kind, Building& building) {
    if (const QJsonValue value = keys.take(key); !value.isUndefined()) {
        const int storey = value[2].isUndefined() ? 0 : value[2].toInt(-1);
        if (storey < 0 || storey >= std::ssize(building.storeys)) {
            keys.refuse(key, say("on one of the building's storeys, counted from 0"));
        }
        building.parts.push_back({kind, {keys.pointIn(value, key, 3)}, storey});
    }
}

} // namespace

bool isBuilding(const QJsonObject& layout) {
    return std::ranges::any_of(std::array{"start", "lanes", "obstacles", "racks"},
                               [&](const char* key) { return layout.contains(QLatin1String(key)); });
}

std::shared_ptr<const Building> buildingFromJson(const QJsonObject& object, const std::string& fileName) {
    Keys keys(object, fileName);
    if (const int version = keys.count("version", 1, 1, 1000); version > buildingFormatVersion) {
        throw InputError(say(
            "%1 was saved by a newer Reslot (format %2; this one reads up to %3). It has not been changed.",
            fileName, version, buildingFormatVersion));
    }
    Building building{.storeys = {}};
    for (const auto& storey : keys.list("storeys")) {
        if (building.storeys.size() == Building::maxStoreys) {
            keys.refuse("storeys", say("a list of at most %1", Building::maxStoreys));
        }
        building.storeys.push_back(storeyFrom(
            {storey, say("%1, entry %2 of '%3'", fileName, building.storeys.size() + 1, "storeys")}));
    }
    building.storeys.resize(std::max<std::size_t>(building.storeys.size(), 1));
    takeEnd(keys, "start", part::Start{}, building);
    if (const bool isGuessed = keys.flag("start_guessed"); !building.parts.empty()) {
        building.parts.front().isGuessed = isGuessed;
    }
    building.isScaleGuessed = keys.flag("scale_guessed");
    takeEnd(keys, "end", part::End{}, building);
    for (const auto& [list, partFrom] : {std::pair("racks", &rackFrom),
                                         {"walls", &wallFrom},
                                         {"doors", &doorFrom},
                                         {"obstacles", &obstacleFrom},
                                         {"lanes", &laneFrom},
                                         {"stairs", &stairsFrom},
                                         {"benches", &benchFrom}}) {
        takeParts(keys, list, partFrom, building);
    }
    building.derivesLanes = keys.flag("derive_lanes", building.first<part::Lane>() == nullptr);
    building.aisleWidth = keys.number("aisle_width", building.aisleWidth.value(),
                                      Building::narrowestAisle.value(), Building::widestAisle.value());
    building.crossAisleWidth = keys.number("cross_aisle_width", building.crossAisleWidth.value(),
                                           Building::narrowestAisle.value(), Building::widestAisle.value());
    building.clearance = keys.number("clearance", 0, 0, Building::widestAisle.value());
    keys.refuseTheRest();
    return std::make_shared<const Building>(std::move(building));
}

} // namespace reslot
