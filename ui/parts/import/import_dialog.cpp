#include "ui/parts/import/import_dialog.h"

#include "ui/session/remembered_reading.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QPushButton>

namespace reslot::ui {

ImportDialog::ImportDialog(const QStringList& paths, const Scenario& open, QWidget* parent)
    : QDialog(parent), panel_(new FilesPanel) {
    setWindowTitle(tr("Import files"));
    resize(1080, 640);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    QPushButton* accept = buttons->button(QDialogButtonBox::Open);
    accept->setObjectName("openImport");
    auto* column = new QVBoxLayout(this);
    column->addWidget(panel_, 1);
    column->addWidget(buttons);

    connect(panel_, &FilesPanel::changed, this, [this, accept] { accept->setEnabled(panel_->canOpen()); });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, panel_, &FilesPanel::remember);
    panel_->review(paths, rememberedReading(paths), open);
}

} // namespace reslot::ui
