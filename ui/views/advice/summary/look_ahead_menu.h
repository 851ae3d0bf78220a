#pragma once

#include <QMenu>

namespace reslot::ui {

class Document;

/// Adds what the user knows about the demand to come, and takes it away again.
class LookAheadMenu : public QMenu {
    Q_OBJECT

public:
    explicit LookAheadMenu(Document& document, QWidget* parent = nullptr);

private:
    QStringList askForFiles(const QString& title);

    Document& document_;
};

} // namespace reslot::ui
