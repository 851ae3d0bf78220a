#include "ui/views/floor/move_story.h"

#include "core/io/files/files.h"
#include "ui/kit/theme/control_shapes.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/spacing.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/views/floor/run_words.h"

#include <QEvent>
#include <QStyle>
#include <QToolButton>

namespace reslot::ui {
namespace {

QString productName(SkuId sku, const Catalog& catalog) {
    constexpr qsizetype longest = 40;
    const QString name =
        toQt(catalog.description(sku).empty() ? catalog.code(sku) : catalog.description(sku)).simplified();
    return MoveStory::tr("“%1”").arg(name.size() > longest ? name.left(longest - 1) + u'…' : name);
}

} // namespace

MoveStory::MoveStory(ComparedRun comparedRun, Playback& playback, FloorOptions& options, FloorCanvas& floor)
    : QWidget(&floor), comparedRun_(comparedRun), playback_(playback), options_(options), floor_(floor),
      title_(paragraphLabel("storyTitle")), text_(paragraphLabel("storyText", TextStyle::Small)),
      toGain_(new QToolButton) {
    setObjectName("moveStory");
    setAttribute(Qt::WA_NoMousePropagation);
    title_->setFont(styled(font(), TextStyle::SmallHeading));
    for (QLabel* label : {title_, text_}) { // Opaque, so that the floor's frames do not draw them again.
        label->setBackgroundRole(QPalette::Base);
        label->setAutoFillBackground(true);
    }
    toGain_->setObjectName("showGain");
    toGain_->setText(tr("Show a later order that gains"));
    toGain_->setFont(styled(font(), TextStyle::Small));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(spacing::roomy, spacing::usual, spacing::roomy, spacing::usual);
    column->setSpacing(spacing::tight);
    column->addWidget(title_);
    column->addWidget(text_);
    column->addWidget(toGain_, 0, Qt::AlignLeft);
    hide();

    floor.installEventFilter(this);
    connect(&floor.viewport(), &Viewport::solidChanged, this, &MoveStory::place, Qt::QueuedConnection);
    connect(toGain_, &QToolButton::clicked, this, &MoveStory::showGain);
    connect(&playback, &Playback::restarted, this, [this] {
        move_.reset();
        gainWave_.reset();
        hide();
    });
    // What comes of a move is known only once the later waves have been simulated.
    connect(&playback, &Playback::runEnded, this, [this] {
        if (move_) {
            tell(*move_);
        }
    });
    connect(&playback, &Playback::timeChanged, this, &MoveStory::followPlayhead);
    connect(&playback, &Playback::playingChanged, this, &MoveStory::followPlayhead);
    connect(&playback, &Playback::moveSought, this, &MoveStory::followPlayhead);
}

void MoveStory::followPlayhead() {
    if (!playback_.isReady() || gainWave_ == playback_.wave()) {
        return;
    }
    if (std::exchange(gainWave_, std::nullopt)) {
        options_.select({});
    }
    const std::optional<Playback::ToldMove> told = playback_.moveToTell();
    if (!told || told->comparedRun != comparedRun_) {
        move_.reset();
        hide();
    } else if (std::exchange(move_, told->move) != told->move) {
        tell(told->move);
    }
}

void MoveStory::tell(std::size_t move) {
    const Setup& setup = playback_.setup();
    const Move& made = playback_.trace().moves(comparedRun_)[move];
    outcome_ = outcomeOf(move, comparedRun_, playback_.trace(), playback_.replay().stock(comparedRun_));
    const bool isFilmed = playback_.isRunning() && !playback_.isPlaying();
    toGain_->setVisible(outcome_.clearestGain && !isFilmed);
    const auto nameOf = [&](SkuId sku) {
        return sku == made.sku ? tr("It").toStdString() : productName(sku, setup.catalog).toStdString();
    };
    say(tr("Moving %1 from %2 to %3")
            .arg(productName(made.sku, setup.catalog), toQt(setup.floor->codeOf(made.from)),
                 toQt(setup.floor->codeOf(made.to))),
        (toQt(explain(made, nameOf, *setup.floor)) + u' ' + paybackOf(move)).trimmed());
}

QString MoveStory::paybackOf(std::size_t move) const {
    const Setup& setup = playback_.setup();
    const Move& made = playback_.trace().moves(comparedRun_)[move];

    if (outcome_.paidBackIn) {
        const OrderRange until{setup.waves[playback_.wave()].end, setup.waves[*outcome_.paidBackIn].end};
        return tr("In this run, it pays back after %1.").arg(RunWords::spanOf(until, *setup.orders));
    }
    const bool isInDoubt = made.reason.other == noSku && playback_.trace().isComplete();
    return isInDoubt ? tr("In this run, it does not pay back by itself.") : QString();
}

void MoveStory::showGain() {
    if (!move_ || !outcome_.clearestGain) {
        return;
    }
    const MoveOutcome::Gain gain = *outcome_.clearestGain;
    const Move& made = playback_.trace().moves(comparedRun_)[*move_];
    move_.reset();
    gainWave_ = gain.wave;
    playback_.playWave(gain.wave);
    options_.select({.sku = made.sku});
    toGain_->hide();
    say(tr("A later order asks for %1").arg(productName(made.sku, playback_.setup().catalog)),
        tr("Its tour is %1 shorter than it would be with that product still in %2. The ring shows where the "
           "product stands on each floor.")
            .arg(Format::metres(gain.metres), toQt(playback_.setup().floor->codeOf(made.from))));
}

void MoveStory::say(const QString& title, const QString& text) {
    title_->setText(title);
    text_->setText(text);
    place();
    show();
}

void MoveStory::place() {
    if (!move_ && !gainWave_) {
        return;
    }
    const int line = fontMetrics().height();
    const QRect room = floor_.rect().adjusted(2 * line, 2 * line, -spacing::usual, -2 * line);
    const int wide = std::min(20 * line, room.width());
    text_->show();
    layout()->invalidate();
    if (3 * wide * layout()->totalHeightForWidth(wide) > floor_.width() * floor_.height()) {
        text_
            ->hide(); // On a small floor it would hide the move itself. The list of moves has the reason too.
        layout()->invalidate();
    }
    QRect best(0, 0, wide, layout()->totalHeightForWidth(wide));

    std::vector<QPoint> onTour;
    const QTransform toView = floor_.toView();
    for (const Tour& tour : playback_.replay().tours(comparedRun_)) {
        constexpr int samples = 60;
        for (int sample = 0; sample < samples; ++sample) {
            onTour.push_back(
                toView.map(toPointF(tour.route.pointAt(tour.route.length * (1.0 * sample / samples))))
                    .toPoint());
        }
    }
    if (move_) { // Its two ends matter more than all the rest.
        const Move& made = playback_.trace().moves(comparedRun_)[*move_];
        const std::size_t weight = onTour.size();
        for (const SlotId slot : {made.from, made.to}) {
            onTour.insert(onTour.end(), weight,
                          toView.map(toPointF(playback_.setup().floor->pointOf(slot))).toPoint());
        }
    }
    std::ptrdiff_t leastHidden = std::numeric_limits<std::ptrdiff_t>::max();
    for (const Qt::Alignment corner : {Qt::AlignRight | Qt::AlignTop, Qt::AlignRight | Qt::AlignBottom,
                                       Qt::AlignLeft | Qt::AlignTop, Qt::AlignLeft | Qt::AlignBottom}) {
        const QRect there = QStyle::alignedRect(Qt::LeftToRight, corner, best.size(), room);
        const QRect withMargin = there.adjusted(-line, -line, line, line);
        if (const auto hidden =
                std::ranges::count_if(onTour, [&](QPoint point) { return withMargin.contains(point); });
            hidden < leastHidden) {
            leastHidden = hidden;
            best = there;
        }
    }
    setGeometry(best);
}

bool MoveStory::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        place();
    }
    return false;
}

void MoveStory::paintEvent(QPaintEvent* /*event*/) {
    const Colours& colours = Colours::of(palette());
    QPainter painter(this);
    drawRounded(painter, rect(), spacing::cardCorner, colours.paper, colours.move);
}

} // namespace reslot::ui
