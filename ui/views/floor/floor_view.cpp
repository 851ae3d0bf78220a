#include "ui/views/floor/floor_view.h"

#include "core/io/files/files.h"
#include "ui/parts/floor/tour_painter.h"

namespace reslot::ui {

FloorView::FloorView(ComparedRun comparedRun, const Playback& playback, Viewport& viewport,
                     FloorOptions& options, QWidget* parent)
    : FloorCanvas(viewport, parent), comparedRun_(comparedRun), playback_(playback), options_(options) {
    const auto repaintLater = [this] { update(); };
    connect(&playback, &Playback::restarted, this, &FloorView::redraw);
    connect(&playback, &Playback::stockChanged, this, &FloorView::recolour);
    connect(&options, &FloorOptions::colouringChanged, this, &FloorView::recolour);
    connect(&playback, &Playback::timeChanged, this, repaintLater);
    connect(&playback, &Playback::playingChanged, this, &FloorView::recolour);
    connect(&playback, &Playback::speedChanged, this, &FloorView::recolour);
    connect(&options, &FloorOptions::selectionChanged, this, repaintLater);
}

FloorPaint FloorView::paint() const {
    const Colours colours = FloorOptions::rackColours(playback_, palette());
    const Colouring colouring = options_.colouring(playback_, colours);
    FloorPaint all = colouring.paint(comparedRun_);
    if (isSolid()) {
        all.loads = colouring.loads(comparedRun_);
    }
    return all;
}

void FloorView::drawAboveRacks(QPainter& painter) {
    const Colours& colours = Colours::of(palette());
    TourPainter tours = marksOn(painter);
    if (playback_.showsWholeWave()) {
        tours.drawWalkedTours(playback_.replay(comparedRun_).tours(comparedRun_));
    } else if (!playback_.isTimeLapse()) {
        tours.drawTour(playback_, comparedRun_);
    } else {
        tours.drawLatestMoves(playback_, comparedRun_);
    }
    const Selection& selection = options_.selection();
    if (selection.slot != noSlot && selection.comparedRun == comparedRun_ && !selection.move) {
        tours.outline(selection.slot, colours.selection);
    }
    const std::vector<Holding>& holdings = playback_.holdings(comparedRun_);
    for (auto holding = std::ranges::lower_bound(holdings, selection.sku, {}, &Holding::sku);
         !selection.move && holding != holdings.end() && holding->sku == selection.sku; ++holding) {
        tours.spotlight(holding->slot, colours.selection);
    }
    if (selection.move && comparedRun_ == selection.comparedRun &&
        playback_.trace().waveOfMove(*selection.move, comparedRun_) == playback_.wave(comparedRun_)) {
        tours.drawArrow(playback_.trace().moves(comparedRun_)[*selection.move], colours.move);
    }
}

void FloorView::cellClicked(std::optional<CellId> cell) {
    if (!cell) {
        options_.select({});
        return;
    }
    if (const std::optional<SlotId> slot = slotClicked()) {
        options_.select({.comparedRun = comparedRun_, .slot = *slot});
        return;
    }
    const FloorShapes shapes(*floor());
    // A click on a slot of this tour's moves is a click on that move.
    const Trace& trace = playback_.trace();
    for (const std::size_t move : playback_.movesOfTour(comparedRun_)) {
        const Move& made = trace.moves(comparedRun_)[move];
        if (shapes.cellOf(made.from) == *cell || shapes.cellOf(made.to) == *cell) {
            options_.select({.comparedRun = comparedRun_,
                             .slot = shapes.cellOf(made.to) == *cell ? made.to : made.from,
                             .sku = made.sku,
                             .move = move});
            return;
        }
    }
    // Of all levels, the one that gives the cell most of its colour.
    SlotId slot = shapes.slotIn(*cell, options_.level().value_or(0));
    int mostPicks = -1;
    for (const Holding& holding : playback_.holdings(comparedRun_)) {
        const int picks = playback_.replay().recentPicks()[holding.sku];
        if (!options_.level() && shapes.cellOf(holding.slot) == *cell && picks > mostPicks) {
            slot = holding.slot;
            mostPicks = picks;
        }
    }
    options_.select({.comparedRun = comparedRun_, .slot = slot});
}

QString FloorView::describe(CellId cell) const {
    constexpr int namedAtMost = 12;
    const FloorShapes shapes(*floor());
    QStringList lines;
    for (const Holding& holding : playback_.holdings(comparedRun_)) {
        if (shapes.cellOf(holding.slot) == cell &&
            (!options_.level() || shapes.slotIn(cell, *options_.level()) == holding.slot)) {
            lines.append(toQt(floor()->codeOf(holding.slot)) + "  " +
                         toQt(playback_.setup().catalog.code(holding.sku)));
        }
    }
    lines.sort();
    if (lines.size() > namedAtMost) {
        lines = lines.first(namedAtMost) << "…";
    }
    return lines.isEmpty()
               ? tr("%1 is empty")
                     .arg(toQt(floor()->codeOf(shapes.slotIn(cell, options_.level().value_or(0)))))
               : lines.join(u'\n');
}

} // namespace reslot::ui
