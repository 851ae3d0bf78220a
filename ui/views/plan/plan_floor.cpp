#include "ui/views/plan/plan_floor.h"

#include "core/io/files/files.h"
#include "core/model/run_settings.h"
#include "ui/kit/theme/format.h"
#include "ui/parts/floor/plan_paint.h"
#include "ui/parts/floor/tour_painter.h"

#include <QPainter>

namespace reslot::ui {

namespace {

std::array<QColor, 3> coloursOfClasses(const Colours& colours) {
    return {colours.policy, colours.amber, colours.plainSlot};
}

} // namespace

PlanFloor::PlanFloor(PlanBoard& board, Viewport& viewport, QWidget* parent)
    : FloorCanvas(viewport, parent), board_(board) {
    setObjectName("planFloor");
    setAccessibleName(tr("The plan on the floor"));
    const auto letGo = [this] {
        carried_ = noSku;
        carryTo(std::nullopt);
    };
    connect(&board, &PlanBoard::reset, this, [this, letGo] {
        letGo();
        lit_.clear();
        redraw();
    });
    connect(&board, &PlanBoard::shownChanged, this, letGo);
    connect(&board, &PlanBoard::shownChanged, this, &PlanFloor::recolour);
    connect(&board, &PlanBoard::entryChanged, this, &PlanFloor::recolour);
}

void PlanFloor::lightUp(std::vector<SkuId> skus) {
    lit_ = std::move(skus);
    update();
}

const Floor* PlanFloor::floor() const {
    return board_.comparison() != nullptr ? setup().floor.get() : nullptr;
}

void PlanFloor::setColourBy(ColourBy colourBy) {
    colourBy_ = colourBy;
    recolour();
}

void PlanFloor::holdOn(std::optional<int> row) {
    heldOn_ = row;
    recolour();
}

int PlanFloor::row() const {
    const int wanted = heldOn_.value_or(board_.shownRow());
    return board_.entries()[wanted].plan() != nullptr ? wanted : 0;
}

/// A rack takes the colour of the best class in it.
FloorPaint PlanFloor::paintByClass() const {
    const Colours& colours = Colours::of(palette());
    const FloorShapes shapes(*floor());
    std::vector<SkuId> ranked = plan().ids().toVector();
    std::ranges::stable_sort(ranked, std::greater(), [this](SkuId sku) { return board_.picks()[sku]; });
    const double shareA = setup().settings().share(setting::zoneA);
    const auto endOf = [&](double share) {
        return static_cast<std::size_t>(std::lround(share * static_cast<double>(ranked.size())));
    };
    const std::array ends{endOf(shareA), endOf(shareA + setup().settings().share(setting::zoneB))};
    FloorPaint all{bareCells(shapes, colours), {}};
    for (std::size_t rank = ranked.size(); rank-- > 0;) {
        if (const SlotId slot = plan()[ranked[rank]]; slot != noSlot) {
            all.cells[shapes.cellOf(slot)] =
                coloursOfClasses(colours).at(std::ranges::upper_bound(ends, rank) - ends.begin()).rgb();
        }
    }
    return all;
}

QColor PlanFloor::colourOfSharing(int skus) const {
    const Colours& colours = Colours::of(palette());
    return std::array{colours.emptySlot, colours.heat[0], colours.heat[2], colours.heat[4], colours.heat[5]}
        .at(std::min(skus, 4));
}

/// The levels lie side by side, the lowest next to the aisle.
void PlanFloor::drawSharing(QPainter& painter) const {
    const FloorShapes shapes(*floor());
    IdVector<SlotId, int> sharing(floor()->allSlots().size());
    for (const SlotId slot : plan()) {
        if (slot != noSlot) {
            ++sharing[slot];
        }
    }
    const QTransform view = toView();
    for (const SlotId slot : floor()->allSlots()) {
        const QRectF cell = view.mapRect(shapes.rectOf(slot)).adjusted(0, 0, 0, -0.5);
        const Location location = floor()->locationOf(slot);
        const double strip = cell.width() / floor()->levelCount();
        if (floor()->has(slot) && cell.intersects(rect())) {
            const double left = location.side == RackSide::Left ? cell.right() - (location.level + 1) * strip
                                                                : cell.left() + location.level * strip;
            painter.fillRect(QRectF(left, cell.top(), strip, cell.height()), colourOfSharing(sharing[slot]));
        }
    }
}

LegendKey PlanFloor::key() const {
    if (colourBy_ == ColourBy::Classes) {
        const auto [a, b, c] = coloursOfClasses(Colours::of(palette()));
        return {tr("The best class in a rack"),
                {{a, tr("A, the most picked")}, {b, tr("B")}, {c, tr("C, the least picked")}}};
    }
    if (colourBy_ == ColourBy::Sharing) {
        LegendKey key{tr("SKUs in a slot, a strip for each level"), {}};
        for (int skus = 0; skus <= (floor() != nullptr ? std::min(floor()->mostPlacesInASlot(), 4) : 0);
             ++skus) {
            key.swatches.emplace_back(colourOfSharing(skus), Format::count(skus) + (skus == 4 ? "+" : ""));
        }
        return key;
    }
    return floor() == nullptr
               ? LegendKey()
               : PlanPaint(*floor(), board_.picks()).key(tr("Earlier picks"), Colours::of(palette()));
}

FloorPaint PlanFloor::paint() const {
    if (colourBy_ == ColourBy::Classes) {
        return paintByClass();
    }
    FloorPaint all = PlanPaint(*floor(), board_.picks())
                         .of(plan(), Colours::of(palette()), board_.entries()[row()].furtherSlots());
    for (Load& load : colourBy_ == ColourBy::Sharing ? std::span(*all.loads) : std::span<Load>()) {
        load.colour = colourOfSharing(qRound(load.share * floor()->placesIn(load.slot))).rgb();
    }
    return all;
}

void PlanFloor::drawAboveRacks(QPainter& painter) {
    const Colours& colours = Colours::of(palette());
    if (colourBy_ == ColourBy::Sharing && !isSolid()) {
        drawSharing(painter);
    }
    TourPainter marks = marksOn(painter);
    for (const SkuId sku : lit_) {
        if (plan()[sku] != noSlot) {
            marks.spotlight(plan()[sku], colours.selection);
        }
    }
    if (swap_) {
        marks.outline(plan()[carried_], colours.move);
        marks.outline(swap_->to, colours.move);
        marks.drawArrow({carried_, plan()[carried_], swap_->to, {}}, colours.move);
    }
}

std::vector<SkuId> PlanFloor::skusIn(CellId cell) const {
    const FloorShapes shapes(*floor());
    std::vector<SkuId> skus = plan().ids().toVector();
    std::erase_if(skus,
                  [&](SkuId sku) { return plan()[sku] == noSlot || shapes.cellOf(plan()[sku]) != cell; });
    std::ranges::stable_sort(skus, std::greater(), [this](SkuId sku) { return board_.picks()[sku]; });
    return skus;
}

/// Each click on a cell lights up the next of its SKUs.
void PlanFloor::cellClicked(std::optional<CellId> cell) {
    const std::vector<SkuId> skus = cell ? skusIn(*cell) : std::vector<SkuId>();
    if (skus.empty()) {
        lightUp({});
        Q_EMIT remarked({});
        return;
    }
    const auto current = lit_.size() == 1 ? std::ranges::find(skus, lit_.front()) : skus.end();
    const SkuId next = current == skus.end() || current + 1 == skus.end() ? skus.front() : current[1];
    lightUp({next});
    Q_EMIT remarked(lineFor(next));
}

QString PlanFloor::lineFor(SkuId sku) const {
    const QString name =
        (toQt(setup().catalog.code(sku)) + ' ' + toQt(setup().catalog.description(sku))).trimmed();
    return tr("%1: %2, picks: %3")
        .arg(toQt(floor()->codeOf(plan()[sku])), name, Format::count(board_.picks()[sku]));
}

QString PlanFloor::describe(CellId cell) const {
    constexpr std::size_t namedAtMost = 12;
    std::vector<SkuId> skus = skusIn(cell);
    skus.resize(std::min(skus.size(), namedAtMost));
    QStringList lines;
    std::ranges::transform(skus, std::back_inserter(lines), [this](SkuId sku) { return lineFor(sku); });
    return lines.isEmpty() ? tr("Empty") : lines.join(u'\n');
}

bool PlanFloor::pickUp(std::optional<CellId> cell) {
    const std::vector<SkuId> skus = cell ? skusIn(*cell) : std::vector<SkuId>();
    if (skus.empty() || heldOn_ || !board_.entries()[board_.shownRow()].result) {
        return false;
    }
    const auto chosen = std::ranges::find_first_of(skus, lit_);
    carried_ = chosen != skus.end() ? *chosen : skus.front();
    return true;
}

/// Into free room on the lowest level that has any, or else in exchange for the least picked SKU.
std::optional<Swap> PlanFloor::swapInto(CellId cell) const {
    const std::vector<SkuId> there = skusIn(cell);
    std::vector<Swap> swaps;
    for (const SlotId slot : FloorShapes(*floor()).slotsIn(cell)) {
        if (std::ranges::count(there, slot, [this](SkuId sku) { return plan()[sku]; }) <
            floor()->placesIn(slot)) {
            swaps.push_back({carried_, slot});
        }
    }
    std::transform(there.rbegin(), there.rend(), std::back_inserter(swaps), [this](SkuId sku) {
        return Swap{carried_, plan()[sku], sku};
    });
    const auto allowed =
        std::ranges::find_if(swaps, [this](const Swap& swap) { return board_.allows(swap); });
    return allowed != swaps.end() ? std::optional(*allowed) : std::nullopt;
}

void PlanFloor::carryTo(std::optional<CellId> cell) {
    if (carried_ == noSku || !cell || FloorShapes(*floor()).cellOf(plan()[carried_]) == *cell) {
        swap_.reset();
        Q_EMIT remarked({});
    } else if (const std::optional<Swap> swap = swapInto(*cell); !swap || !swap_ || swap->to != swap_->to) {
        swap_ = swap;
        Q_EMIT remarked(swap ? effectOf(*swap) : tr("The rules do not allow that."));
    }
    update();
}

QString PlanFloor::effectOf(const Swap& swap) const {
    const Catalog& catalog = setup().catalog;
    const Metres more = board_.walkingAddedBy(swap);
    const QString what =
        swap.displaced == noSku
            ? tr("%1 to %2").arg(toQt(catalog.code(swap.sku)), toQt(floor()->codeOf(swap.to)))
            : tr("%1 with %2").arg(toQt(catalog.code(swap.sku)), toQt(catalog.code(swap.displaced)));
    const QString walking = (std::round(more.value()) > 0 ? "+" : "") + Format::distance(more);
    return board_.countsHours()
               ? tr("%1: about %2 on later orders. Let go to count the refills too.").arg(what, walking)
               : tr("%1: about %2 on later orders").arg(what, walking);
}

void PlanFloor::putDown() {
    if (const std::optional<Swap> swap = std::exchange(swap_, std::nullopt)) {
        board_.apply(*swap);
        lightUp({swap->sku});
    }
    carried_ = noSku;
}

} // namespace reslot::ui
