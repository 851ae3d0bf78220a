#include "core/model/survey/survey.h"

#include "core/base/errors.h"
#include "core/model/survey/derived_lanes.h"
#include "core/model/survey/lane_graph.h"
#include "core/model/survey/lane_walks.h"
#include "core/model/survey/open_walks.h"
#include "core/model/survey/site_faults.h"
#include "core/model/survey/spot_layout.h"

#include <set>

namespace reslot {
namespace {

/// Further than this from its lane, a rack is not picked from it, and a location by coordinates is worth a
/// note.
constexpr Metres farFromALane = 4;
/// So far off, the coordinates are in another unit or of another building.
constexpr Metres absurdlyFarFromALane = 50;

/// Two racks at most share a lane, and each lane has a junction of its own. Finding the lanes would take
/// seconds.
void refuseTooManyRacks(const Building& building) {
    for (int storey = 0; building.derivesLanes && storey < std::ssize(building.storeys); ++storey) {
        // Racks that stand on top of each other count once.
        std::set<std::pair<Metres, Metres>> places;
        for (const Part& one : building.parts) {
            if (one.storey == storey && one.is<part::Rack>()) {
                places.emplace(one.line().middle().x, one.line().middle().y);
            }
        }
        if (const std::size_t racks = places.size(); racks > 2 * Survey::maxJunctions) {
            throw InputError(say("The lanes along %1 would have more than %2 junctions, which is the limit. "
                                 "Draw each row as one long rack.",
                                 counted(racks, "rack"), Survey::maxJunctions));
        }
    }
}

class Surveyor {
public:
    Surveyor(const std::shared_ptr<const Building>& building, const SurveyTerms& terms, Survey& survey)
        : building_(*building), terms_(terms), survey_(survey), site_(std::make_shared<Site>()) {
        site_->building = building;
        for (int storey = 0; storey < std::ssize(building_.storeys); ++storey) {
            sights_.emplace_back(solidsOf(building_, storey,
                                          building_.derivesLanes ? Solid::RacksToo : Solid::WallsAndObstacles,
                                          -touching));
        }
    }

    void run() {
        checkParts(building_, survey_);
        if (!building_.isOpenGround()) {
            findLanes();
        }
        shelves_ = shelvesOf(building_, terms_, survey_);
        if (shelves_.empty() && survey_.faults.empty()) {
            refuse(survey_.leftOver.empty()
                       ? say("The building has no slots. It needs racks that have codes, or locations with x "
                             "and y.")
                       : say("None of the locations has a place in the building. Give their codes to its "
                             "racks, or give them x and y."));
        }
        const std::vector<Standpoint> standpoints =
            building_.isOpenGround() ? standOnOpenGround() : standOnLanes();
        if (!survey_.faults.empty()) {
            return;
        }
        site_->plan = StoreyPlan(boundsByStorey());
        site_->ways = survey_.ways;
        site_->start = site_->onPlan(start());
        site_->end = site_->onPlan(end());
        const SpotLayout made = layOutSpots(shelves_, standpoints, terms_, *site_);
        if (made.lanes.size() > Survey::maxJunctions) {
            throw InputError(say("The slots lie along %1 lanes; the limit is %2.", made.lanes.size(),
                                 Survey::maxJunctions));
        }
        site_->walks = building_.isOpenGround() ? walksOnOpenGround() : walksOnLanes(made.lanes);
        checkReach(*site_, made.layout, survey_);
        if (survey_.faults.empty()) {
            survey_.floor = std::make_shared<const Floor>(made.layout, site_);
            if (const Metres back = site_->walkBack(); back > 0) {
                survey_.notes.push_back(
                    say("The %1 m from the end of one tour back to the start of the next are not counted.",
                        fixed(back, 0)));
            }
        }
    }

private:
    StoreyPoint start() const {
        return {building_.first<part::Start>()->points.front(), building_.first<part::Start>()->storey};
    }
    StoreyPoint end() const {
        const Part* given = building_.first<part::End>();
        return given != nullptr ? StoreyPoint{given->points.front(), given->storey} : start();
    }
    void refuse(std::string what, std::optional<StoreyPoint> where = std::nullopt) {
        survey_.faults.push_back({std::move(what), where});
    }

    std::vector<Bounds> boundsByStorey() const {
        std::vector<Bounds> bounds(building_.storeys.size());
        for (const Part& one : building_.parts) {
            const Outline points = one.is<part::Rack>() ? one.footprint().outline() : one.points;
            for (std::size_t point = 0; point < points.size(); ++point) {
                bounds[one.storeyOf(point)].include(points[point]);
            }
        }
        std::ranges::for_each(
            shelves_, [&](const Shelf& shelf) { bounds[shelf.place.storey].include(shelf.place.point); });
        std::ranges::for_each(graph_.junctions, [&](const StoreyPoint& junction) {
            bounds[junction.storey].include(junction.point);
        });
        return bounds;
    }

    void findLanes() {
        std::vector<Way> lanes;
        std::vector<Way> closed;
        for (const Part& one : building_.parts) {
            if (const auto* lane = one.as<part::Lane>()) {
                (lane->isClosed ? closed : lanes)
                    .push_back({one.line(), one.storey, lane->isOneWay, lane->isNarrow});
            }
        }
        for (int storey = 0; building_.derivesLanes && storey < std::ssize(building_.storeys); ++storey) {
            std::ranges::copy(derivedLanesOf(building_, storey, Survey::maxJunctions),
                              std::back_inserter(lanes));
        }
        const std::vector<StoreyPoint> anchors = anchorsOf(building_);
        for (const StoreyPoint& anchor : anchors) {
            if (const std::optional<Way> spur = spurFrom(anchor, lanes, sights_[anchor.storey])) {
                lanes.push_back(*spur);
            }
        }
        graph_ = withoutIdleJunctions(joinLanes(lanes, anchors, closed, Survey::maxJunctions), anchors);
        std::ranges::transform(graph_.links, std::back_inserter(survey_.ways), &LaneGraph::Link::way);
    }

    /// A rack is picked from in front, and never through a wall.
    std::optional<Standpoint> nearestLaneTo(const Shelf& shelf) const {
        const Point point = shelf.place.point;
        std::optional<Standpoint> nearest;
        Metres least = shelf.bay ? farFromALane : absurdlyFarFromALane;
        for (std::size_t link = 0; link < graph_.links.size(); ++link) {
            const Way& way = graph_.links[link].way;
            if (way.storey != shelf.place.storey ||
                !Bounds::of(way.line).grownBy(least).meets({point, point})) {
                continue;
            }
            const Segment reach{point, way.line.nearestTo(point)};
            // At the end of a rack the cross aisle may be nearer than its own aisle.
            const double aside = shelf.bay ? std::abs(dot(reach.to - point, shelf.bay->along)) : 0;
            const Metres askew = aside > touching ? 1 + 2 * aside : 0;
            const Metres away = reach.length() + askew;
            if (away < least &&
                (!shelf.bay || (dot(reach.to - shelf.bay->centre, point - shelf.bay->centre) > 0 &&
                                sights_[way.storey].isClear(reach)))) {
                least = away;
                nearest = {link,
                           std::min(straight(way.line.from, reach.to), way.line.length()),
                           {reach.to, way.storey},
                           way.line.direction()};
            }
        }
        return nearest;
    }

    std::vector<Standpoint> standOnLanes() {
        std::vector<Standpoint> standpoints;
        std::vector<const Shelf*> stranded;
        std::vector<std::string_view> far;
        std::optional<Standpoint> nearest;
        for (std::size_t at = 0; at < shelves_.size(); ++at) {
            const Shelf& shelf = shelves_[at];
            if (at <= 0 || shelf.place != shelves_[at - 1].place) {
                nearest = nearestLaneTo(shelf);
            }
            if (!nearest) {
                stranded.push_back(&shelf);
            } else if (straight(standpoints.emplace_back(*nearest).place.point, shelf.place.point) >
                       farFromALane) {
                far.push_back(shelf.own.code);
            }
        }
        refuseAll(stranded, [](const std::string& codes, const std::string& where) {
            return say("No lane passes in front of %1, at %2.", codes, where);
        });
        if (!stranded.empty() && !building_.derivesLanes && stranded.front()->bay) {
            survey_.faults.back().what += ' ' + say("Only the lanes that are drawn count, unless they are "
                                                    "found from the racks too (derive_lanes).");
        }
        if (!far.empty()) {
            survey_.notes.push_back(
                say("Picked from a lane that is more than %1 m away: %2.", farFromALane, someOf(far)));
        }
        return standpoints;
    }

    std::vector<Standpoint> standOnOpenGround() {
        std::vector<const Shelf*> buried;
        for (const Shelf& shelf : shelves_) {
            if (sights_.front().isInASolid(shelf.place.point)) {
                buried.push_back(&shelf);
            }
        }
        refuseAll(buried, [](const std::string& codes, const std::string& where) {
            return say("Inside a wall or an obstacle, where nobody can pick: %1, at %2.", codes, where);
        });
        constexpr std::size_t mostOnOpenGround = 100'000;
        if (shelves_.size() > mostOnOpenGround) {
            refuse(say("Open ground may have %1 locations, and this has %2. Draw lanes.", mostOnOpenGround,
                       shelves_.size()));
        }
        return survey_.faults.empty() ? chainsAmong(shelves_, start().point, sights_.front())
                                      : std::vector<Standpoint>();
    }

    void refuseAll(std::span<const Shelf* const> shelves,
                   std::string (*words)(const std::string& codes, const std::string& where)) {
        std::vector<std::string_view> codes;
        for (const Shelf* shelf : shelves) {
            codes.push_back(shelf->own.code);
            survey_.cutOff.emplace_back(shelf->bay.value_or(Footprint{shelf->place.point, {1, 0}, 1, 1}),
                                        shelf->place.storey);
        }
        if (!shelves.empty()) {
            refuse(words(someOf(codes), building_.describe(shelves.front()->place)), shelves.front()->place);
        }
    }

    std::unique_ptr<const Walks> walksOnOpenGround() {
        std::size_t spots = 0;
        for (Site::Lane& lane : site_->lanes) {
            spots += lane.spotCount;
            lane.length = site_->spots[idAt<SpotId>(spots - 1)].offset;
        }
        return std::make_unique<OpenWalks>(*site_);
    }

    std::unique_ptr<const Walks> walksOnLanes(const IdVector<LaneId, std::size_t>& linkOf) {
        std::vector<Point> junctions;
        std::ranges::for_each(graph_.junctions, [&](const StoreyPoint& junction) {
            junctions.push_back(site_->onPlan(junction));
        });
        std::vector<LaneWalks::Link> links;
        for (const LaneGraph::Link& link : graph_.links) {
            links.push_back({link.from, link.to, link.way.line.length(), link.way.isOneWay});
        }
        const auto junctionAt = [this](const StoreyPoint& anchor) {
            return graph_.junctionAt(anchor).value();
        };
        for (const Part& one : building_.parts) {
            if (const auto* stairs = one.as<part::Stairs>()) {
                links.push_back({junctionAt({one.points.front(), one.storey}),
                                 junctionAt({one.points.back(), stairs->toStorey}),
                                 std::max(stairs->time * terms_.walkingSpeed, touching)});
            }
        }
        if (links.size() > graph_.links.size()) {
            survey_.notes.push_back(say("The time on stairs and in lifts is counted as the metres that a "
                                        "picker would walk in that time."));
        }
        std::vector<LaneWalks::Stop> stops;
        for (const LaneId lane : linkOf.ids()) {
            links[linkOf[lane]].lane = lane;
            site_->lanes[lane].length = links[linkOf[lane]].length;
            site_->lanes[lane].isNarrow = graph_.links[linkOf[lane]].way.isNarrow;
            for (const SpotId spot : IdRange<SpotId>(stops.size(), site_->lanes[lane].spotCount)) {
                stops.push_back({linkOf[lane], site_->spots[spot].offset, site_->spots[spot].point});
            }
        }
        site_->start = junctions[junctionAt(start())];
        site_->end = junctions[junctionAt(end())];
        return std::make_unique<LaneWalks>(std::move(junctions), std::move(links), stops, junctionAt(start()),
                                           junctionAt(end()));
    }

    const Building& building_;
    const SurveyTerms& terms_;
    Survey& survey_;
    std::shared_ptr<Site> site_;
    /// One for each storey.
    std::vector<Sight> sights_;
    LaneGraph graph_;
    std::vector<Shelf> shelves_;
};

} // namespace

Survey surveyOf(const std::shared_ptr<const Building>& building, const SurveyTerms& terms) {
    Survey survey;
    try {
        refuseTooManyRacks(*building);
        Surveyor(building, terms, survey).run();
    } catch (const InputError& pastALimit) {
        survey.faults.push_back({pastALimit.what()});
    }
    return survey;
}

} // namespace reslot
