#include "ui/views/floor/rack_front.h"

#include "core/io/files/files.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/arrow_keys.h"

#include <QMouseEvent>
#include <QPainter>

#include <numeric>

namespace reslot::ui {
namespace {

constexpr int baysShown = 3;
constexpr int levelsShown = 6;
constexpr double shelfHeight = 24;
constexpr int heightToScale = 190;

/// The first of `shown` out of `count`, with `selected` as near to the middle as can be.
int firstAround(int selected, int shown, int count) {
    return std::clamp(selected - shown / 2, 0, std::max(count - shown, 0));
}

} // namespace

RackFront::RackFront(const Playback& playback, FloorOptions& options, QWidget* parent)
    : QWidget(parent), playback_(playback), options_(options) {
    setAccessibleName(tr("Front of the rack"));
    setFocusPolicy(Qt::StrongFocus);
    setFont(styled(font(), TextStyle::Small));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    connect(&playback, &Playback::restarted, this, &QWidget::updateGeometry);
    connect(&playback, &Playback::stockChanged, this, [this] { update(); });
    connect(&options, &FloorOptions::selectionChanged, this, [this] { update(); });
}

QSize RackFront::sizeHint() const {
    if (playback_.isReady() && playback_.setup().rules.haveSizes()) {
        return {200, heightToScale + fontMetrics().height() + 4};
    }
    const int levels = playback_.isReady() ? std::min(playback_.setup().floor->levelCount(), levelsShown) : 1;
    return {200, qRound(levels * shelfHeight) + fontMetrics().height() + 4};
}

std::vector<std::pair<SlotId, QRectF>> RackFront::shelves() const {
    if (options_.selection().slot == noSlot) {
        return {};
    }
    const Floor& floor = *playback_.setup().floor;
    const Location selected = floor.locationOf(options_.selection().slot);
    const int baysThere =
        floor.isGrid() ? floor.baysPerAisle()
                       : static_cast<int>(floor.spotsOf(floor.laneOf(options_.selection().slot)).size());
    const int bays = std::min(baysShown, baysThere);
    const int levels = std::min(levelsShown, floor.levelCount());
    const double left = fontMetrics().horizontalAdvance(QString::number(floor.levelCount())) + 6;
    const double bayWidth = (width() - left - 1) / bays;
    std::vector<std::pair<SlotId, QRectF>> all;
    for (int column = 0; column < bays; ++column) {
        for (int row = 0; row < levels; ++row) {
            Location location = selected;
            // Facing the right-hand rack, the bays count upwards to the left.
            location.bay = firstAround(selected.bay, bays, baysThere) +
                           (selected.side == RackSide::Left ? column : bays - 1 - column);
            location.level = firstAround(selected.level, levels, floor.levelCount()) + levels - 1 - row;
            all.emplace_back(floor.slotAt(location),
                             QRectF(left + column * bayWidth, 1 + row * shelfHeight, bayWidth, shelfHeight));
        }
    }
    if (playback_.setup().rules.haveSizes()) {
        bringToScale(all, levels);
    }
    return all;
}

void RackFront::bringToScale(std::vector<std::pair<SlotId, QRectF>>& shelves, int levels) const {
    const Setup& setup = playback_.setup();
    const auto sizeOf = [&](SlotId slot) {
        const Box& size = setup.rules.fit().kindOf(slot).size;
        // One that has no size is drawn as a shelf of the bay's width.
        return size.isKnown() ? QSizeF(size.width.value() * setup.floor->placesIn(slot), size.height.value())
                              : QSizeF(setup.floor->layout().bayWidth.value(), 0.4);
    };
    double widest = 0;
    std::vector<double> heights(levels);
    for (std::size_t at = 0; at < shelves.size(); ++at) {
        widest = std::max(widest, sizeOf(shelves[at].first).width());
        heights[at % levels] = std::max(heights[at % levels], sizeOf(shelves[at].first).height());
    }
    constexpr double beam = 3;
    const double pixelsPerMetre =
        std::min((shelves.front().second.width() - beam) / widest,
                 (heightToScale - beam * levels) / std::accumulate(heights.begin(), heights.end(), 0.0));
    for (std::size_t at = 0; at < shelves.size(); ++at) {
        auto& [slot, shelf] = shelves[at];
        const auto row = static_cast<std::ptrdiff_t>(at % levels);
        const double below = std::accumulate(heights.begin() + row + 1, heights.end(), 0.0) * pixelsPerMetre +
                             beam * static_cast<double>(levels - 1 - row);
        const QSizeF size = sizeOf(slot) * pixelsPerMetre;
        shelf = QRectF(
            QPointF(shelf.center().x() - size.width() / 2, heightToScale + 1 - below - size.height()), size);
    }
}

/// The front row of units or cases. Those that have been picked are only outlines.
void RackFront::drawStack(QPainter& painter, SlotId slot, const QRectF& room, SkuId sku) const {
    const ComparedRun comparedRun = options_.selection().comparedRun;
    const Fit& fit = playback_.setup().rules.fit();
    const Stacking stacking = fit.stackingIn(sku, slot);
    const Colours& colours = Colours::of(palette());
    const double pixelsPerMetre = room.height() / fit.kindOf(slot).size.height.value();
    const QSizeF box = QSizeF(stacking.box.width.value(), stacking.box.height.value()) * pixelsPerMetre;
    // Smaller ones are drawn as blocks of several.
    constexpr double fewestPixels = 3;
    const double across = std::max(
        std::floor(static_cast<double>(stacking.across) * std::min(box.width() / fewestPixels, 1.0)), 1.0);
    const double high = std::max(
        std::floor(static_cast<double>(stacking.high) * std::min(box.height() / fewestPixels, 1.0)), 1.0);
    const QSizeF drawn(box.width() * static_cast<double>(stacking.across) / across,
                       box.height() * static_cast<double>(stacking.high) / high);
    const double shareLeft = playback_.replay(comparedRun).faces(comparedRun)->shareLeftAt(sku, slot);
    const QColor heat = Colouring(playback_, ColourMode::Picks, options_.level(), colours).heatOf(sku);
    for (int number = 0; number < across * high; ++number) {
        const bool isThere = number < shareLeft * across * high;
        painter.setPen(QPen(isThere ? colours.faintInk : colours.grid, 0.6));
        painter.setBrush(isThere ? heat : colours.paper);
        painter.drawRect(QRectF(QPointF(room.left() + std::fmod(number, across) * drawn.width(),
                                        room.bottom() - (std::floor(number / across) + 1) * drawn.height()),
                                drawn));
    }
}

void RackFront::paintEvent(QPaintEvent* /*event*/) {
    const std::vector<std::pair<SlotId, QRectF>> all = shelves();
    if (all.empty()) {
        return;
    }
    std::map<SlotId, std::vector<SkuId>> contents;
    for (const auto& [slot, shelf] : all) {
        contents[slot] = {};
    }
    for (const Holding& holding : playback_.holdings(options_.selection().comparedRun)) {
        if (const auto found = contents.find(holding.slot); found != contents.end()) {
            found->second.push_back(holding.sku);
        }
    }
    const Colours& colours = Colours::of(palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const Location first = playback_.setup().floor->locationOf(all.front().first);
    const Location last = playback_.setup().floor->locationOf(all.back().first);
    for (const auto& [slot, shelf] : all) {
        drawShelf(painter, slot, shelf, contents[slot]);
        const Location location = playback_.setup().floor->locationOf(slot);
        painter.setPen(colours.faintInk);
        if (location.bay == first.bay) {
            painter.drawText(QRectF(0, shelf.top(), shelf.left(), shelf.height()),
                             Qt::AlignVCenter | Qt::TextDontClip, QString::number(location.level + 1));
        }
        if (location.level == last.level) {
            painter.drawText(QRectF(shelf.center().x() - 50, shelf.bottom() + 1, 100, fontMetrics().height()),
                             Qt::AlignHCenter,
                             playback_.setup().floor->layout().ownLocations.empty()
                                 ? tr("Bay %1").arg(location.bay + 1)
                                 : QString());
        }
    }
    painter.setPen(QPen(colours.selection, 2));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(
        std::ranges::find(all, options_.selection().slot, &std::pair<SlotId, QRectF>::first)->second);
}

void RackFront::drawShelf(QPainter& painter, SlotId slot, const QRectF& shelf,
                          const std::vector<SkuId>& skus) const {
    const Colours& colours = Colours::of(palette());
    painter.setPen(colours.baseline);
    painter.setBrush(playback_.setup().floor->isReserve(slot) ? colours.reserveSlot : colours.paper);
    painter.drawRect(shelf);
    const Colouring colouring(playback_, ColourMode::Picks, options_.level(), colours);
    const QRectF room = shelf.adjusted(3, 4, -2, -1);
    const double boxWidth = room.width() / static_cast<double>(std::max<std::size_t>(skus.size(), 1));
    double left = room.left();
    for (std::size_t place = 0; place < skus.size(); ++place) {
        const SkuId sku = skus[place];
        if (playback_.supplyOf(sku, options_.selection().comparedRun).holds > 0 &&
            playback_.setup().rules.fit().unitsIn(sku, slot) > 0) {
            const double width = shelf.width() / playback_.setup().floor->placesIn(slot);
            drawStack(painter, slot,
                      {shelf.left() + static_cast<double>(place) * width, shelf.top(), width, shelf.height()},
                      sku);
            left += boxWidth;
            continue;
        }
        const QRectF box(left, room.top(), boxWidth - 1, room.height());
        const QColor heat = colouring.heatOf(sku);
        painter.fillRect(box, heat);
        if (skus.size() == 1) { // Several would only show as ellipses; the list below names them.
            painter.setPen(inkOn(heat));
            painter.drawText(box, Qt::AlignCenter,
                             fontMetrics().elidedText(toQt(playback_.setup().catalog.code(sku)),
                                                      Qt::ElideRight, qRound(box.width()) - 2));
        }
        left += boxWidth;
    }
}

void RackFront::mousePressEvent(QMouseEvent* event) {
    for (const auto& [slot, shelf] : shelves()) {
        if (shelf.contains(event->position())) {
            options_.select({.comparedRun = options_.selection().comparedRun, .slot = slot});
        }
    }
}

void RackFront::keyPressEvent(QKeyEvent* event) {
    if (options_.selection().slot == noSlot) {
        return QWidget::keyPressEvent(event);
    }
    const Floor& floor = *playback_.setup().floor;
    Location location = floor.locationOf(options_.selection().slot);
    location.bay += stepsOf(*event).x() * (location.side == RackSide::Left ? 1 : -1);
    location.level += stepsOf(*event).y();
    if (floor.contains(location) && floor.slotAt(location) != options_.selection().slot) {
        options_.select({.comparedRun = options_.selection().comparedRun, .slot = floor.slotAt(location)});
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace reslot::ui
