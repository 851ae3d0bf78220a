#pragma once

#include "core/io/documents/building_file.h"
#include "core/model/survey/survey.h"

#include <QJsonDocument>

namespace reslot::test {

/// From JSON with single quotes.
inline std::shared_ptr<const Building> buildingOf(QByteArray json) {
    return buildingFromJson(QJsonDocument::fromJson(json.replace('\'', '"')).object(), "site.json");
}

/// P0, P1 and so on.
inline LocationList locationsAt(const std::vector<Point>& points) {
    LocationList list{{}, "places.csv", {}};
    for (const Point point : points) {
        list.rows.push_back({"P" + std::to_string(list.rows.size()),
                             LocationList::Position{point.x.value(), point.y.value()}});
    }
    return list;
}

inline Survey surveyAt(const QByteArray& json, const std::vector<Point>& points = {}) {
    const LocationList list = locationsAt(points);
    return surveyOf(buildingOf(json), {.locations = points.empty() ? nullptr : &list});
}

inline SpotId spotCalled(const Floor& floor, std::string_view code) {
    return floor.spotOf(floor.find(code).value());
}

inline QString faultsOf(const Survey& survey) {
    QString all;
    std::ranges::for_each(survey.faults,
                          [&](const Fault& fault) { all += QString::fromStdString(fault.what) + ' '; });
    return all;
}

} // namespace reslot::test
