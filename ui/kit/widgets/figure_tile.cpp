#include "ui/kit/widgets/figure_tile.h"

#include "ui/kit/theme/colours.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/spacing.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/elided_label.h"

#include <QEvent>
#include <QVBoxLayout>

namespace reslot::ui {

FigureTile::FigureTile(const QString& title, const QString& help, QWidget* parent)
    : Card(parent), title_(new ElidedLabel), figure_(new ElidedLabel("–")), detail_(ElidedLabel::faint()) {
    setTitle(title, help);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    figure_->setFont(styled(font(), TextStyle::Figure));
    detail_->setFont(styled(font(), TextStyle::Small));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(spacing::roomy, 6, spacing::usual, 6);
    column->setSpacing(0);
    column->addWidget(title_);
    column->addWidget(figure_);
    column->addWidget(detail_);
}

void FigureTile::setTitle(const QString& title, const QString& help) {
    title_->setText(title);
    setAccessibleName(title);
    setToolTip(plainToolTip(help));
}

void FigureTile::setFigure(const QString& figure, const QString& detail, Tone tone) {
    figure_->setText(figure);
    detail_->setText(detail);
    setAccessibleDescription(figure + ", " + detail);
    tone_ = tone;
    applyTone();
}

QString FigureTile::figure() const {
    return figure_->text();
}

FigureTile::Tone FigureTile::toneOf(double saving) {
    if (saving == 0) {
        return Tone::Plain;
    }
    return saving > 0 ? Tone::Good : Tone::Bad;
}

void FigureTile::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        applyTone();
    }
}

void FigureTile::applyTone() {
    const Colours& colours = Colours::of(palette());
    QPalette tinted;
    tinted.setColor(QPalette::WindowText, std::array{colours.ink, colours.policy, colours.trouble}.at(
                                              static_cast<std::size_t>(tone_)));
    figure_->setPalette(tinted);
}

} // namespace reslot::ui
