#include "ui/views/advice/summary/parts_card.h"

#include "core/io/files/files.h"
#include "ui/kit/widgets/toggle.h"
#include "ui/views/advice/summary/card_rows.h"

#include <QPushButton>

namespace reslot::ui {

PartsCard::PartsCard(QWidget* parent) : Card(parent), withdraw_(new QPushButton(tr("Let Reslot choose"))) {
    withdraw_->setObjectName("withdrawChoices");
    withdraw_->setToolTip(plainToolTip(
        tr("Forgets which parts you have switched on or off, and takes those that save the most together.")));
    withdraw_->hide();
    connect(withdraw_, &QPushButton::clicked, this, &PartsCard::choicesWithdrawn);
    QList<QWidget*> rows;
    for (const Action action : allActions) {
        rows.append(rows_.emplace(action, makeRow(action)).first->second.whole);
    }
    fillWithRows(*this, tr("What to do"), withdraw_, rows);
}

PartsCard::Row PartsCard::makeRow(Action action) {
    const QString key = toQt(keyOf(action));
    Row row{nullptr,
            new Toggle,
            paragraphLabel(key + "Title"),
            paragraphLabel(key + "Detail", TextStyle::Small),
            new QPushButton(tr("Watch")),
            nullptr};
    row.toggle->setObjectName(key + "Switch");
    row.toggle->setAccessibleName(translated(settingFor(action).label));
    row.watch->setObjectName(key + "Watch");
    connect(row.toggle, &Toggle::clicked, this, [this, action](bool isOn) { Q_EMIT switched(action, isOn); });
    connect(row.watch, &QPushButton::clicked, this, [this, action] { Q_EMIT watchRequested(action); });

    QList<QWidget*> widgets{row.toggle, titleOver(row.title, row.detail)};
    if (action == Action::Moves || action == Action::TopUps) {
        row.deliverable = new QPushButton(action == Action::Moves ? tr("Sheet") : tr("Calendar…"));
        row.deliverable->setObjectName(action == Action::Moves ? "summaryToSheet" : "saveCalendar");
        connect(row.deliverable, &QPushButton::clicked, this,
                action == Action::Moves ? &PartsCard::sheetRequested : &PartsCard::calendarRequested);
        widgets.append(row.deliverable);
    }
    row.whole = barOf(widgets << row.watch, 1);
    return row;
}

void PartsCard::showAdvice(const Recommendation& advice, bool isComplete) {
    withdraw_->setVisible(std::ranges::any_of(allActions, [&](Action action) {
        return advice.today->settings()[settingFor(action)] != Wanted::IfItPays;
    }));
    for (const auto& [action, row] : rows_) {
        const ProgrammePart* part = advice.find(action);
        row.whole->setVisible(part != nullptr);
        if (part == nullptr) {
            continue;
        }
        row.toggle->setChecked(part->isOn);
        row.toggle->setEnabled(part->isPossible);
        row.title->setText(toQt(part->title));
        row.title->setFont(styled(font(), part->isOn ? TextStyle::Heading : TextStyle::Body));
        row.detail->setText(part->detail.empty() ? tr("Working it out…") : toQt(part->detail));
        row.watch->setEnabled(isComplete && part->isPossible);
        if (row.deliverable != nullptr) {
            row.deliverable->setVisible(part->isOn);
            row.deliverable->setEnabled(isComplete);
        }
    }
}

} // namespace reslot::ui
