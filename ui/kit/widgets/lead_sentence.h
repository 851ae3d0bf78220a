#pragma once

#include "ui/kit/theme/colours.h"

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

protected:
    void changeEvent(QEvent* event) override;

private:
    void showSentence();

    QString sentence_;
    QString figure_;
    QColor Colours::*colour_ = &Colours::policy;
};

} // namespace reslot::ui
