#pragma once

#include "ui/session/document.h"

#include <QLockFile>
#include <QTimer>

namespace reslot::ui {

/// Keeps a copy of unsaved work, so that it outlives a crash. The copy goes when the work is saved or given
/// up.
class Recovery : public QObject {
    Q_OBJECT

public:
    /// Work that a Reslot left behind which is no longer running.
    struct Orphan {
        QString copy;
        /// The project that it belongs to; empty if that was never saved.
        QString path;
    };

    Recovery(Document& document, const QString& folder, int delayMilliseconds = 2000);
    /// Leaves the copy behind, unless discard() was called.
    ~Recovery() override = default;

    /// The latest one, if any.
    std::optional<Orphan> findOrphan() const;
    /// Opens it, and takes it over as this window's own copy.
    void adopt(const Orphan& orphan);
    static void remove(const Orphan& orphan);
    /// The user has closed the window, and had their say about saving.
    void discard();

Q_SIGNALS:
    void copied();
    void failed(const QString& reason);

private:
    void writeCopy();

    Document& document_;
    QString folder_;
    QString copy_;
    QLockFile lock_;
    QTimer delay_;
    std::optional<BackgroundJob> job_{std::in_place};
};

} // namespace reslot::ui
