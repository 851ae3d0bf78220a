#include "ui/window/basis_bar.h"

#include "core/io/files/files.h"
#include "core/scenario/guesses.h"
#include "core/simulation/plans/saving_forecast.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/badge.h"
#include "ui/kit/widgets/elided_label.h"
#include "ui/kit/widgets/table_saving.h"
#include "ui/session/document.h"

#include <QBoxLayout>
#include <QToolButton>

namespace reslot::ui {

BasisBar::BasisBar(const Document& document, QWidget* parent)
    : QWidget(parent), document_(document), badge_(new Badge), words_(ElidedLabel::faint()),
      answer_(new QToolButton) {
    badge_->setObjectName("basisBadge");
    words_->setFont(scaled(font(), 0.9));
    answer_->setObjectName("answerGuesses");
    answer_->setText(tr("Answer them"));
    answer_->setFont(words_->font());
    answer_->setFixedHeight(fontMetrics().height() + 4);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(badge_);
    row->addWidget(words_, 1);
    row->addWidget(answer_);
    connect(answer_, &QToolButton::clicked, this, &BasisBar::answersRequested);
    connect(&document, &Document::changed, this, &BasisBar::followDocument);
}

void BasisBar::followDocument() {
    const Setup& setup = *document_.setup();
    const std::vector<Assumption> guesses = guessesIn(setup.scenario);
    answer_->setVisible(!guesses.empty());
    setExportMark(*window(), setup.scenario.orders ? QString() : toQt(noteOnGeneratedOrders()));
    setToolTip(guesses.empty() ? QString() : plainToolTip(toQt(noteOnGuesses(setup, guesses).value_or(""))));
    if (!setup.scenario.orders) {
        badge_->showText(tr("Generated orders"), &Colours::amber);
        words_->setText(tr("No figure here is that of a real warehouse. Drop an order export on the window "
                           "to see your own."));
        return;
    }
    QStringList topics;
    std::ranges::transform(guesses, std::back_inserter(topics),
                           [](Assumption guess) { return toQt(kindOf(guess).topic); });
    const QString orders = tr("%1 orders %2.")
                               .arg(Format::count(setup.orders->size()),
                                    toQt(datesOf({0, setup.orders->size()}, *setup.orders)));
    badge_->showText(guesses.empty() ? QString() : toQt(counted(guesses.size(), "guessed answer")),
                     &Colours::amber);
    constexpr qsizetype mostNamed = 3;
    const QString named = topics.mid(0, mostNamed).join(", ");
    const QString rests = topics.size() > mostNamed ? tr("Figures rest on %1 and more.").arg(named)
                                                    : tr("Figures rest on %1.").arg(named);
    words_->setText(guesses.empty() ? orders : rests + ' ' + orders);
}

} // namespace reslot::ui
