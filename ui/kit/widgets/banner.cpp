#include "ui/kit/widgets/banner.h"

#include "ui/kit/theme/colours.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/widgets/action_button.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>

namespace reslot::ui {

Banner::Banner(Kind kind, QWidget* parent)
    : QWidget(parent), kind_(kind), label_(plainLabel()), list_(new QListWidget), offers_(new QVBoxLayout) {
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
    list_->setFixedHeight(15 * fontMetrics().height() / 2); // Half a line shows that there is more.
    list_->hide();
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(36, 4, 4, 4);
    row->addWidget(label_, 1);
    row->addWidget(list_, 1);
    row->addLayout(offers_); // One below the other, which leaves the text its width.

    addActionButton(*this, "x-lg", tr("Dismiss"), {}, [this] { hide(); })->setIconSize({12, 12});
    hide();
}

void Banner::say(const QString& text) {
    label_->setText(text);
    label_->show();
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

QString Banner::text() const {
    return label_->text();
}

void Banner::paintEvent(QPaintEvent* /*event*/) {
    const Colours& colours = Colours::of(palette());
    const QColor tint = kind_ == Kind::Error ? colours.trouble : colours.policy;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(mixed(colours.paper, tint, 0.5));
    painter.setBrush(mixed(colours.paper, tint, 0.1));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
    iconNamed(kind_ == Kind::Error ? "exclamation-triangle-fill" : "info-circle-fill", tint)
        .paint(&painter, QRect(11, (height() - 16) / 2, 16, 16));
}

void Banner::sayAll(const std::vector<std::string>& sentences) {
    QStringList all;
    std::ranges::transform(sentences, std::back_inserter(all), &QString::fromStdString);
    say(all.join(u' '));
    constexpr qsizetype mostInAParagraph = 3;
    if (all.size() > mostInAParagraph) {
        list_->clear();
        for (const QString& sentence : all) {
            list_->addItem(QStringLiteral("• ") + sentence);
        }
        label_->hide();
        list_->show();
    }
}

} // namespace reslot::ui
