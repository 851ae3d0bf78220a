#include "ui/views/floor/floor_card.h"

#include "core/io/files/files.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/spacing.h"
#include "ui/kit/widgets/elided_label.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/kit/widgets/menu_button.h"
#include "ui/session/playback/video.h"
#include "ui/views/floor/floor_view.h"
#include "ui/views/floor/move_story.h"
#include "ui/views/floor/run_words.h"

#include <QEvent>

namespace reslot::ui {

FloorCard::FloorCard(ComparedRun comparedRun, Playback& playback, Viewport& viewport, FloorOptions& options,
                     const std::function<void(QMenu&)>& fillMenu, QWidget* parent)
    : Card(parent), comparedRun_(comparedRun), playback_(playback), title_(new MenuButton(fillMenu)),
      caption_(ElidedLabel::faint()), distance_(plainLabel()) {
    const QString side = comparedRun == ComparedRun::Policy ? "policy" : "baseline";
    auto* view = new FloorView(comparedRun, playback, viewport, options);
    view->setObjectName(side + "Floor");
    view->setAccessibleName(comparedRun == ComparedRun::Policy ? tr("Right floor") : tr("Left floor"));
    new MoveStory(comparedRun, playback, options, *view);
    setFocusProxy(view);

    title_->setObjectName(side + "Title");
    title_->setToolTip(tr("Choose what this floor plays"));
    keepInVideos(*title_);
    caption_->setObjectName(side + "Caption");
    caption_->setFont(styled(font(), TextStyle::Small));
    caption_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    distance_->setObjectName(side + "DistanceCaption");
    distance_->setFont(styled(font(), TextStyle::Figure));
    caption_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    distance_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    dressDistance();

    // Floors must be equally large to be compared, whatever their titles.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    QWidget* heading = barOf({title_, caption_, distance_}, 1);
    heading->layout()->setContentsMargins(0, 0, spacing::usual, 0);
    fill(*this, {heading, view}, 1);
    layout()->setContentsMargins(spacing::tight, spacing::tight, spacing::tight, spacing::tight);
    layout()->setSpacing(0);

    connect(&playback, &Playback::restarted, this,
            [this] { title_->setHeading(RunWords::titleOf(comparedRun_, playback_.setup().scenario)); });
    connect(&playback, &Playback::waveChanged, this, &FloorCard::showWave);
    connect(&playback, &Playback::playingChanged, this, &FloorCard::showWave);
    connect(&playback, &Playback::speedChanged, this, &FloorCard::showWave);
}

void FloorCard::showWave() {
    if (!playback_.isReady()) {
        return;
    }
    const Trace& trace = playback_.trace();
    const std::size_t end = playback_.wave(comparedRun_) + 1;
    if (playback_.isTimeLapse()) { // Single tours differ too much to be read at that speed.
        const std::size_t recent = std::min(end, trace.setup().waveCount() / 20 + 1);
        const Work work = trace.totalOf(end)[comparedRun_] - trace.totalOf(end - recent)[comparedRun_];
        const OrderRange orders{trace.setup().waves[end - recent].first, trace.setup().waves[end - 1].end};
        caption_->setTexts({tr("time-lapse · average for an order"), tr("average"), {}});
        distance_->setText(Format::distance(work.distance / static_cast<double>(orders.size())));
    } else {
        const Work work = trace.workIn(end - 1)[comparedRun_];
        caption_->setTexts(captionsFor(work));
        distance_->setText(Format::distance(work.distance));
    }
}

QStringList FloorCard::captionsFor(const Work& work) const {
    const std::size_t orders = playback_.setup().waves[playback_.wave(comparedRun_)].size();
    QStringList parts{orders == 1 ? tr("this order") : toQt(counted(orders, "order")),
                      toQt(work.tours > 1 ? counted(work.tours, "tour") : counted(work.picks, "pick"))};
    if (work.moves > 0) {
        parts.append(toQt(counted(work.moves, "move")));
    }
    if (work.shortPicks > 0) {
        parts.append(tr("%1 short of stock").arg(Format::count(work.shortPicks)));
    }
    QStringList captions;
    for (qsizetype first = 0; first <= parts.size(); ++first) {
        captions.append(parts.mid(first).join(" · "));
    }
    return captions;
}

void FloorCard::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        dressDistance();
    }
}

void FloorCard::dressDistance() {
    const Colours& colours = Colours::of(palette());
    QPalette tinted;
    tinted.setColor(QPalette::WindowText, comparedRun_ == ComparedRun::Policy ? colours.policy : colours.ink);
    distance_->setPalette(tinted);
    // So that the caption beside it holds still.
    distance_->setMinimumWidth(
        QFontMetrics(styled(font(), TextStyle::Figure)).horizontalAdvance(Format::metres(888)));
}

} // namespace reslot::ui
