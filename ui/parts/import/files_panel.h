#pragma once

#include "core/io/import/file_kinds.h"
#include "ui/session/background_job.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QListWidget;
class QPlainTextEdit;

namespace reslot::ui {

class DecisionBoxes;
class ElidedLabel;
class PreviewTable;
class ReadingChoices;

/// Shows what each of some files is taken for and how its columns are read, and lets the user choose
/// otherwise. Every choice is tried on the whole of the files in the background, so that what is left out,
/// and how they join, can be seen before they are opened.
class FilesPanel : public QWidget {
    Q_OBJECT

public:
    explicit FilesPanel(QWidget* parent = nullptr);

    /// `open` is what the files would be added to.
    void review(const QStringList& paths, const Settings& reading, const Scenario& open);
    const QStringList& paths() const { return paths_; }
    /// With every setting given, so that it overrides whatever is remembered.
    Settings reading() const;
    /// Whether the user has chosen anything since review().
    bool isEdited() const { return isEdited_; }
    bool canOpen() const { return canOpen_; }
    bool isBusy() const { return isTrying_ || isPreviewing_; }
    /// For the next files with the same columns.
    void remember() const;

Q_SIGNALS:
    /// isEdited() or canOpen().
    void changed();

private:
    QWidget* makeFileBar();
    QWidget* makeFindings();
    /// Null until the files have been sorted.
    const SortedFile* current() const;
    void choose(const Setting* setting, const SettingValue& value);
    void chooseForThisFile(const Setting& setting, const SettingValue& value);
    void chooseLayout(const Setting& setting, const SettingValue& value);
    void chooseRole(std::size_t column, int field);
    void addFilter(const Setting* setting, const QString& condition);
    void tryAgain();
    void tryReading();
    void showFiles(const std::vector<SortedFile>& files);
    void loadPreview();
    void showPreview(const FilePreview& preview);
    void showOutcome(const QString& text, bool canOpen);

    QStringList paths_;
    Settings reading_;
    Scenario open_;
    std::vector<SortedFile> files_;
    TableShape shape_;

    QListWidget* list_;
    QComboBox* kind_;
    QComboBox* form_;
    QComboBox* sheet_;
    PreviewTable* table_;
    ElidedLabel* unread_;
    ReadingChoices* choices_;
    DecisionBoxes* decisions_;
    QLabel* outcome_;
    QPlainTextEdit* details_;

    bool isEdited_ = false;
    bool canOpen_ = false;
    bool isTrying_ = false;
    bool isPreviewing_ = false;
    BackgroundJob previewJob_;
    BackgroundJob trialJob_;
};

} // namespace reslot::ui
