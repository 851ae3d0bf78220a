#pragma once

#include "ui/parts/floor/tour_painter.h"
#include "ui/views/staffing/day_page.h"

#include <QCoreApplication>

namespace reslot::ui {

/// Draws one floor's people and parcels at any time of the day.
class CrewPainter {
    Q_DECLARE_TR_FUNCTIONS(CrewPainter)

public:
    /// The day must outlive it.
    CrewPainter(const ShownShifts& shown, ComparedRun side);

    /// The floor, with room in front of it and behind for queues and parcels.
    static QRectF boundsOf(const Floor& floor);

    void draw(TourPainter& marks, Seconds time, const Colours& colours);

private:
    /// Someone who stands before a lane.
    struct Waiting {
        QPointF laneEnd;
        QPointF intoLane;
        Seconds waited = 0;
        TourPainter::Look look;
    };

    /// What is slow to work out is kept from frame to frame.
    struct KeptTour {
        const Outing* outing = nullptr;
        Timeline timeline;
    };
    struct KeptWay {
        const Errand* errand = nullptr;
        Route there;
        Route back;
    };

    /// False if they are at their bench.
    bool drawPicker(const Person& person, const TourPainter::Look& look, TourPainter& marks, Seconds time);
    void drawQueues(TourPainter& marks, const Colours& colours);
    void drawReplenisher(const Person& person, TourPainter::Look look, TourPainter& marks, Seconds time,
                         const Colours& colours);
    void drawParcels(TourPainter& marks, Seconds time, const Colours& colours) const;
    void drawZoneNames(TourPainter& marks, const Colours& colours) const;
    const Floor& floorOf(const Person& person) const;
    /// The nth place in a row that begins beside the bench. `rows` counts away from the racks.
    QPointF placeBy(const Floor& floor, double nth, double rows, double pitch) const;

    const ShownShifts& shown_;
    ComparedRun side_;
    QRectF slab_;
    /// How many parcels one drawn box stands for.
    std::size_t parcelsInABox_;
    std::vector<KeptTour> tours_;
    std::vector<KeptWay> ways_;
    std::vector<Waiting> waiting_;
};

} // namespace reslot::ui
