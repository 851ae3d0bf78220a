#pragma once

#include "ui/session/background_job.h"
#include "ui/session/document.h"

#include <QGridLayout>
#include <QWidget>

namespace reslot::ui {

/// The lessons that the user has made or opened, each with a picture of its first floor. They are remembered
/// by their paths.
class OwnLessons : public QWidget {
    Q_OBJECT

public:
    explicit OwnLessons(const Document& document, QWidget* parent = nullptr);

    void remember(const QString& path);
    bool isBusy() const { return isBusy_; }

Q_SIGNALS:
    void chosen(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// A lesson may name large files, so they are read in the background.
    void readAll();
    void addCard(const QString& path, const QString& title, const QString& summary,
                 const std::shared_ptr<const Setup>& firstStep);
    void forget(const QString& path);

    const Document& document_;
    QGridLayout* grid_;
    bool isBusy_ = false;
    bool isRead_ = false;
    BackgroundJob job_;
};

} // namespace reslot::ui
