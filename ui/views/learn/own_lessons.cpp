#include "ui/views/learn/own_lessons.h"

#include "core/io/documents/lesson_file.h"
#include "core/io/files/files.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/parts/floor/plan_paint.h"
#include "ui/parts/scene/floor_shapes.h"
#include "ui/views/learn/lesson_editor.h"

#include <QCommandLinkButton>
#include <QDir>
#include <QPainter>
#include <QSettings>

namespace reslot::ui {

namespace {

constexpr auto pathsKey = "ownLessons";
constexpr QSize thumbnailSize{112, 70};

QStringList rememberedPaths() {
    return QSettings().value(pathsKey).toStringList();
}

/// Only the racks, by their picks.
QPixmap thumbnailOf(const Setup& setup, const Colours& colours) {
    const FloorShapes shapes(*setup.floor);
    const FloorPaint paint =
        PlanPaint(*setup.floor, countPicks(*setup.orders, 0, setup.orders->size(), setup.catalog.size()))
            .of(setup.startingStock.policy, colours);
    QPixmap picture(3 * thumbnailSize);
    picture.fill(colours.ground);
    QPainter painter(&picture);
    const QRectF bounds = shapes.bounds();
    const double scale = std::min(picture.width() / bounds.width(), picture.height() / bounds.height());
    painter.translate(QRectF(picture.rect()).center());
    painter.scale(scale, -scale);
    painter.translate(-bounds.center());
    for (const SlotId slot : setup.floor->allSlots()) {
        if (setup.floor->has(slot)) {
            painter.fillRect(shapes.rectOf(slot), QColor(paint.cells[shapes.cellOf(slot)]));
        }
    }
    return picture;
}

} // namespace

OwnLessons::OwnLessons(const Document& document, QWidget* parent)
    : QWidget(parent), document_(document), grid_(new QGridLayout(this)) {
    grid_->setContentsMargins(0, 0, 0, 0);
    for (int column = 0; column < 3; ++column) {
        grid_->setColumnStretch(column, 1);
    }
}

void OwnLessons::showEvent(QShowEvent* /*event*/) {
    if (!isRead_) {
        readAll();
    }
}

void OwnLessons::remember(const QString& path) {
    QStringList paths = rememberedPaths() << absolutePath(path);
    paths.removeDuplicates();
    QSettings().setValue(pathsKey, paths);
    readAll();
}

void OwnLessons::forget(const QString& path) {
    QStringList paths = rememberedPaths();
    paths.removeAll(path);
    QSettings().setValue(pathsKey, paths);
    readAll();
}

void OwnLessons::readAll() {
    isRead_ = isVisible();
    if (!isRead_) {
        return;
    }
    while (const std::unique_ptr<QLayoutItem> card{grid_->takeAt(0)}) {
        card->widget()->hide();
        card->widget()->deleteLater();
    }
    isBusy_ = true;
    const auto work = [this, paths = rememberedPaths()](const BackgroundJob::Context& context) {
        for (const QString& path : paths) {
            try {
                const Lesson lesson = readLesson(path);
                const std::string summary =
                    lesson.summary.empty() ? counted(lesson.steps.size(), "step") : lesson.summary;
                context.post([this, path, title = lesson.title, summary,
                              setup = prepare(lesson.steps.front().scenario, context.stop())] {
                    addCard(path, toQt(title), toQt(summary), setup);
                });
            } catch (const InputError& error) {
                context.post([this, path, why = toQt(error.what())] {
                    addCard(path, toQt(fileNameOf(path)), why, nullptr);
                });
            }
        }
        context.post([this] { isBusy_ = false; });
    };
    job_.start(work, [this](const std::exception& /*error*/) { isBusy_ = false; });
}

void OwnLessons::addCard(const QString& path, const QString& title, const QString& summary,
                         const std::shared_ptr<const Setup>& firstStep) {
    auto* play = new QCommandLinkButton(withoutMnemonics(title), summary);
    play->setObjectName("ownLesson");
    play->setToolTip(plainToolTip(QDir::toNativeSeparators(path)));
    play->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    play->setIcon(firstStep ? QIcon(thumbnailOf(*firstStep, Colours::of(palette()))) : iconNamed("x-lg"));
    play->setIconSize(firstStep ? thumbnailSize : play->iconSize());
    auto* edit = new QPushButton(tr("Edit the steps…"));
    edit->setObjectName("editLesson");
    auto* drop = new QPushButton(tr("Take off the list"));
    drop->setObjectName("forgetLesson");
    drop->setToolTip(tr("Its file stays where it is."));
    connect(play, &QPushButton::clicked, this, [this, path] { Q_EMIT chosen(path); });
    connect(drop, &QPushButton::clicked, this, [this, path] { forget(path); });
    connect(edit, &QPushButton::clicked, this, [this, path] {
        auto* editor = new LessonEditor(path, document_.scenario(), this);
        connect(editor, &QDialog::finished, this, &OwnLessons::readAll);
        editor->open();
    });
    const int place = grid_->count();
    QWidget* card = cardOf({play, barOf({new QWidget, edit, drop}, 0)}, 0);
    card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    grid_->addWidget(card, place / 3, place % 3);
}

} // namespace reslot::ui
