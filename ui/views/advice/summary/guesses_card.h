#pragma once

#include "core/simulation/advice/programme/guess_weights.h"
#include "ui/kit/widgets/card.h"

#include <array>

class QLabel;
class QPushButton;

namespace reslot::ui {

class Badge;

/// The few guesses that a saving rests on most, each to confirm or to change.
class GuessesCard : public Card {
    Q_OBJECT

public:
    explicit GuessesCard(QWidget* parent = nullptr);

    void showWaiting();
    /// The weightiest first.
    void showGuesses(std::span<const WeighedGuess> guesses, const Setup& setup);

Q_SIGNALS:
    void confirmed(reslot::Assumption assumption);
    void changeRequested();

private:
    struct Row {
        QWidget* whole = nullptr;
        QLabel* title = nullptr;
        QLabel* consequence = nullptr;
        QPushButton* confirm = nullptr;
        Assumption assumption{};
    };

    Badge* count_;
    QLabel* words_;
    std::array<Row, 3> rows_;
};

} // namespace reslot::ui
