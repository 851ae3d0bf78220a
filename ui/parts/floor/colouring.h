#pragma once

#include "ui/kit/charts/legend.h"
#include "ui/kit/theme/colours.h"
#include "ui/parts/scene/floor_paint.h"
#include "ui/parts/scene/floor_shapes.h"
#include "ui/session/playback/playback.h"

#include <QCoreApplication>

namespace reslot::ui {

enum class ColourMode : std::uint8_t { Picks, Zone, Fill, Traffic, Moved, Walking, Supply, Refills };

/// A scale of heat for numbers of picks, in steps that double.
class PickScale {
public:
    /// Such that `typical` falls a little below the middle.
    explicit PickScale(double typical);

    QColor colourOf(double picks, const Colours& colours) const;
    LegendKey key(const QString& title, const Colours& colours) const;

private:
    double firstStep_;
};

/// Colours the racks by one property. Its scale depends on the scenario alone, so that a colour means the
/// same on both floors and at every wave.
class Colouring {
    Q_DECLARE_TR_FUNCTIONS(Colouring)

public:
    /// With no level, a cell stands for all its levels.
    Colouring(const Playback& playback, ColourMode mode, std::optional<int> level, const Colours& colours);

    FloorPaint paint(ComparedRun comparedRun) const;
    /// For 3D, where each slot has a colour of its own. The key is then that of any one level.
    std::vector<Load> loads(ComparedRun comparedRun) const;
    LegendKey key() const;
    /// The heat of one SKU alone.
    QColor heatOf(SkuId sku) const;

private:
    template <class Value>
    IdVector<CellId, double> sumOverCells(ComparedRun comparedRun, const Value& valueOf) const;
    template <class ColourOf>
    IdVector<CellId, QRgb> coloured(const IdVector<CellId, double>& sums, const ColourOf& colourOf) const;
    IdVector<CellId, QRgb> byPicks(ComparedRun comparedRun) const;
    IdVector<CellId, QRgb> byZone() const;
    IdVector<CellId, QRgb> byFill(ComparedRun comparedRun) const;
    IdVector<CellId, QRgb> byMoves(ComparedRun comparedRun) const;
    IdVector<CellId, QRgb> bySupply(ComparedRun comparedRun) const;
    IdVector<CellId, QRgb> byRefills(ComparedRun comparedRun) const;
    LegendKey supplyKey() const;
    IdVector<LaneId, QRgb> byTraffic(ComparedRun comparedRun) const;
    std::vector<Flow> flows(ComparedRun comparedRun) const;
    Box sizeOf(const Holding& holding, ComparedRun comparedRun) const;
    double recentPicksOf(SkuId sku) const;
    PickScale pickScale() const;
    int levelsShown() const { return level_ ? 1 : shapes_.floor().levelCount(); }

    const Playback& playback_;
    FloorShapes shapes_;
    ColourMode mode_;
    std::optional<int> level_;
    const Colours& colours_;
};

} // namespace reslot::ui
