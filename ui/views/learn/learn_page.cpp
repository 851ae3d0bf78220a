#include "ui/views/learn/learn_page.h"

#include "core/base/errors.h"
#include "core/io/documents/lesson_file.h"
#include "core/io/files/files.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/views/learn/reslot_exercise_view.h"
#include "ui/views/learn/route_exercise_view.h"

#include <QCommandLinkButton>
#include <QFileDialog>
#include <QGridLayout>
#include <QTabWidget>

namespace reslot::ui {

LearnPage::LearnPage(Document& /*document*/, QWidget* parent) : Page(parent) {
    auto* tabs = new QTabWidget;
    tabs->setObjectName("learnTabs");
    tabs->setDocumentMode(true);
    tabs->addTab(makeLessonList(), tr("Lessons"));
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
        grid->addWidget(cardOf({button}, 0), place / 2, place % 2);
        return button;
    };
    for (const QString& path : builtInLessons()) {
        const Lesson lesson = readLesson(path);
        QCommandLinkButton* button =
            add(tr("%1. %2").arg(Format::count(grid->count() + 1), toQt(lesson.title)), toQt(lesson.summary),
                "play-fill");
        button->setShortcut(static_cast<Qt::Key>(Qt::Key_0 + grid->count()));
        button->setObjectName("lesson-" + lessonName(path));
        connect(button, &QPushButton::clicked, this, [this, path] { open(path); });
    }
    connect(add(tr("A lesson of your own…"), tr("Lessons are text files. The manual says how to write one."),
                "folder2-open"),
            &QPushButton::clicked, this, [this] {
                if (const QString path =
                        QFileDialog::getOpenFileName(this, tr("Open a lesson"), {}, tr("Lessons (*.json)"));
                    !path.isEmpty()) {
                    open(path);
                }
            });
    QLabel* hint = plainLabel(tr("In each step you predict the result, and then watch it happen. Your own "
                                 "work stays as it is. F11 fills the screen with large type."));
    hint->setWordWrap(true);
    hint->setForegroundRole(QPalette::PlaceholderText);
    grid->setContentsMargins(0, 8, 0, 0);
    grid->addWidget(hint, grid->rowCount(), 0, 1, 2);
    grid->setRowStretch(grid->rowCount(), 1);
    return list;
}

void LearnPage::open(const QString& lesson) try {
    Q_EMIT lessonChosen(readLesson(lesson));
} catch (const InputError& error) {
    Q_EMIT failed(toQt(error.what()));
}

} // namespace reslot::ui
