#include "ui/kit/widgets/banner.h"

#include "ui/kit/theme/colours.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/theme/spacing.h"
#include "ui/kit/widgets/action_button.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

namespace reslot::ui {

Banner::Banner(Kind kind, QWidget* parent)
    : QWidget(parent), kind_(kind), label_(plainLabel()), more_(new QToolButton), list_(new QListWidget),
      offers_(new QHBoxLayout) {
    setObjectName(kind == Kind::Error ? "errorBanner" : "noteBanner");
    label_->setWordWrap(true);
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    list_->setAccessibleName(tr("Notes"));
    list_->setWordWrap(true);
    list_->setFrameShape(QFrame::NoFrame);
    list_->setSelectionMode(QAbstractItemView::NoSelection);
    list_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setSpacing(1);
    list_->viewport()->setAutoFillBackground(false);
    list_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    more_->setObjectName("moreNotes");
    more_->setCheckable(true);
    more_->setAutoRaise(true);
    auto* line = new QWidget;
    auto* row = new QHBoxLayout(line);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(label_, 1);
    row->addLayout(offers_);
    row->addWidget(more_);
    addActionButton(*line, "x-lg", tr("Dismiss"), {}, [this] { hide(); })->setIconSize({12, 12});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(36, spacing::tight, spacing::tight, spacing::tight);
    column->setSpacing(0);
    column->addWidget(line);
    column->addWidget(list_);
    connect(more_, &QToolButton::toggled, this, [this](bool isOpen) {
        // Half a line shows that there is more.
        list_->setFixedHeight(std::min(4 * list_->count(), 19) * (fontMetrics().height() + 2) / 2);
        list_->setVisible(isOpen);
    });
    say({});
}

void Banner::say(const QString& text) {
    text_ = text;
    label_->setText(text);
    more_->setChecked(false);
    more_->hide();
    list_->hide();
    for (QPushButton* button : std::exchange(buttons_, {})) {
        button->hide();
        button->deleteLater(); // It may be its own command that is speaking.
    }
    setVisible(!text.isEmpty());
}

void Banner::offer(const QString& text, const std::function<void()>& command) {
    QPushButton* button = buttons_.emplace_back(new QPushButton(text));
    offers_->addWidget(button);
    connect(button, &QPushButton::clicked, this, command);
}

void Banner::paintEvent(QPaintEvent* /*event*/) {
    const Colours& colours = Colours::of(palette());
    const QColor tint = kind_ == Kind::Error ? colours.trouble : colours.policy;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(mixed(colours.paper, tint, 0.3));
    painter.setBrush(mixed(colours.paper, tint, 0.07));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), spacing::cardCorner,
                            spacing::cardCorner);
    iconNamed(kind_ == Kind::Error ? "exclamation-triangle-fill" : "info-circle-fill", tint)
        .paint(&painter, QRect(12, label_->mapTo(this, label_->rect().center()).y() - 7, 16, 16));
}

void Banner::sayAll(const std::vector<std::string>& sentences) {
    QStringList all;
    std::ranges::transform(sentences, std::back_inserter(all), &QString::fromStdString);
    say(all.value(0));
    text_ = all.join(u' ');
    list_->clear();
    for (const QString& sentence : all.mid(1)) {
        list_->addItem(QStringLiteral("• ") + sentence);
    }
    more_->setText(list_->count() == 1 ? tr("1 more note") : tr("%1 more notes").arg(list_->count()));
    more_->setVisible(list_->count() > 0);
}

} // namespace reslot::ui
