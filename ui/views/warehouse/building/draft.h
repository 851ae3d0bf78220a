#pragma once

#include "core/model/building/building_edits.h"
#include "core/model/survey/survey.h"
#include "core/scenario/rack_binding.h"
#include "core/scenario/scenario_zones.h"
#include "ui/session/document.h"

namespace reslot::ui {

/// The building that is being drawn, with what is selected and what its latest survey found. The project
/// keeps it, finished or not. It is apart from the floor in use until the user says otherwise.
class Draft : public QObject {
    Q_OBJECT

public:
    explicit Draft(Document& document);

    /// Takes up the project's draft, or else the floor in use, if either is new.
    void followDocument();

    const Building& building() const { return *building_; }
    const std::shared_ptr<const Building>& shared() const { return building_; }
    /// Whether it is the floor in use, as that was when it was taken up.
    bool isUntouched() const { return building_ == inUse_; }
    const Building& floorInUse() const { return *inUse_; }

    /// Round the draft, or a bare hall if that is empty.
    Bounds area() const;

    int storey() const { return storey_; }
    void setStorey(int storey);
    const Selected& selected() const { return selected_; }
    void select(Selected selected);

    /// Every change goes through here, as one step of the history. It may change the selection too. One that
    /// would take the building past a limit is refused.
    void edit(const QString& what, const std::function<void(Building&, Selected&)>& change);
    QUndoStack& history() { return history_; }

    /// Of an earlier state while isSurveying().
    const Survey& survey() const { return survey_; }
    const std::vector<CodesOfAnAisle>& leftOver() const { return leftOver_; }
    const PickZones& zones() const { return zones_; }
    /// A rack's own, or else the one that the list of locations gives its first slot.
    std::string zoneOf(const Part& rack) const;
    bool isSurveying() const { return isSurveying_; }

    /// For new racks.
    RackStyle style;
    /// Where a point of the backdrop was last put. Fitting it by a second point leaves this one there.
    std::optional<Point> pin;

Q_SIGNALS:
    /// The building, the storey or the selection.
    void changed();
    /// It is another building altogether.
    void replaced();
    void surveyed();
    void refused(const QString& reason);

private:
    class Edit;

    void show(std::shared_ptr<const Building> building, Selected selected, int storey);
    void startSurvey();

    Document& document_;
    std::shared_ptr<const Setup> followed_;
    std::shared_ptr<const Building> inUse_ = std::make_shared<const Building>();
    std::shared_ptr<const Building> building_ = inUse_;
    Selected selected_;
    int storey_ = 0;
    QUndoStack history_;
    Survey survey_;
    PickZones zones_;
    std::vector<CodesOfAnAisle> leftOver_;
    bool isSurveying_ = false;
    BackgroundJob job_;
};

} // namespace reslot::ui
