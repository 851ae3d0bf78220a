#pragma once

#include "ui/session/document.h"
#include "ui/session/pages/page.h"

class QLabel;
class QPushButton;

namespace reslot::ui {

class FilesPanel;

/// The page on which the open files are listed, with how each is read and how they join.
class FilesPage : public Page {
    Q_OBJECT

public:
    explicit FilesPage(Document& document, QWidget* parent = nullptr);

    Use use() const override { return Use::Floors; }
    bool hasSettings() const override { return false; }
    bool isBusy() const override;

protected:
    void showEvent(QShowEvent* event) override;

private:
    void followDocument();
    void followPanel();

    Document& document_;
    /// The scenario whose files are shown.
    std::optional<Scenario> shown_;
    QLabel* lead_;
    QPushButton* apply_;
    FilesPanel* panel_;
};

} // namespace reslot::ui
