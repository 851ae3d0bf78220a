#include "ui/kit/widgets/lead_sentence.h"

#include "ui/kit/theme/typeface.h"

#include <QEvent>

namespace reslot::ui {

LeadSentence::LeadSentence(const QString& name, QWidget* parent) : QLabel(parent) {
    setObjectName(name);
    setFont(styled(font(), TextStyle::Lead));
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setContentsMargins(2, 0, 0, 0);
}

void LeadSentence::say(const QString& sentence, const QString& figure, QColor Colours::*colour) {
    sentence_ = sentence;
    figure_ = figure;
    colour_ = colour;
    showSentence();
}

int LeadSentence::heightForWidth(int width) const {
    if (!heights_.contains(width)) {
        heights_.insert(width, QLabel::heightForWidth(width));
    }
    return heights_.value(width);
}

void LeadSentence::changeEvent(QEvent* event) {
    heights_.clear();
    QLabel::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        showSentence();
    }
}

void LeadSentence::showSentence() {
    heights_.clear();
    const qsizetype at = figure_.isEmpty() ? -1 : sentence_.indexOf(figure_);
    if (at < 0) {
        return setText(sentence_.toHtmlEscaped());
    }
    setText(QStringLiteral("%1<span style='font-weight:600; white-space:nowrap; color:%2'>%3</span>%4")
                .arg(sentence_.left(at).toHtmlEscaped(), (Colours::of(palette()).*colour_).name(),
                     figure_.toHtmlEscaped(), sentence_.mid(at + figure_.size()).toHtmlEscaped()));
}

} // namespace reslot::ui
