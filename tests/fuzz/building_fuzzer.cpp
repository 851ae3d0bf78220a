#include "core/io/documents/building_file.h"
#include "core/methods/routing/routing_rules.h"
#include "core/model/survey/survey.h"
#include "tests/fuzz/fuzzing.h"

#include <QJsonDocument>

namespace reslot::fuzz {

/// Whatever passes its survey must be walkable, and the path must be as long as the tour is said to be.
void readInput(const QByteArray& bytes) {
    static const LocationList locations{
        {}, "places.csv", {{"P1", LocationList::Position{1, 5}}, {"P2", LocationList::Position{9, 2}}}};
    const std::shared_ptr<const Building> building =
        buildingFromJson(QJsonDocument::fromJson(bytes).object(), "building.json");
    const Survey survey =
        surveyOf(building, {.locations = building->first<part::Rack>() == nullptr ? &locations : nullptr});
    if (const std::shared_ptr<const Floor>& floor = survey.floor) {
        const std::array spots{floor->spots()[0], floor->spots()[floor->spots().size() / 2],
                               floor->spots()[floor->spots().size() - 1]};
        const std::unique_ptr<Router> router = makeRouter(Routing::Optimal, *floor);
        if (!(magnitude(router->route(spots).length - router->length(spots)) < touching)) {
            throw std::logic_error("a path is not as long as its tour");
        }
    }
}

} // namespace reslot::fuzz
