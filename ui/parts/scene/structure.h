#pragma once

#include "core/model/building/building.h"
#include "ui/kit/theme/colours.h"
#include "ui/parts/scene/floor_model.h"
#include "ui/parts/scene/vantage.h"

namespace reslot::ui {

/// Builds what stands on a floor out of blocks, but for what the vantage hides.
class Structure {
public:
    /// The model must outlive it.
    Structure(const FloorModel& model, const Vantage& vantage, const Colours& colours);

    /// Racks, walls, stairs and benches.
    std::vector<Block> fixtures() const;
    /// The loads of the slots that are shown, always in the same order, and then any paint on the lanes. An
    /// empty slot has a flat one, so that it can be clicked.
    std::vector<Block> stock(const FloorPaint& paint) const;
    /// From the lowest up, with any backdrop and the racks' shadows.
    std::vector<Ground> grounds() const;

private:
    /// Neighbouring cells that share their uprights and shelves.
    struct Section {
        Block footprint;
        /// The bottom and the top of each level's room.
        std::vector<std::pair<double, double>> levels;
        int storey = 0;

        bool takeIn(const Section& next);
    };

    bool shows(int storey) const { return !hiddenStoreys_.contains(storey); }
    void addRack(std::vector<Block>& blocks, const Section& section) const;
    void addBuilding(std::vector<Block>& blocks, const Building& building) const;
    void addStairs(std::vector<Block>& blocks, const Part& stairs) const;
    void addBench(std::vector<Block>& blocks, Point onPlan) const;
    void addPaintOnLanes(std::vector<Block>& blocks, const FloorPaint& paint) const;
    void paintMarkings(QPainter& painter, const QTransform& toPicture, int storey) const;
    QImage pictureOf(int storey) const;

    const FloorModel& model_;
    const Colours& colours_;
    std::set<int> hiddenStoreys_;
    std::vector<SlotId> slots_;
    std::vector<Section> sections_;
};

/// A strip on the ground from one place to the next, `thickness` high.
Block stripe(const Position& from, const Position& to, double width, double thickness, QRgb colour);

} // namespace reslot::ui
