#pragma once

#include <QDialog>

class QTextBrowser;

namespace reslot::ui {

/// The manual, which is built into the program and needs no network.
class Manual : public QDialog {
    Q_OBJECT

public:
    explicit Manual(QWidget* parent = nullptr);

    /// By its path in the source tree: "docs/reference/window.md".
    void showPage(const QString& page);

private:
    void dress(const QUrl& source);

    QTextBrowser* browser_;
};

} // namespace reslot::ui
