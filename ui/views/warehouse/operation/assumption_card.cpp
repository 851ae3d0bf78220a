#include "ui/views/warehouse/operation/assumption_card.h"

#include "core/io/files/files.h"
#include "core/methods/batching/batching_rules.h"
#include "core/model/floor/floor_settings.h"
#include "core/model/floor_inference/inference_settings.h"
#include "core/model/run_settings.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/badge.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/parts/settings/setting_editor.h"
#include "ui/session/document.h"

#include <QBoxLayout>
#include <QPushButton>

namespace reslot::ui {

AssumptionCard::AssumptionCard(Assumption assumption, Document& document, QWidget* picture, QWidget* parent)
    : Card(parent), kind_(kindOf(assumption)), document_(document), badge_(new Badge),
      words_(paragraphLabel(toQt(kind_.key) + "Words", TextStyle::Small)),
      confirm_(new QPushButton(tr("That is right"))) {
    setObjectName(toQt(kind_.key) + "Card");
    QLabel* title = paragraphLabel({}, TextStyle::Heading);
    title->setText(toQt(kind_.question));
    words_->setForegroundRole(QPalette::PlaceholderText);
    words_->setAlignment(Qt::AlignTop);
    confirm_->setObjectName(toQt(kind_.key) + "Confirm");
    connect(confirm_, &QPushButton::clicked, this, [this] { answer({}); });
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(10, 6, 10, 8);
    column->setSpacing(3);
    column->addWidget(title);
    if (picture != nullptr) {
        picture->setMinimumHeight(10 * fontMetrics().height());
        column->addWidget(picture, 1);
    }
    SettingList settings = kind_.settings;
    if (assumption == Assumption::Wage) {
        settings.push_back(&setting::currency);
    }
    for (const Setting* one : settings) {
        SettingEditor* editor = editors_.emplace_back(new SettingEditor(*one));
        editor->findChild<QWidget*>(toQt(one->key))
            ->setObjectName("answer_" + toQt(one->key)); // Apart from the panel's.
        connect(editor, &SettingEditor::edited, this,
                [this, one](const SettingValue& value) { edit(*one, value); });
        column->addWidget(editor);
    }
    column->addWidget(words_, picture == nullptr ? 1 : 0);
    QWidget* foot = barOf({badge_, new QWidget, confirm_}, 1);
    foot->setMinimumHeight(confirm_->sizeHint().height());
    column->addWidget(foot);
}

void AssumptionCard::edit(const Setting& changed, const SettingValue& value) {
    // A cart's size means nothing without a rule that fills it, and the other way round.
    constexpr int firstCart = 4;
    const Settings& now = document_.scenario().settings;
    Settings changes;
    try {
        changes.set(changed, value);
    } catch (const InputError&) {
        return document_.change(changed, value); // It says why not.
    }
    if (&changed == &setting::cartOrders &&
        (changes[setting::cartOrders] == 1 || now[setting::batching] == Batching::Single)) {
        changes.set(setting::batching,
                    changes[setting::cartOrders] == 1 ? Batching::Single : Batching::AsTheyCome);
    } else if (&changed == &setting::batching && changes[setting::batching] != Batching::Single &&
               now[setting::cartOrders] <= 1) {
        changes.set(setting::cartOrders, firstCart);
    } else if (&changed == &setting::refillSeconds) {
        changes.set(setting::sameRefillTime, true);
    }
    answer(changes);
}

void AssumptionCard::answer(Settings changes) {
    changes.overrideWith(confirming(std::array{kind_.id}, document_.scenario().settings));
    Scenario scenario = document_.scenario();
    scenario.settings.overrideWith(changes); // A proposed floor stays a proposal, whatever its depot.
    document_.adopt(scenario, toQt(kind_.topic));
}

void AssumptionCard::showAnswer(const Setup& setup) {
    setVisible(appliesTo(kind_.id, setup));
    if (isHidden()) {
        return;
    }
    const Settings& settings = setup.settings();
    for (SettingEditor* editor : editors_) {
        const Setting& one = editor->setting();
        if (&one == &setting::depotAisle) {
            QStringList names;
            std::ranges::transform(setup.floor->layout().aisleNames, std::back_inserter(names), toQt);
            editor->nameNumbers(names);
        }
        editor->showValue(&one == &setting::cartOrders && settings[setting::batching] == Batching::Single
                              ? SettingValue(1)
                              : settings.value(one));
        editor->setVisible(&one == &setting::currency ||
                           std::ranges::count(settingsBehind(kind_.id, setup), &one) > 0);
    }
    const AnswerSource source = sourceOfAnswer(kind_.id, setup.scenario);
    const bool isGuess = source == AnswerSource::Guess && setup.scenario.orders;
    const QString label =
        std::array{isGuess ? tr("A guess") : QString(), tr("From your files"), tr("Your answer")}.at(
            indexOf(source));
    badge_->showText(label, isGuess ? &Colours::amber : &Colours::plainSlot);
    confirm_->setVisible(isGuess && kind_.id != Assumption::Slots);
    answer_ = toQt(answerTo(kind_.id, setup));
    answer_ = answer_.left(1).toUpper() + answer_.mid(1) + u'.';
    if (kind_.id == Assumption::Slots) {
        answer_ += ' ' + tr("Drop a list of SKUs and locations on the window, or an export that says where "
                            "each line was picked.");
    } else if (kind_.id == Assumption::Depot) {
        answer_ += ' ' + (setup.floor->isGrid() ? tr("Click near another place.")
                                                : tr("The Building view moves it."));
    }
    words_->setText(answer_);
}

void AssumptionCard::showWeight(std::span<const WeighedGuess> guesses) {
    const auto guess = std::ranges::find(guesses, kind_.id, &WeighedGuess::assumption);
    if (guess != guesses.end()) {
        badge_->showText(guess->isMeasured
                             ? tr("Guess %1 of %2").arg(guess - guesses.begin() + 1).arg(guesses.size())
                             : tr("A guess"),
                         &Colours::amber);
        words_->setText(answer_ + ' ' + tr("If wrong: %1.").arg(toQt(guess->inWords())));
    }
}

} // namespace reslot::ui
