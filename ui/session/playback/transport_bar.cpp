#include "ui/session/playback/transport_bar.h"

#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/action_button.h"
#include "ui/kit/widgets/jump_slider.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>

namespace reslot::ui {

TransportBar::TransportBar(Player& player, QWidget* parent)
    : QWidget(parent), player_(player), scrubber_(new JumpSlider), position_(plainLabel()),
      speed_(new QComboBox) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(2);
    addActionButton(*this, "skip-start-fill", tr("Go to the &start"), Qt::CTRL | Qt::Key_Home,
                    [this] { player_.seekStep(0); });
    addActionButton(*this, "chevron-left", tr("Step &back"), Qt::CTRL | Qt::Key_Left,
                    [this] { player_.stepBy(-1); });
    play_ = addActionButton(*this, "play-fill", tr("&Play"), Qt::Key_Space, [this] {
                player_.setPlaying(!player_.isPlaying());
            })->defaultAction();
    addActionButton(*this, "chevron-right", tr("Step for&ward"), Qt::CTRL | Qt::Key_Right,
                    [this] { player_.stepBy(1); });
    addActionButton(*this, "skip-end-fill", tr("Go to the &end"), Qt::CTRL | Qt::Key_End,
                    [this] { player_.seekEnd(); });

    scrubber_->setObjectName("scrubber");
    scrubber_->setAccessibleName(tr("Position"));
    row->addSpacing(8);
    row->addWidget(scrubber_, 1);
    row->addSpacing(8);

    row->addWidget(position_);
    row->addSpacing(8);
    row->addWidget(speed_);
    addSpeeds();

    connect(scrubber_, &QSlider::valueChanged, this, [this](int step) { player_.seekStep(step); });
    connect(&player, &Player::stepChanged, this, &TransportBar::showStep);
    connect(&player, &Player::playingChanged, this, &TransportBar::showPlaying);
}

void TransportBar::addJump(const QString& icon, const QString& text, const std::function<void()>& jump) {
    addCommand(icon, text, Qt::CTRL | Qt::Key_M, jump)->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
}

QToolButton* TransportBar::addCommand(const QString& icon, const QString& text, const QKeySequence& key,
                                      const std::function<void()>& command) {
    QToolButton* button = addActionButton(*this, icon, text, key, command);
    qobject_cast<QBoxLayout*>(layout())->insertWidget(layout()->indexOf(scrubber_) - 1, button);
    return button;
}

void TransportBar::addSpeeds() {
    speed_->setObjectName("speed");
    speed_->setAccessibleName(tr("Speed"));
    speed_->setToolTip(tr("Playback speed"));
    for (const double speed : Player::speeds) {
        speed_->addItem(speed == 1 ? tr("Walking pace") : tr("%1 ×").arg(Format::number(speed)), speed);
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

void TransportBar::showStep() {
    const QSignalBlocker blocker(scrubber_);
    scrubber_->setMaximum(player_.stepCount() - 1);
    scrubber_->setPageStep(std::max(scrubber_->maximum() / 20, 1));
    if (!scrubber_->isSliderDown()) {
        scrubber_->setValue(player_.step());
    }
    position_->setText(player_.describe(player_.step()));
    // Wide enough for the last step, or the scrubber would twitch as the number grows.
    const int width = position_->fontMetrics().horizontalAdvance(player_.describe(scrubber_->maximum()));
    position_->setFixedWidth((width / 24 + 1) * 24 + 8);
}

void TransportBar::showPlaying() {
    const bool playing = player_.isPlaying();
    dress(*play_, playing ? "pause-fill" : "play-fill", playing ? tr("&Pause") : tr("&Play"));
}

} // namespace reslot::ui
