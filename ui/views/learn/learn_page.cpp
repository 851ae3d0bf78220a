#include "ui/views/learn/learn_page.h"

#include "core/base/errors.h"
#include "core/io/documents/lesson_file.h"
#include "core/io/files/files.h"
#include "ui/kit/theme/colours.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/views/learn/lesson_bar.h"
#include "ui/views/learn/own_lessons.h"
#include "ui/views/learn/reslot_exercise_view.h"
#include "ui/views/learn/route_exercise_view.h"
#include "ui/views/learn/step_dialog.h"

#include <QCommandLinkButton>
#include <QFileDialog>
#include <QFileInfo>
#include <QGridLayout>
#include <QScrollArea>
#include <QTabWidget>

namespace reslot::ui {

LearnPage::LearnPage(Document& document, QWidget* parent)
    : Page(parent), document_(document), own_(new OwnLessons(document)) {
    connect(own_, &OwnLessons::chosen, this, &LearnPage::open);
    auto* tabs = new QTabWidget;
    tabs->setObjectName("learnTabs");
    tabs->setDocumentMode(true);
    auto* lessons = new QScrollArea;
    lessons->setAccessibleName(tr("Lessons"));
    lessons->setFrameShape(QFrame::NoFrame);
    lessons->setWidgetResizable(true);
    lessons->setWidget(makeLessonList());
    tabs->addTab(lessons, tr("Lessons"));
    tabs->addTab(new RouteExerciseView, tr("Exercise: draw a route"));
    tabs->addTab(new ReslotExerciseView, tr("Exercise: ten moves"));
    fill(*this, {tabs}, 0);
}

QWidget* LearnPage::makeLessonList() {
    auto* list = new QWidget;
    auto* grid = new QGridLayout(list);
    const auto add = [&](const QString& title, const QString& summary, const QString& icon) {
        auto* button = new QCommandLinkButton(withoutMnemonics(title), summary);
        button->setIcon(iconNamed(icon));
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        const int place = grid->count();
        grid->addWidget(cardOf({button}, 0), place / 3, place % 3);
        return button;
    };
    for (const QString& path : builtInLessons()) {
        const Lesson lesson = readLesson(path);
        QCommandLinkButton* button =
            add(tr("%1. %2").arg(Format::count(grid->count() + 1), toQt(lesson.title)), toQt(lesson.summary),
                "play-fill");
        if (grid->count() <= 10) {
            button->setShortcut(static_cast<Qt::Key>(Qt::Key_0 + grid->count() % 10));
        }
        buttons_[lesson.title] = button;
        button->setObjectName("lesson-" + lessonName(path));
        connect(button, &QPushButton::clicked, this, [this, path] { open(path); });
    }
    connect(
        add(tr("A lesson of your own…"), tr("Open one that you have made or been given."), "folder2-open"),
        &QPushButton::clicked, this, [this] {
            if (const QString path =
                    QFileDialog::getOpenFileName(this, tr("Open a lesson"), {}, tr("Lessons (*.json)"));
                !path.isEmpty()) {
                open(path);
            }
        });
    QCommandLinkButton* make =
        add(tr("Make a lesson step…"), tr("Turn the scenario that is open into a question for a class."),
            "plus-lg");
    make->setObjectName("makeLessonStep");
    connect(make, &QPushButton::clicked, this, [this] {
        auto* dialog = new StepDialog(document_.scenario(), {}, this);
        connect(dialog, &StepDialog::saved, own_, &OwnLessons::remember);
        dialog->open();
    });
    QLabel* hint = plainLabel(tr("In each step you predict, watch, and then get the figure. Your own "
                                 "work stays as it is. F11 fills the screen with large type."));
    hint->setWordWrap(true);
    hint->setForegroundRole(QPalette::PlaceholderText);
    grid->setContentsMargins(0, 8, 0, 0);

    grid->addWidget(hint, grid->rowCount(), 0, 1, 3);
    grid->setRowStretch(grid->rowCount(), 1);
    return columnOf({own_, list}, 1);
}

bool LearnPage::isBusy() const {
    return own_->isBusy();
}

void LearnPage::showEvent(QShowEvent* /*event*/) {
    for (const auto& [title, button] : buttons_) {
        const bool isDone = isLessonDone(title);
        button->setIcon(isDone ? iconNamed("check-circle-fill", Colours::of(palette()).move)
                               : iconNamed("play-fill"));
        button->setAccessibleDescription(isDone ? tr("Done") : QString());
    }
}

void LearnPage::open(const QString& lesson) try {
    Q_EMIT lessonChosen(readLesson(lesson));
    if (QFileInfo(lesson).isFile() && !builtInLessons().contains(lesson)) {
        own_->remember(lesson);
    }
} catch (const InputError& error) {
    Q_EMIT failed(toQt(error.what()));
}

} // namespace reslot::ui
