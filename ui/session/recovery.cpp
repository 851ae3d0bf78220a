#include "ui/session/recovery.h"

#include "core/io/files/file_lock.h"
#include "core/io/files/files.h"
#include "core/io/project/project_file.h"

#include <QDir>
#include <QUuid>

namespace reslot::ui {

Recovery::Recovery(Document& document, const QString& folder, int delayMilliseconds)
    : document_(document), folder_(folder),
      copy_(QDir(folder).filePath(QUuid::createUuid().toString(QUuid::Id128) + ".reslot")),
      lock_(copy_ + ".lock") {
    QDir().mkpath(folder);
    lock_.tryLock();
    delay_.setSingleShot(true);
    delay_.setInterval(delayMilliseconds);
    connect(&delay_, &QTimer::timeout, this, &Recovery::writeCopy);
    connect(&document, &Document::projectChanged, this, [this] {
        if (!delay_.isActive()) {
            delay_.start();
        }
    });
}

void Recovery::writeCopy() {
    const auto work = [this, own = Orphan{copy_, document_.path()}, isModified = document_.isModified(),
                       project = document_.project()](const BackgroundJob::Context& context) {
        if (!isModified) {
            return remove(own);
        }
        OutputFile note(own.copy + ".path");
        note.write(own.path.toStdString());
        note.commit();
        writeProject(project, own.copy);
        context.post([this] { Q_EMIT copied(); });
    };
    if (job_ && !document_.isBusy()) {
        job_->start(work, [this](const std::exception& error) {
            Q_EMIT failed(tr("Unsaved work cannot be kept safe. %1").arg(toQt(error.what())));
        });
    } else if (job_) {
        delay_.start();
    }
}

std::optional<Recovery::Orphan> Recovery::findOrphan() const {
    for (const QFileInfo& file : QDir(folder_).entryInfoList({"*.reslot"}, QDir::Files, QDir::Time)) {
        QLockFile owner(file.filePath() + ".lock");
        if (takeLock(owner, {})) {
            QFile note(file.filePath() + ".path");
            return Orphan{file.filePath(),
                          note.open(QIODevice::ReadOnly) ? QString::fromUtf8(note.readAll()) : QString()};
        }
    }
    return std::nullopt;
}

void Recovery::adopt(const Orphan& orphan) {
    QFile::rename(orphan.copy + ".path", copy_ + ".path");
    document_.recover(QFile::rename(orphan.copy, copy_) ? copy_ : orphan.copy, orphan.path);
}

void Recovery::remove(const Orphan& orphan) {
    QFile::remove(orphan.copy);
    QFile::remove(orphan.copy + ".path");
}

void Recovery::discard() {
    job_.reset(); // Waits for a copy that is being written.
    remove({copy_, {}});
}

} // namespace reslot::ui
