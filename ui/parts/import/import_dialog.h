#pragma once

#include "core/io/table/table_shape.h"
#include "ui/session/background_job.h"

#include <QDialog>

#include <set>

class QCheckBox;
class QComboBox;
class QLabel;
class QPushButton;
class QPlainTextEdit;

namespace reslot::ui {

class PreviewTable;
class SettingEditor;

/// Shows how order files are read, and lets the user choose otherwise. Every choice is tried on the whole of
/// the files in the background, so that what is left out, and why, can be seen before they are opened.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(const QStringList& paths, const Settings& reading, QWidget* parent = nullptr);

    /// With every setting given, so that it overrides whatever is remembered.
    Settings reading() const;
    bool isBusy() const { return busy_; }

    void accept() override;

private:
    struct Preview {
        QString path;
        QStringList sheets;
        TableShape shape;
    };

    QWidget* makeChoices();
    QWidget* makeDecisions();
    void choose(const Setting& setting, const SettingValue& value);
    void addFilter(const Setting* setting, const QString& condition);
    void chooseRole(std::size_t column, int field);
    void tryReading();
    void showPreview(const Preview& preview);
    void showOutcome(const QString& text, bool canOpen);
    void showDecisions(const std::set<const Setting*>& taken);

    QStringList paths_;
    Settings reading_;
    Preview preview_;
    std::vector<SettingEditor*> editors_;
    std::map<const Setting*, QCheckBox*> decisionBoxes_;
    QLabel* file_;
    QComboBox* sheet_;
    PreviewTable* table_;
    QLabel* outcome_;
    QPlainTextEdit* details_;
    QWidget* decisions_ = nullptr;
    QPushButton* open_;
    bool busy_ = false;
    BackgroundJob job_;
};

} // namespace reslot::ui
