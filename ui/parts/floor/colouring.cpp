#include "ui/parts/floor/colouring.h"

#include "core/scenario/comparison_settings.h"
#include "ui/kit/theme/format.h"
#include "ui/parts/floor/plan_paint.h"

namespace reslot::ui {
namespace {

/// Marks a cell that nothing stands in.
constexpr double vacant = std::numeric_limits<double>::lowest();

/// Five steps of a fifth.
QColor shareColour(double share, const Colours& colours) {
    return colours.heat.at(std::clamp(static_cast<int>(std::ceil(share * 5 - 1e-9)), 1, 5));
}

/// The shortest first. In days, or where the orders have no dates in hundreds of orders.
constexpr std::array supplySteps{1.0, 2.0, 7.0, 30.0, 90.0};
constexpr double ordersForADay = 100;
/// Refills in a thousand orders that fall a little below the middle of the scale.
constexpr double typicalRefills = 3;

/// In a hundred tours.
constexpr std::array passSteps{5.0, 10.0, 20.0, 50.0, 100.0};

QColor supplyColour(double days, const Colours& colours) {
    return colours.heat.at(supplySteps.end() - std::ranges::lower_bound(supplySteps, days));
}

QColor zoneColour(Zone zone, const Colours& colours) {
    return colours.heat.at(4 - 2 * indexOf(zone));
}

} // namespace

PickScale::PickScale(double typical) : firstStep_(roundStepAbove(std::max(typical / 3, 1.0))) {}

QColor PickScale::colourOf(double picks, const Colours& colours) const {
    if (picks <= 0) {
        return colours.plainSlot;
    }
    std::size_t step = 0;
    for (double limit = firstStep_; picks > limit && step + 1 < colours.heat.size(); limit *= 2) {
        ++step;
    }
    return colours.heat.at(step);
}

LegendKey PickScale::key(const QString& title, const Colours& colours) const {
    LegendKey key{title, {{colours.plainSlot, Format::number(0)}}};
    double limit = firstStep_;
    for (std::size_t step = 0; step + 1 < colours.heat.size(); ++step, limit *= 2) {
        key.swatches.emplace_back(colours.heat.at(step), "≤" + Format::number(limit));
    }
    key.swatches.emplace_back(colours.heat.back(), ">" + Format::number(limit / 2));
    return key;
}

Colouring::Colouring(const Playback& playback, ColourMode mode, std::optional<int> level,
                     const Colours& colours)
    : playback_(playback), shapes_(*playback.setup().floor), mode_(mode), level_(level), colours_(colours) {}

namespace {

/// Of a SKU's slot with that rank by nearness.
double shareOfPicksAt(std::size_t rank, const Faces& faces, std::span<const Holding> holdings) {
    if (faces.empty() || rank >= holdings.size()) {
        return rank == 0 ? 1 : 0;
    }
    const auto face = std::ranges::find(faces, holdings[rank].slot, &Face::slot);
    return face != faces.end() ? face->share : 0;
}

} // namespace

template <class Value>
IdVector<CellId, double> Colouring::sumOverCells(ComparedRun comparedRun, const Value& valueOf) const {
    IdVector<CellId, double> sums(shapes_.cellCount(), vacant);
    const Setup& setup = playback_.setup();
    const auto& holdings = playback_.holdings(comparedRun);
    for (auto first = holdings.begin(); first != holdings.end();) {
        const std::span<const Holding> ofSku(
            first,
            std::find_if(first, holdings.end(), [&](const Holding& one) { return one.sku != first->sku; }));
        const Stock& today = setup.startingStock[comparedRun];
        // As they were shared at the start, by their nearness.
        const Faces faces =
            ofSku.size() > 1 ? facesOf(first->sku, today, setup.rules.fitIfAny(), setup.shares()) : Faces();
        for (std::size_t rank = 0; rank < ofSku.size(); ++rank) {
            const CellId cell = shapes_.cellOf(ofSku[rank].slot);
            if (!level_ || shapes_.slotIn(cell, *level_) == ofSku[rank].slot) {
                sums[cell] = (sums[cell] == vacant ? 0 : sums[cell]) +
                             valueOf(ofSku[rank], shareOfPicksAt(rank, faces, today.holdingsOf(first->sku)));
            }
        }
        first += std::ssize(ofSku);
    }
    return sums;
}

template <class ColourOf>
IdVector<CellId, QRgb> Colouring::coloured(const IdVector<CellId, double>& sums,
                                           const ColourOf& colourOf) const {
    IdVector<CellId, QRgb> cells = bareCells(shapes_, colours_, level_);
    for (const CellId cell : sums.ids()) {
        if (sums[cell] != vacant) {
            cells[cell] = colourOf(sums[cell]).rgb();
        }
    }
    return cells;
}

FloorPaint Colouring::paint(ComparedRun comparedRun) const {
    switch (mode_) {
    case ColourMode::Picks:
        return {byPicks(comparedRun), {}};
    case ColourMode::Zone:
        return {byZone(), {}};
    case ColourMode::Fill:
        return {byFill(comparedRun), {}};
    case ColourMode::Traffic:
        return {IdVector<CellId, QRgb>(shapes_.cellCount(), colours_.plainSlot.rgb()),
                byTraffic(comparedRun)};
    case ColourMode::Moved:
        return {byMoves(comparedRun), {}};
    case ColourMode::Walking:
        return {
            IdVector<CellId, QRgb>(shapes_.cellCount(), colours_.plainSlot.rgb()), {}, flows(comparedRun)};
    case ColourMode::Supply:
        return {bySupply(comparedRun), {}};
    case ColourMode::Refills:
        return {byRefills(comparedRun), {}};
    }
    return {};
}

IdVector<CellId, QRgb> Colouring::byPicks(ComparedRun comparedRun) const {
    const PickScale scale = pickScale();
    return coloured(
        sumOverCells(comparedRun, [this](const Holding& holding,
                                         double share) { return share * recentPicksOf(holding.sku); }),
        [&](double picks) { return scale.colourOf(picks, colours_); });
}

IdVector<CellId, QRgb> Colouring::byZone() const {
    IdVector<CellId, QRgb> cells(shapes_.cellCount());
    for (const CellId cell : cells.ids()) {
        cells[cell] =
            zoneColour(playback_.setup().zones[shapes_.slotIn(cell, level_.value_or(0))], colours_).rgb();
    }
    return cells;
}

IdVector<CellId, QRgb> Colouring::byFill(ComparedRun comparedRun) const {
    const Stock& stock = playback_.setup().startingStock.policy;
    return coloured(
        sumOverCells(comparedRun, [&](const Holding& holding, double) { return stock.shareOfSlot(holding); }),
        [this](double filled) { return shareColour(filled / levelsShown(), colours_); });
}

/// A floor without moves of its own marks the other's SKUs, and so shows where they came from.
IdVector<CellId, QRgb> Colouring::byMoves(ComparedRun comparedRun) const {
    const Floor& floor = shapes_.floor();
    IdVector<SkuId, Metres> nearer(playback_.setup().catalog.size(), vacant);
    const ComparedRun mover =
        playback_.trace().moves(comparedRun).empty() ? ComparedRun::Policy : comparedRun;
    for (const Move& move : playback_.trace().moves(mover).first(playback_.movesDone(mover))) {
        Metres& sum = nearer[move.sku];
        sum =
            (sum == vacant ? 0 : sum) + floor.distanceFromDepot(move.from) - floor.distanceFromDepot(move.to);
    }
    // In a cell with both kinds, a SKU that came nearer outvotes any number that went away.
    const auto vote = [&](const Holding& holding, double) {
        const Metres change = nearer[holding.sku];
        return change > 0 ? 1e6 : -static_cast<double>(change != vacant);
    };
    return coloured(sumOverCells(comparedRun, vote), [this](double votes) {
        if (votes == 0) {
            return colours_.plainSlot;
        }
        return votes > 0 ? colours_.move : mixed(colours_.paper, colours_.move, 0.4);
    });
}

/// A cell shows the face in it that runs out first.
IdVector<CellId, QRgb> Colouring::bySupply(ComparedRun comparedRun) const {
    constexpr double unknown = std::numeric_limits<double>::max();
    IdVector<CellId, double> shortest(shapes_.cellCount(), vacant);
    for (const Holding& holding : playback_.holdings(comparedRun)) {
        const CellId cell = shapes_.cellOf(holding.slot);
        if (!level_ || shapes_.slotIn(cell, *level_) == holding.slot) {
            const Supply supply = playback_.supplyOf(holding.sku, comparedRun);
            const double days =
                supply.holds > 0 ? std::min(supply.days.value_or(supply.orders / ordersForADay), unknown / 2)
                                 : unknown;
            shortest[cell] = shortest[cell] == vacant ? days : std::min(shortest[cell], days);
        }
    }
    return coloured(shortest, [&](double days) {
        return days == unknown ? colours_.plainSlot : supplyColour(days, colours_);
    });
}

IdVector<CellId, QRgb> Colouring::byRefills(ComparedRun comparedRun) const {
    const PickScale scale(typicalRefills);
    return coloured(
        sumOverCells(comparedRun,
                     [&](const Holding& holding, double share) {
                         return share * playback_.supplyOf(holding.sku, comparedRun).refillsPerThousandOrders;
                     }),
        [&](double refills) { return scale.colourOf(refills, colours_); });
}

LegendKey Colouring::supplyKey() const {
    const bool inDays = playback_.setup().ordersPerDay().has_value();
    const double unit = inDays ? 1 : ordersForADay;
    LegendKey key{inDays ? tr("Days of supply") : tr("Orders of supply"), {}};
    for (const double days : supplySteps) {
        key.swatches.emplace_back(supplyColour(days, colours_), "≤" + Format::number(days * unit));
    }
    key.swatches.emplace_back(colours_.heat.front(), ">" + Format::number(supplySteps.back() * unit));
    key.swatches.emplace_back(colours_.plainSlot, tr("no size"));
    return key;
}

std::vector<Flow> Colouring::flows(ComparedRun comparedRun) const {
    const Replay& replay = playback_.replay(comparedRun);
    std::vector<Flow> all;
    for (const auto& [line, passes] : replay.recentFootfall(comparedRun)) {
        const auto step =
            std::ranges::lower_bound(
                passSteps, 100.0 * passes / static_cast<double>(replay.recentTourCount(comparedRun))) -
            passSteps.begin();
        all.push_back({{toPointF(line.from), toPointF(line.to)},
                       colours_.heat.at(step).rgb(),
                       0.35 + 0.12 * static_cast<double>(step)});
    }
    std::ranges::stable_sort(all, {}, &Flow::share);
    return all;
}

IdVector<LaneId, QRgb> Colouring::byTraffic(ComparedRun comparedRun) const {
    const Replay& replay = playback_.replay(comparedRun);
    IdVector<LaneId, QRgb> lanes;
    for (const int tours : replay.recentTraffic(comparedRun)) {
        const double share = tours / static_cast<double>(replay.recentTourCount(comparedRun));
        lanes.append((tours == 0 ? colours_.ground : shareColour(share, colours_)).rgb());
    }
    return lanes;
}

LegendKey Colouring::key() const {
    const auto shares = [this](const QString& title) {
        LegendKey key{title, {}};
        for (int percent = 20; percent <= 100; percent += 20) {
            key.swatches.emplace_back(shareColour(percent / 100.0, colours_), tr("≤%1\u00A0%").arg(percent));
        }
        return key;
    };
    LegendKey key;
    switch (mode_) {
    case ColourMode::Zone:
        return {tr("Zone"),
                {{zoneColour(Zone::A, colours_), tr("A")},
                 {zoneColour(Zone::B, colours_), tr("B")},
                 {zoneColour(Zone::C, colours_), tr("C")}}};
    case ColourMode::Traffic:
        return shares(tr("Recent tours that enter"));
    case ColourMode::Walking:
        key.title = tr("Passes in 100 recent tours");
        for (std::size_t step = 0; step < passSteps.size(); ++step) {
            key.swatches.emplace_back(colours_.heat.at(step), "≤" + Format::number(passSteps.at(step)));
        }
        key.swatches.emplace_back(colours_.heat.back(), ">" + Format::number(passSteps.back()));
        return key;
    case ColourMode::Picks:
        key = pickScale().key(tr("Picks per %1 orders").arg(Format::count(Playback::recentOrders)), colours_);
        break;
    case ColourMode::Supply:
        key = supplyKey();
        break;
    case ColourMode::Refills:
        key = PickScale(typicalRefills).key(tr("Refills per %1 orders").arg(Format::count(1000)), colours_);
        break;
    case ColourMode::Fill:
        key = shares(tr("Room in use"));
        break;
    case ColourMode::Moved:
        key = {playback_.trace().moves(ComparedRun::Baseline).empty()
                   ? tr("Moved SKUs (on the left, their old slots)")
                   : tr("Moved"),
               {{colours_.move, tr("towards the depot")},
                {mixed(colours_.paper, colours_.move, 0.4), tr("away from it")},
                {colours_.plainSlot, tr("not at all")}}};
        break;
    }
    key.swatches.emplace_back(colours_.emptySlot, tr("empty"));
    if (shapes_.floor().reserveSlotCount() > 0) {
        key.swatches.emplace_back(colours_.reserveSlot, tr("reserve"));
    }
    if (shapes_.floor().slotCount() < shapes_.floor().allSlots().size()) {
        key.swatches.emplace_back(colours_.unknownSlot, tr("unknown"));
    }
    key.hasRefills = playback_.setup().rules.haveSizes();
    key.hasSharedCarts = isEitherBatching(playback_.setup().settings());
    return key;
}

QColor Colouring::heatOf(SkuId sku) const {
    return pickScale().colourOf(recentPicksOf(sku), colours_);
}

/// Until there are enough orders to look back on, the first ones stand in for them.
double Colouring::recentPicksOf(SkuId sku) const {
    const Replay& replay = playback_.replay();
    const std::size_t first = std::min(Playback::recentOrders, playback_.setup().orders->size());
    const bool looksBack = replay.recentOrderCount() >= first;
    return (looksBack ? replay.recentPicks() : playback_.firstPicks())[sku] *
           static_cast<double>(Playback::recentOrders) /
           static_cast<double>(looksBack ? replay.recentOrderCount() : first);
}

PickScale Colouring::pickScale() const {
    const Orders& orders = *playback_.setup().orders;
    const double picksPerOrder = static_cast<double>(orders.pickCount()) / static_cast<double>(orders.size());
    return PickScale(picksPerOrder * Playback::recentOrders * levelsShown() /
                     static_cast<double>(shapes_.floor().pickSlotCount()));
}

} // namespace reslot::ui
