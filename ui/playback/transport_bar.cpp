#include "ui/playback/transport_bar.h"

#include "ui/theme/action_button.h"
#include "ui/theme/format.h"
#include "ui/theme/jump_slider.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>

namespace reslot::ui {

TransportBar::TransportBar(Playback& playback, QWidget* parent)
    : QWidget(parent), playback_(playback), scrubber_(new JumpSlider), position_(plainLabel()),
      speed_(new QComboBox) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(2);
    addActionButton(*this, "skip-start-fill", tr("Go to the &start"), Qt::CTRL | Qt::Key_Home,
                    [this] { playback_.seek(0); });
    addActionButton(*this, "chevron-left", tr("P&revious wave"), Qt::CTRL | Qt::Key_Left,
                    [this] { playback_.stepWaves(-1); });
    play_ = addActionButton(*this, "play-fill", tr("&Play"), Qt::Key_Space, [this] {
                playback_.setPlaying(!playback_.isPlaying());
            })->defaultAction();
    addActionButton(*this, "chevron-right", tr("&Next wave"), Qt::CTRL | Qt::Key_Right,
                    [this] { playback_.stepWaves(1); });
    addActionButton(*this, "skip-end-fill", tr("Go to the &end"), Qt::CTRL | Qt::Key_End,
                    [this] { playback_.seekEnd(); });
    addActionButton(*this, "box-seam", tr("Next &move"), Qt::CTRL | Qt::Key_M, [this] {
        playback_.seekNextMove();
    })->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);

    scrubber_->setObjectName("scrubber");
    scrubber_->setAccessibleName(tr("Wave"));
    row->addSpacing(8);
    row->addWidget(scrubber_, 1);
    row->addSpacing(8);
    position_->setToolTip(plainToolTip(tr("A wave is the orders that are released to the picker together.")));
    row->addWidget(position_);
    row->addSpacing(8);
    row->addWidget(speed_);
    addSpeeds();

    connect(scrubber_, &QSlider::valueChanged, this, [this](int wave) { playback_.seek(wave); });
    connect(&playback, &Playback::waveChanged, this, &TransportBar::showWave);
    connect(&playback, &Playback::playingChanged, this, &TransportBar::showPlaying);
}

void TransportBar::addSpeeds() {
    speed_->setObjectName("speed");
    speed_->setAccessibleName(tr("Speed"));
    speed_->setToolTip(tr("Playback speed"));
    speed_->addItem(tr("Walking pace"), 1.0);
    for (const double speed : {4, 10, 30, 100, 300, 1000, 10'000}) {
        speed_->addItem(tr("%1 ×").arg(Format::number(speed)), speed);
    }
    speed_->addItem(tr("All in 10 s"), Playback::wholeRunSpeed);
    speed_->setCurrentIndex(speed_->findData(playback_.speed()));
    connect(speed_, &QComboBox::currentIndexChanged, this,
            [this] { playback_.setSpeed(speed_->currentData().toDouble()); });

    const auto shift = [this](int by) {
        speed_->setCurrentIndex(std::clamp(speed_->currentIndex() + by, 0, speed_->count() - 1));
    };
    addAction(tr("&Faster"), Qt::CTRL | Qt::Key_Up, this, [shift] { shift(1); });
    addAction(tr("S&lower"), Qt::CTRL | Qt::Key_Down, this, [shift] { shift(-1); });
}

void TransportBar::showWave() {
    const Setup& setup = playback_.setup();
    const QSignalBlocker blocker(scrubber_);
    scrubber_->setMaximum(static_cast<int>(setup.waveCount()) - 1);
    scrubber_->setPageStep(std::max(scrubber_->maximum() / 20, 1));
    if (!scrubber_->isSliderDown()) {
        scrubber_->setValue(static_cast<int>(playback_.wave()));
    }
    const std::optional<Timestamp> moment =
        setup.orders->time(playback_.replay().tours(Side::Policy).front().orders.front());
    const QString day = moment ? Format::day(*moment) : QString();
    const auto describe = [&](std::size_t wave) {
        const QString text = tr("Wave %1 of %2").arg(Format::count(wave), Format::count(setup.waveCount()));
        return day.isEmpty() ? text : text + " · " + day;
    };
    position_->setText(describe(playback_.wave() + 1));
    // Wide enough for the last wave, or the scrubber would twitch as the number grows.
    const int width = position_->fontMetrics().horizontalAdvance(describe(setup.waveCount()));
    position_->setFixedWidth((width / 24 + 1) * 24);
}

void TransportBar::showPlaying() {
    const bool playing = playback_.isPlaying();
    dress(*play_, playing ? "pause-fill" : "play-fill", playing ? tr("&Pause") : tr("&Play"));
}

} // namespace reslot::ui
