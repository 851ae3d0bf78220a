#include "ui/views/learn/lesson_bar.h"

#include "core/io/files/files.h"
#include "ui/kit/theme/colours.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/action_button.h"
#include "ui/session/playback/player.h"
#include "ui/views/learn/spotlight.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QSettings>
#include <QShortcut>
#include <QSplitter>

namespace reslot::ui {

namespace {

/// A lesson on staffing plays the crew's day, unless it points at the curves.
QString pageFor(const LessonStep& step) {
    const bool meansTheCurves =
        QStringList{"typicalCrew", "peakCrew", "peakSweep", "staffingRemarks"}.contains(toQt(step.pointsAt));
    return step.kind->view() == "staffing" && !meansTheCurves ? "crew" : toQt(step.kind->view());
}

/// What a floor plays is chosen in its title, so a step that points at such a setting means that.
QString widgetMeantBy(const LessonStep& step) {
    if (step.kind->view() == "floor" && step.pointsAt == "policy") {
        return "policyTitle";
    }
    if (step.tellsOneMove()) {
        return "policyFloor";
    }
    return step.pointsAt.starts_with("baseline_") ? "baselineTitle" : toQt(step.pointsAt);
}

} // namespace

bool isLessonDone(const std::string& title) {
    return QSettings().value("lessonsDone").toStringList().contains(toQt(title));
}

LessonBar::LessonBar(Document& document, QWidget& window, std::function<Page&(const QString&)> showPage)
    : document_(document), showPage_(std::move(showPage)), spotlight_(new Spotlight(window)),
      title_(plainLabel()), text_(plainLabel()), question_(plainLabel()), back_(new QPushButton(tr("Back"))),
      next_(new QPushButton) {
    hide();
    title_->setFont(styled(font(), TextStyle::Heading));
    text_->setWordWrap(true);
    text_->setObjectName("lessonText");
    question_->setFont(styled(font(), TextStyle::Heading));
    question_->setWordWrap(true);
    next_->setObjectName("nextStep");
    auto* heading = new QWidget;
    auto* top = new QHBoxLayout(heading);
    top->setContentsMargins(0, 0, 0, 0);
    top->addWidget(title_, 1);
    top->addWidget(back_);
    top->addWidget(next_);
    addActionButton(*heading, "x-lg", tr("End the lesson"), {}, [this] { leave(); })->setIconSize({12, 12});
    auto* choices = new QHBoxLayout;
    choices->addWidget(question_, 1);
    for (std::size_t choice = 0; choice < 5; ++choice) {
        QPushButton* button = answers_.emplace_back(new QPushButton);
        button->setObjectName(QStringLiteral("answer%1").arg(choice + 1));
        button->setCheckable(true);
        choices->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, choice] { answer(choice); });
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(11, 5, 6, 6);
    column->setSpacing(3);
    column->addWidget(heading);
    column->addWidget(text_);
    column->addLayout(choices);

    connect(back_, &QPushButton::clicked, this, [this] { goTo(phase_ == Phase::Recap ? step_ : step_ - 1); });
    connect(next_, &QPushButton::clicked, this, &LessonBar::goOn);
    // These are the keys that a presenter's clicker sends.
    connect(new QShortcut(Qt::Key_PageUp, this), &QShortcut::activated, back_, &QPushButton::click);
    connect(new QShortcut(Qt::Key_PageDown, this), &QShortcut::activated, next_, &QPushButton::click);
    connect(&document, &Document::loanEnded, this, [this] {
        job_.cancel();
        disconnect(keepsPaused_);
        spotlight_->pointAt({}, nullptr);
        leavePage();
        hide();
    });
}

void LessonBar::start(Lesson lesson) {
    lesson_ = std::move(lesson);
    outcomes_.clear();
    show();
    goTo(0);
}

void LessonBar::goTo(std::size_t step) {
    step_ = step;
    values_.clear();
    failure_.clear();
    choice_.reset();
    phase_ = Phase::Predicting;
    document_.borrow(this->step().scenario);
    leavePage();
    page_ = &showPage_(pageFor(this->step()));
    foldCharts(true);
    page_->illustrate(this->step(), LessonPhase::Predicting);
    if (!this->step().pointsAt.empty()) {
        Q_EMIT pointing(widgetMeantBy(this->step()));
    }
    disconnect(keepsPaused_);
    if (Player* player = page_->player()) {
        player->setPlaying(false);
        keepsPaused_ =
            connect(player, &Player::playingChanged, this, [player] { player->setPlaying(false); });
    }
    job_.start(
        [this, step = this->step()](const BackgroundJob::Context& context) {
            context.post([this, values = step.kind->run(step.scenario, context.stop())] {
                values_ = values;
                showState();
            });
        },
        [this](const std::exception& error) {
            failure_ = toQt(error.what());
            phase_ = Phase::Revealed;
            showState();
        });
    showState();
    answers_.front()->setFocus();
}

/// On a small screen the lesson takes their room, and not that of the floors.
void LessonBar::foldCharts(bool folded) {
    constexpr int linesForAll = 56;
    if (page_ != nullptr) {
        page_->foldForLesson(folded && window()->height() < linesForAll * fontMetrics().height());
    }
}

void LessonBar::leavePage() {
    foldCharts(false);
    if (page_ != nullptr) {
        page_->endLesson();
    }
}

QString LessonBar::text() const {
    return isHidden() ? QString() : text_->text();
}

void LessonBar::resizeEvent(QResizeEvent* /*event*/) {
    foldCharts(isVisible());
}

void LessonBar::answer(std::size_t choice) {
    if (phase_ == Phase::Predicting) {
        choice_ = choice;
        goOn();
    } else {
        showState();
    }
}

/// With no answer given it goes on all the same, for a room that has answered aloud.
void LessonBar::goOn() {
    disconnect(keepsPaused_);
    if (phase_ == Phase::Predicting && page_->player() != nullptr) {
        phase_ = Phase::Watching;
        page_->illustrate(step(), LessonPhase::Watching);
    } else if (phase_ < Phase::Revealed) {
        phase_ = Phase::Revealed;
        page_->illustrate(step(), LessonPhase::Revealed);
    } else if (phase_ == Phase::Recap) {
        return leave();
    } else if (isBusy()) { // The figure is still to come.
        return;
    } else if (step_ + 1 < lesson_.steps.size()) {
        return goTo(step_ + 1);
    } else {
        phase_ = Phase::Recap;
    }
    showState();
    next_->setFocus();
}

void LessonBar::showRecap() {
    QStringList lines;
    int predicted = 0;
    for (const auto& [number, outcome] : outcomes_) {
        lines.append(tr("%1. %2").arg(Format::count(number + 1), outcome.first));
        predicted += outcome.second ? 1 : 0;
    }
    title_->setText(tr("%1 · recap").arg(toQt(lesson_.title)));
    constexpr qsizetype mostLines = 5;
    text_->setText(lines.mid(std::max<qsizetype>(lines.size() - mostLines, 0)).join(u'\n'));
    question_->setText(
        tr("You predicted %1 of %2.").arg(Format::count(predicted), Format::count(lesson_.steps.size())));
    std::ranges::for_each(answers_, &QWidget::hide);
    back_->setEnabled(true);
    next_->setText(tr("Finish"));
    spotlight_->pointAt({}, nullptr);
    if (!isLessonDone(lesson_.title)) {
        QSettings().setValue("lessonsDone", QSettings().value("lessonsDone").toStringList()
                                                << toQt(lesson_.title));
    }
}

void LessonBar::leave() {
    document_.giveBack();
    showPage_("learn");
}

void LessonBar::showState() {
    if (phase_ == Phase::Recap) {
        return showRecap();
    }
    const auto words = [this](const std::string& pattern) { return toQt(step().fillIn(pattern, values_)); };
    const bool isKnown = phase_ == Phase::Revealed && !values_.empty();
    const std::size_t right = isKnown ? step().rightAnswer(values_) : answers_.size();
    title_->setText(
        tr("%1 · step %2 of %3")
            .arg(toQt(lesson_.title), Format::count(step_ + 1), Format::count(lesson_.steps.size())));
    text_->setText(isKnown ? words(step().outcome) : (failure_.isEmpty() ? words(step().text) : failure_));
    const QString verdict = choice_ == right ? tr("Correct.") : tr("Not quite.");
    question_->setText(isKnown && choice_ ? verdict : words(step().question.text));
    if (isKnown) {
        outcomes_[step_] = {text_->text(), choice_ == right};
    }
    showAnswers(right);
    back_->setEnabled(step_ > 0);
    showNextStep();
    spotlight_->pointAt(widgetMeantBy(step()), phase_ == Phase::Revealed && !isBusy() ? nullptr : page_);
}

/// `right` is past the last while it is not known.
void LessonBar::showAnswers(std::size_t right) {
    const bool isKnown = right < answers_.size();
    const std::vector<Question::Answer>& answers = step().question.answers;
    for (std::size_t choice = 0; choice < answers_.size(); ++choice) {
        QPushButton& button = *answers_[choice];
        button.setVisible(choice < answers.size());
        button.setText(
            choice < answers.size()
                ? tr("%1:  %2").arg(Format::count(choice + 1), withoutMnemonics(toQt(answers[choice].text)))
                : QString());
        button.setShortcut(static_cast<Qt::Key>(Qt::Key_1 + choice));
        button.setChecked(choice == choice_);
        const Colours& colours = Colours::of(palette());
        const QIcon mistake = isKnown && choice == choice_ ? iconNamed("x-lg", colours.trouble) : QIcon();
        button.setIcon(choice == right ? iconNamed("check-lg", colours.move) : mistake);
    }
}

void LessonBar::showNextStep() {
    if (phase_ < Phase::Revealed) {
        next_->setText(phase_ == Phase::Predicting && page_->player() != nullptr ? tr("Watch")
                                                                                 : tr("Show the answer"));
    } else if (isBusy()) {
        next_->setText(tr("Simulating…"));
    } else {
        next_->setText(step_ + 1 < lesson_.steps.size() ? tr("Next") : tr("Recap"));
    }
}

} // namespace reslot::ui
