#include "ui/views/warehouse/building/draft.h"

#include "core/io/documents/building_file.h"
#include "core/io/files/files.h"
#include "core/model/building/rack_codes.h"
#include "core/scenario/scenario_building.h"

namespace reslot::ui {

class Draft::Edit final : public QUndoCommand {
public:
    Edit(Draft& draft, const QString& what, std::shared_ptr<const Building> building, Selected selected)
        : QUndoCommand(what),
          draft_(draft), before_{draft.building_, draft.selected_}, after_{std::move(building),
                                                                           std::move(selected)},
          storey_(draft.storey_) {}

    void undo() override { goTo(before_); }
    void redo() override { goTo(after_); }

private:
    using State = std::pair<std::shared_ptr<const Building>, Selected>;

    void goTo(const State& state) {
        draft_.document_.keepDraft(state.first == draft_.inUse_ ? nullptr : state.first);
        draft_.show(state.first, state.second, storey_);
    }

    Draft& draft_;
    State before_;
    State after_;
    int storey_;
};

Draft::Draft(Document& document) : document_(document) {
    connect(&document, &Document::switched, this, [this] { history_.clear(); });
}

void Draft::followDocument() {
    if (!document_.setup() || document_.setup() == followed_) {
        return;
    }
    followed_ = document_.setup();
    const Scenario& scenario = followed_->scenario;
    try {
        const auto now =
            scenario.building
                ? scenario.building
                : std::make_shared<const Building>(startingBuildingOf(scenario, *followed_->floor));
        if (scenario.building || *now != *inUse_) {
            inUse_ = now;
        }
    } catch (const InputError& error) {
        inUse_ = std::make_shared<const Building>();
        Q_EMIT refused(toQt(error.what()));
    }
    if (document_.entry().draft == inUse_) {
        document_.keepDraft(nullptr);
    }
    if (const std::shared_ptr<const Building> wanted =
            document_.entry().draft ? document_.entry().draft : inUse_;
        wanted != building_) {
        history_.clear();
        show(wanted, {}, 0);
        Q_EMIT replaced();
    } else {
        startSurvey();
    }
}

Bounds Draft::area() const {
    constexpr Point bareHall{50, 35};
    const Bounds drawn = building_->bounds();
    return drawn.isEmpty() || straight(drawn.low, drawn.high) < 1 ? Bounds{{}, bareHall} : drawn;
}

std::string Draft::zoneOf(const Part& rack) const {
    const part::Rack& own = *rack.as<part::Rack>();
    if (!own.zone.empty() || zones_.names.empty()) {
        return own.zone;
    }
    const auto listed = std::ranges::find_if_not(own.listed, &std::string::empty);
    const std::optional<SlotId> slot =
        survey_.floor->find(listed != own.listed.end() ? *listed : codeOf(own, rack.name, {}));
    return slot ? std::string(zones_.nameOf(*slot)) : std::string();
}

void Draft::setStorey(int storey) {
    storey_ = std::clamp(storey, 0, static_cast<int>(building_->storeys.size()) - 1);
    select({});
}

void Draft::select(Selected selected) {
    selected_ = std::move(selected);
    Q_EMIT changed();
}

void Draft::edit(const QString& what, const std::function<void(Building&, Selected&)>& change) {
    Building edited = *building_;
    Selected selected = selected_;
    try {
        change(edited, selected);
        dropGuessesChangedSince(*building_, selected, edited);
        requireStorable(edited);
    } catch (const InputError& error) {
        Q_EMIT refused(toQt(error.what()));
        Q_EMIT changed();
        return;
    }
    if (edited != *building_) {
        history_.push(
            new Edit(*this, what, std::make_shared<const Building>(std::move(edited)), std::move(selected)));
    }
}

void Draft::show(std::shared_ptr<const Building> building, Selected selected, int storey) {
    building_ = std::move(building);
    storey_ = std::min(storey, static_cast<int>(building_->storeys.size()) - 1);
    startSurvey();
    select(std::move(selected));
}

void Draft::startSurvey() {
    isSurveying_ = true;
    const auto finish = [this](Survey survey, std::vector<CodesOfAnAisle> leftOver, PickZones zones) {
        survey_ = std::move(survey);
        zones_ = std::move(zones);
        leftOver_ = std::move(leftOver);
        isSurveying_ = false;
        Q_EMIT surveyed();
    };
    job_.start(
        [finish, building = building_,
         scenario = document_.scenario()](const BackgroundJob::Context& context) {
            const Survey survey = surveyIn(scenario, building);
            Scenario drawn = scenario;
            drawn.building = building;
            context.post([finish, survey, leftOver = byAisle(survey.leftOver, scenario),
                          zones = survey.floor ? pickZonesOf(drawn, *survey.floor) : PickZones()] {
                finish(survey, leftOver, zones);
            });
        },
        [finish](const std::exception& error) {
            Survey failed;
            failed.faults.push_back({error.what()});
            finish(failed, {}, {});
        });
}

} // namespace reslot::ui
