#include "ui/window/basis_bar.h"

#include "core/io/files/files.h"
#include "core/scenario/guesses.h"
#include "core/simulation/plans/saving_forecast.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/badge.h"
#include "ui/kit/widgets/elided_label.h"
#include "ui/kit/widgets/table_saving.h"
#include "ui/session/document.h"

#include <QBoxLayout>
#include <QToolButton>

namespace reslot::ui {

BasisBar::BasisBar(const Document& document, QWidget* parent)
    : QWidget(parent), document_(document), badge_(new Badge), answer_(new QToolButton),
      words_(ElidedLabel::faint()) {
    badge_->setObjectName("basisBadge");
    words_->setFont(styled(font(), TextStyle::Small));
    answer_->setObjectName("answerGuesses");
    answer_->setText(tr("Check them"));
    answer_->setFont(words_->font());

    answer_->hide();
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(badge_);
    row->addWidget(answer_);
    row->addWidget(words_, 1);
    connect(answer_, &QToolButton::clicked, this, &BasisBar::answersRequested);
    connect(&document, &Document::changed, this, &BasisBar::followDocument);
}

void BasisBar::followDocument() {
    const Setup& setup = *document_.setup();
    const std::vector<Assumption> guesses = guessesIn(setup);
    answer_->setVisible(!guesses.empty() && !hasMadeUpOrders(setup.scenario));
    setExportMark(*window(), hasMadeUpOrders(setup.scenario) ? toQt(noteOnGeneratedOrders()) : QString());
    if (hasMadeUpOrders(setup.scenario)) {
        badge_->showText(tr("Example data"), &Colours::amber);
        badge_->setToolTip(
            plainToolTip(tr("These orders are generated, so no figure here is that of a real warehouse. Drop "
                            "an order export on the window to see your own.")));
        words_->clear();
        return;
    }
    badge_->showText(guesses.empty() ? QString() : toQt(counted(guesses.size(), "guessed answer")),
                     &Colours::amber);
    badge_->setToolTip(plainToolTip(toQt(noteOnGuesses(setup, guesses).value_or(""))));
    words_->setText(tr("%1 orders %2")
                        .arg(Format::count(setup.orders->size()),
                             toQt(datesOf({0, setup.orders->size()}, *setup.orders))));
}

} // namespace reslot::ui
