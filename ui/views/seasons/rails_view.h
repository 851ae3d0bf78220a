#pragma once

#include "core/simulation/seasons/rail_replay.h"
#include "ui/parts/floor/colouring.h"
#include "ui/session/playback/clock.h"
#include "ui/views/seasons/shown_seasons.h"

#include <QWidget>

namespace reslot::ui {

/// One run's rails at the clock's time, with whoever is picking, putting away or reshuffling.
class RailsView : public QWidget {
    Q_OBJECT

public:
    RailsView(ComparedRun comparedRun, const Clock& clock, QWidget* parent = nullptr);

    /// Null, or runs on rails with their evenings.
    void setSeasons(std::shared_ptr<const ShownSeasons> shown);
    LegendKey key() const;
    /// "Store 3 of 10", "Reshuffling".
    QString doing();

    QSize minimumSizeHint() const override { return {120, 90}; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    struct Moment {
        /// Null between trips.
        const RailDayReplay::Trip* trip = nullptr;
        Metres walked = 0;
        std::vector<Hanging> hangings;
    };

    const RailYear& year() const { return *shown_->seasons->rails(); }
    Moment momentNow();
    QTransform toView() const;
    QRectF rectOf(RailId rail, Millimetres from, Millimetres to) const;
    Units weeksSalesOf(SkuId sku) const;
    void drawRails(QPainter& painter, const Moment& moment) const;
    void drawTrip(QPainter& painter, const Moment& moment) const;

    ComparedRun comparedRun_;
    const Clock& clock_;
    std::shared_ptr<const ShownSeasons> shown_;
    /// Those that either run ever uses, and one more.
    int aislesShown_ = 1;
    int day_ = -1;
    std::optional<RailDayReplay> replay_;
};

} // namespace reslot::ui
