#include "ui/kit/widgets/file_dialogs.h"

#include "ui/kit/theme/format.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QToolTip>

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
        QToolTip::showText(parent.window()->geometry().center(),
                           plainToolTip(QCoreApplication::translate("FileDialogs", "Saved as %1")
                                            .arg(QDir::toNativeSeparators(dialog.selectedFiles().front()))),
                           nullptr, {}, 3000);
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
