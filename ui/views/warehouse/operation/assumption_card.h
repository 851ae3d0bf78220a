#pragma once

#include "core/simulation/advice/programme/guess_weights.h"
#include "ui/kit/widgets/card.h"

class QLabel;
class QPushButton;

namespace reslot::ui {

class Badge;
class Document;
class SettingEditor;

/// One question, with its answer to change or to confirm, and whether that is a guess.
class AssumptionCard : public Card {
    Q_OBJECT

public:
    /// The picture may be null.
    AssumptionCard(Assumption assumption, Document& document, QWidget* picture, QWidget* parent = nullptr);

    void showAnswer(const Setup& setup);
    /// Among all guesses, the weightiest first.
    void showWeight(std::span<const WeighedGuess> guesses);
    /// Makes the changes, and takes the answer as the user's own.
    void answer(Settings changes);

private:
    void edit(const Setting& changed, const SettingValue& value);

    AssumptionKind kind_;
    Document& document_;
    Badge* badge_;
    QLabel* words_;
    QPushButton* confirm_;
    std::vector<SettingEditor*> editors_;
    QString answer_;
};

} // namespace reslot::ui
