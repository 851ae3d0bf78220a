#include "ui/views/floor/side_by_side.h"

#include "core/io/files/files.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/parts/scene/floor_shapes.h"
#include "ui/session/playback/transport_bar.h"
#include "ui/views/floor/floor_view.h"

#include <algorithm>
#include <bit>

namespace reslot::ui {

namespace {

Seconds timeForFirst(std::size_t waves, const Trace& trace) {
    return trace.labour().pickersTimeFor(trace.totalOf(waves).policy);
}

} // namespace

SideBySide::SideBySide(QWidget* parent) : QWidget(parent) {
    fill(*this,
         {rowOf({makeCard(sides_[0], "left"), makeCard(sides_[1], "right")}),
          cardOf({new TransportBar(clock_)}, 0)},
         0);
}

SideBySide::~SideBySide() {
    deleteChildWidgets(*this);
}

QWidget* SideBySide::makeCard(Side& side, const QString& name) {
    side.choice = new QComboBox;
    side.choice->setObjectName(name + "Scenario");
    side.choice->setAccessibleName(name == "left" ? tr("Scenario on the left") : tr("Scenario on the right"));
    side.choice->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    side.caption = plainLabel();
    side.caption->setObjectName(name + "Progress");
    auto* view = new FloorView(ComparedRun::Policy, side.playback, side.viewport, side.options);
    view->setAccessibleName(name == "left" ? tr("Left floor") : tr("Right floor"));
    connect(side.choice, &QComboBox::activated, this, &SideBySide::runChosen);
    connect(&side.playback, &Playback::restarted, this, [&side] {
        side.options.select({});
        side.viewport.setFloorBounds(FloorShapes(*side.playback.setup().floor).bounds());
    });
    connect(&side.run, &Run::grew, this, &SideBySide::fitClock);
    connect(&side.run, &Run::failed, side.caption, &QLabel::setText);
    connect(&clock_, &Player::timeChanged, this, [this, &side] { followClock(side); });
    QWidget* card = cardOf({barOf({side.choice, side.caption}, 0), view}, 1);
    card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    return card;
}

void SideBySide::offer(std::vector<std::shared_ptr<const Setup>> setups) {
    setups_ = std::move(setups);
    for (Side& side : sides_) {
        std::ranges::for_each(
            setups_, [&side](const auto& setup) { side.choice->addItem(toQt(setup->scenario.name)); });
    }
    sides_[1].choice->setCurrentIndex(setups_.size() > 1 ? 1 : 0);
    runChosen();
}

void SideBySide::showEvent(QShowEvent* /*event*/) {
    runChosen();
}

void SideBySide::hideEvent(QHideEvent* /*event*/) {
    clock_.setPlaying(false);
}

void SideBySide::runChosen() {
    if (!isVisible() || setups_.empty()) {
        return;
    }
    for (Side& side : sides_) {
        if (const auto& chosen = setups_.at(side.choice->currentIndex());
            std::exchange(side.setup, chosen) != chosen) {
            side.run.start(chosen);
        }
    }
}

void SideBySide::fitClock() {
    if (std::ranges::any_of(sides_, [](const Side& side) {
            return !side.playback.isReady() || !side.playback.trace().isComplete();
        })) {
        return;
    }
    Seconds end = 0;
    for (const Side& side : sides_) {
        end = std::max(end, timeForFirst(side.playback.trace().waveCount(), side.playback.trace()));
    }
    clock_.setSpan(0, end, oneMinute,
                   [](Seconds time) { return tr("After %1 of work").arg(Format::duration(time)); });
    std::ranges::for_each(sides_, [this](Side& side) { followClock(side); });
    clock_.setPlaying(isVisible());
}

void SideBySide::followClock(Side& side) const {
    if (!side.playback.isReady()) {
        return;
    }
    const Trace& trace = side.playback.trace();
    std::size_t done = 0;
    for (std::size_t step = std::bit_floor(trace.waveCount()); step > 0; step /= 2) {
        done +=
            done + step <= trace.waveCount() && timeForFirst(done + step, trace) <= clock_.time() ? step : 0;
    }
    const std::size_t wave = std::min(done, trace.waveCount() - 1);
    side.playback.seek(wave, clock_.time() - timeForFirst(wave, trace));
    const std::size_t orders = done == 0 ? 0 : trace.setup().waves[done - 1].end - trace.setup().warmup();
    side.caption->setText(
        tr("%1 done · %2")
            .arg(toQt(counted(orders, "order")), Format::distance(trace.totalOf(done).policy.distance)));
}

} // namespace reslot::ui
