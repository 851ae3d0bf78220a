#include "core/io/export/tour_writer.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace reslot {
namespace {

/// To the nanometre, which drops the noise of binary fractions: 16.8, not 16.800000000000004.
double tidy(Metres length) {
    return std::round(length.value() * 1e9) / 1e9;
}

QJsonObject toJson(const Move& move, const Setup& setup) {
    QJsonObject object{{"sku", toQt(setup.catalog.code(move.sku))},
                       {"from", toQt(setup.floor->codeOf(move.from))},
                       {"to", toQt(setup.floor->codeOf(move.to))},
                       {"lift_m", tidy(move.liftAt)},
                       {"put_m", tidy(move.putAt)},
                       {"why", toQt(explain(move, setup.catalog, *setup.floor))}};
    if (setup.startingStock.policy.isCounted()) {
        object.insert("units", move.units);
    }
    return object;
}

} // namespace

void TourWriter::write(const Tour& tour) {
    QJsonArray orders;
    for (const std::size_t order : tour.orders) {
        orders.append(toQt(setup_.orders->code(order)));
    }
    QJsonArray path;
    for (const Point corner : tour.route.corners) {
        const StoreyPoint place =
            setup_.floor->isGrid() ? StoreyPoint{corner} : setup_.floor->site()->inBuilding(corner);
        QJsonArray point{tidy(place.point.x), tidy(place.point.y)};
        if (place.storey > 0) {
            point.append(place.storey);
        }
        path.append(point);
    }
    QJsonArray moves;
    for (const Move& move : tour.moves) {
        moves.append(toJson(move, setup_));
    }
    QJsonArray shortPicks;
    for (const Pick& pick : tour.picks) {
        if (pick.missing > 0) {
            shortPicks.append(
                QJsonObject{{"sku", toQt(setup_.catalog.code(pick.sku))}, {"missing", pick.missing}});
        }
    }
    QJsonObject object{
        {"orders", orders}, {"distance_m", tidy(tour.route.length)}, {"path", path}, {"moves", moves}};
    if (!shortPicks.isEmpty()) {
        object.insert("short", shortPicks);
    }
    file_.device().write(QJsonDocument(object).toJson(QJsonDocument::Compact) + '\n');
}

} // namespace reslot
