#pragma once

#include "core/io/table/table_shape.h"
#include "ui/session/background_job.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QPushButton;
class QTableWidget;

namespace reslot::ui {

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

    void choose(const Setting& setting, const SettingValue& value);
    void chooseRole(std::size_t column, int field);
    void tryReading();
    void showPreview(const Preview& preview);
    void showOutcome(const QString& text, bool canOpen);

    QStringList paths_;
    Settings reading_;
    Preview preview_;
    std::vector<SettingEditor*> editors_;
    QLabel* file_;
    QComboBox* sheet_;
    QTableWidget* table_;
    QLabel* outcome_;
    QPushButton* open_;
    bool busy_ = false;
    BackgroundJob job_;
};

} // namespace reslot::ui
