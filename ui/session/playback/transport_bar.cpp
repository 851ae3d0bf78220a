#include "ui/session/playback/transport_bar.h"

#include "ui/kit/theme/control_shapes.h"
#include "ui/kit/theme/focus_ring.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/widgets/action_button.h"
#include "ui/kit/widgets/jump_slider.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/session/playback/video.h"

#include <QComboBox>
#include <QEvent>
#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace reslot::ui {

namespace {

class PlayButton final : public QToolButton {
public:
    explicit PlayButton(const Player& player) : player_(player) {}

    QSize sizeHint() const override { return QSize(1, 1) * qRound(lines * fontMetrics().height()); }

    double lines = 1.9;

private:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Colours& colours = Colours::of(palette());
        QPainter painter(this);
        const int side = std::min(width(), height());
        const QRect disc((width() - side) / 2, (height() - side) / 2, side, side);
        drawRounded(painter, disc, side / 2.0, mixed(colours.policy, colours.ink, underMouse() ? 0.15 : 0));
        iconNamed(player_.isPlaying() ? "pause-fill" : "play-fill", inkOn(colours.policy))
            .paint(&painter, disc - QMargins(1, 1, 1, 1) * (side / 6));
    }

    const Player& player_;
};

} // namespace

TransportBar::TransportBar(Player& player, QSlider* chart, QWidget* heading)
    : player_(player), scrubber_(chart != nullptr ? chart : new JumpSlider), position_(plainLabel()),
      speed_(new QComboBox) {
    addSteps();
    addSpeeds();
    auto* play = new PlayButton(player);
    play->setDefaultAction(play_);
    giveFocusRing(*play);
    scrubber_->setObjectName("scrubber");
    scrubber_->setAccessibleName(tr("Position"));
    position_->setForegroundRole(QPalette::PlaceholderText);
    position_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    if (chart == nullptr) {
        row->addWidget(play);
        row->addWidget(scrubber_, 1);
        row->addWidget(position_);
        row->addWidget(speed_);
    } else {
        play->lines = 2.7;
        keepInVideos(*this);
        beforeChart_ = new QVBoxLayout;
        beforeChart_->addWidget(play, 1, Qt::AlignCenter);
        beforeChart_->addWidget(speed_);
        row->addLayout(beforeChart_);
        row->addWidget(columnOf({barOf({heading, position_}, 0), scrubber_}, 1), 1);
    }

    connect(scrubber_, &QSlider::valueChanged, this, [this](int step) { player_.seekStep(step); });
    connect(&player, &Player::stepChanged, this, &TransportBar::showStep);
    connect(&player, &Player::playingChanged, this, &TransportBar::showPlaying);
}

void TransportBar::setLow(bool isLow) {
    beforeChart_->setDirection(isLow ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    scrubber_->setMaximumHeight(isLow ? scrubber_->minimumSizeHint().height() : QWIDGETSIZE_MAX);
}

void TransportBar::addSteps() {
    play_ = addDressedAction(*this, "play-fill", tr("&Play"), Qt::Key_Space,
                             [this] { player_.setPlaying(!player_.isPlaying()); });
    addDressedAction(*this, "skip-start-fill", tr("Go to the &start"), Qt::CTRL | Qt::Key_Home,
                     [this] { player_.seekStep(0); });
    addDressedAction(*this, "chevron-left", tr("Step &back"), Qt::CTRL | Qt::Key_Left,
                     [this] { player_.stepBy(-1); });
    addDressedAction(*this, "chevron-right", tr("Step for&ward"), Qt::CTRL | Qt::Key_Right,
                     [this] { player_.stepBy(1); });
    addDressedAction(*this, "skip-end-fill", tr("Go to the &end"), Qt::CTRL | Qt::Key_End,
                     [this] { player_.seekEnd(); });
}

void TransportBar::addJump(const QString& icon, const QString& text, const std::function<void()>& jump) {
    QToolButton* button = addActionButton(*this, icon, text, Qt::CTRL | Qt::Key_M, jump);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    qobject_cast<QBoxLayout*>(layout())->insertWidget(1, button);
}

void TransportBar::addSpeeds() {
    speed_->setObjectName("speed");
    speed_->setAccessibleName(tr("Speed"));
    speed_->setToolTip(tr("Playback speed"));
    for (const double speed : Player::speeds) {
        speed_->addItem(tr("%1 ×").arg(Format::number(speed)), speed);
    }
    speed_->addItem(tr("All in 10 s"), Player::wholeRunSpeed);
    const auto showSpeed = [this] {
        speed_->setCurrentIndex(std::max(speed_->findData(player_.speed()), 0));
    };
    showSpeed();
    connect(&player_, &Player::speedChanged, this, showSpeed);
    connect(speed_, &QComboBox::currentIndexChanged, this,
            [this] { player_.setSpeed(speed_->currentData().toDouble()); });

    const auto shift = [this](int by) {
        speed_->setCurrentIndex(std::clamp(speed_->currentIndex() + by, 0, speed_->count() - 1));
    };
    addAction(tr("&Faster"), Qt::CTRL | Qt::Key_Up, this, [shift] { shift(1); });
    addAction(tr("S&lower"), Qt::CTRL | Qt::Key_Down, this, [shift] { shift(-1); });
}

void TransportBar::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange && player_.stepCount() > 0) {
        showStep();
    }
}

void TransportBar::showStep() {
    const QSignalBlocker blocker(scrubber_);
    scrubber_->setMaximum(player_.stepCount() - 1);
    scrubber_->setPageStep(std::max(scrubber_->maximum() / 20, 1));
    if (!scrubber_->isSliderDown()) {
        scrubber_->setValue(player_.step());
    }
    position_->setText(player_.describe(player_.step()));
    // Wide enough for the last step, or the scrubber would twitch as the number grows.
    const int width = fontMetrics().horizontalAdvance(player_.describe(scrubber_->maximum()));
    position_->setFixedWidth((width / 24 + 1) * 24 + 8);
}

void TransportBar::showPlaying() {
    const bool playing = player_.isPlaying();
    dress(*play_, playing ? "pause-fill" : "play-fill", playing ? tr("&Pause") : tr("&Play"));
}

} // namespace reslot::ui
