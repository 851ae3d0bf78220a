#include "ui/views/advice/summary/guesses_card.h"

#include "core/base/words.h"
#include "core/io/files/files.h"
#include "ui/kit/widgets/badge.h"
#include "ui/parts/reports/saving_words.h"
#include "ui/views/advice/summary/card_rows.h"

#include <QPushButton>

namespace reslot::ui {

GuessesCard::GuessesCard(QWidget* parent)
    : Card(parent), count_(new Badge), words_(paragraphLabel("guessWords", TextStyle::Small)) {
    words_->setForegroundRole(QPalette::PlaceholderText);
    QList<QWidget*> widgets;
    for (Row& row : rows_) {
        const QString name = QStringLiteral("guess%1").arg(widgets.size() + 1);
        row = {nullptr, paragraphLabel(name), paragraphLabel(name + "Consequence", TextStyle::Small),
               new QPushButton(tr("Confirm"))};
        row.confirm->setObjectName(name + "Confirm");
        auto* change = new QPushButton(tr("Change"));
        connect(row.confirm, &QPushButton::clicked, this, [this, &row] { Q_EMIT confirmed(row.assumption); });
        connect(change, &QPushButton::clicked, this, &GuessesCard::changeRequested);
        widgets.append(row.whole = barOf({titleOver(row.title, row.consequence), change, row.confirm}, 0));
    }
    fillWithRows(*this, tr("Confirm these before you sign"), count_, widgets << words_);
    showWaiting();
}

void GuessesCard::showWaiting() {
    std::ranges::for_each(rows_, [](const Row& row) { row.whole->hide(); });
    count_->showText({}, &Colours::amber);
    words_->setText(tr("Finding which guesses matter…"));
    words_->show();
}

void GuessesCard::showGuesses(std::span<const WeighedGuess> guesses, const Setup& setup) {
    for (std::size_t at = 0; at < rows_.size(); ++at) {
        Row& row = rows_.at(at);
        row.whole->setVisible(at < guesses.size());
        if (at < guesses.size()) {
            row.assumption = guesses[at].assumption;
            row.title->setText(SavingWords::titleOf(guesses[at], setup));
            row.consequence->setText(toQt(guesses[at].consequence()));
            row.confirm->setVisible(row.assumption != Assumption::Slots);
        }
    }
    count_->showText(guesses.size() > rows_.size()
                         ? tr("%1 more after these").arg(Format::count(guesses.size() - rows_.size()))
                         : QString(),
                     &Colours::amber);
    words_->setText(toQt(setup.scenario.orders ? say("No guess is left that this saving rests on.")
                                               : noteOnGeneratedOrders()));
    words_->setVisible(guesses.empty());
}

} // namespace reslot::ui
