#pragma once

#include "ui/kit/theme/colours.h"

#include <QHash>
#include <QLabel>

namespace reslot::ui {

/// The sentence at the top of a screen, which answers its question.
class LeadSentence : public QLabel {
    Q_OBJECT

public:
    explicit LeadSentence(const QString& name, QWidget* parent = nullptr);

    /// `figure` is a part of the sentence, and stands out in that colour. Both are shown as they are.
    void say(const QString& sentence, const QString& figure = {}, QColor Colours::*colour = &Colours::policy);
    const QString& sentence() const { return sentence_; }

    QSize sizeHint() const override { return {0, fontMetrics().height()}; }
    QSize minimumSizeHint() const override { return sizeHint(); }
    int heightForWidth(int width) const override;

protected:
    void changeEvent(QEvent* event) override;

private:
    void showSentence();

    QString sentence_;
    QString figure_;
    /// By width. An animation's captions have the window laid out in every frame, and rich text is slow to
    /// measure.
    mutable QHash<int, int> heights_;
    QColor Colours::*colour_ = &Colours::policy;
};

} // namespace reslot::ui
