#pragma once

#include "ui/parts/floor/colouring.h"

namespace reslot::ui {

/// What the user has picked out: a slot on one of the floors, a SKU wherever it stands, or a move.
struct Selection {
    ComparedRun comparedRun = ComparedRun::Policy;
    SlotId slot = noSlot;
    SkuId sku = noSku;
    std::optional<std::size_t> move = std::nullopt;
};

/// How the floors are shown, shared by both and by the inspector.
class FloorOptions : public QObject {
    Q_OBJECT

public:
    ColourMode colourMode() const { return mode_; }
    void setColourMode(ColourMode mode) {
        mode_ = mode;
        Q_EMIT colouringChanged();
    }
    /// None for all levels.
    std::optional<int> level() const { return level_; }
    void setLevel(std::optional<int> level) {
        level_ = level;
        Q_EMIT colouringChanged();
    }
    /// In 3D each slot has its own colour, on the scale of a single level.
    LegendKey key(const Playback& playback, const QPalette& palette, bool isSolid) const {
        const Colours colours = rackColours(playback, palette);
        return Colouring(playback, mode_, isSolid ? 0 : level_, colours).key();
    }
    /// Racks are quiet while a tour plays.
    static Colours rackColours(const Playback& playback, const QPalette& palette) {
        return playback.isRunning() && !playback.isTimeLapse() ? Colours::of(palette).quieter()
                                                               : Colours::of(palette);
    }
    /// The colours must outlive it.
    Colouring colouring(const Playback& playback, const Colours& colours) const {
        return {playback, mode_, level_, colours};
    }
    Colouring colouring(const Playback& playback, const QPalette& palette) const {
        return colouring(playback, Colours::of(palette));
    }

    const Selection& selection() const { return selection_; }
    void select(const Selection& selection) {
        selection_ = selection;
        Q_EMIT selectionChanged();
    }

Q_SIGNALS:
    void colouringChanged();
    void selectionChanged();

private:
    ColourMode mode_ = ColourMode::Picks;
    std::optional<int> level_;
    Selection selection_;
};

} // namespace reslot::ui
