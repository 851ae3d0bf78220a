#include "ui/theme/file_dialogs.h"

#include <QFileDialog>
#include <QMessageBox>

namespace reslot::ui {

bool askAndSave(QWidget& parent, const QString& title, const QString& suggestion, const QStringList& filters,
                const std::function<void(const QString&)>& save) {
    QFileDialog dialog(&parent, title);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    const auto useSuffixOf = [&](const QString& filter) {
        dialog.setDefaultSuffix(filter.section("*.", 1).chopped(1));
    };
    useSuffixOf(filters.front());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, useSuffixOf);
    dialog.selectFile(suggestion);
    if (dialog.exec() != QDialog::Accepted) {
        return false;
    }
    try {
        save(dialog.selectedFiles().front());
        return true;
    } catch (const std::runtime_error& error) {
        QMessageBox warning(QMessageBox::Warning, title, QString::fromUtf8(error.what()), QMessageBox::Ok,
                            &parent);
        warning.setTextFormat(Qt::PlainText);
        warning.exec();
        return false;
    }
}

} // namespace reslot::ui
