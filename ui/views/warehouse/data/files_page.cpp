#include "ui/views/warehouse/data/files_page.h"

#include "core/io/files/files.h"
#include "ui/kit/theme/flat_style.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/parts/import/files_panel.h"

#include <QFileInfo>
#include <QLabel>
#include <QPushButton>

namespace reslot::ui {

FilesPage::FilesPage(Document& document, QWidget* parent)
    : Page(parent), document_(document), lead_(paragraphLabel("filesLead")),
      apply_(new QPushButton(tr("Read them this way"))), panel_(new FilesPanel) {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored); // It must not widen the window for the others.
    apply_->setObjectName("applyReading");
    setPrimary(*apply_, true);
    fill(*this, {cardOf({barOf({lead_, apply_}, 0), panel_}, 1)}, 0);
    connect(&document, &Document::changed, this, &FilesPage::followDocument);
    connect(panel_, &FilesPanel::changed, this, &FilesPage::followPanel);
    connect(apply_, &QPushButton::clicked, this, [this] {
        panel_->remember();
        document_.open(panel_->paths(), panel_->reading());
    });
}

bool FilesPage::isBusy() const {
    return panel_->isBusy();
}

void FilesPage::showEvent(QShowEvent* /*event*/) {
    followDocument();
}

void FilesPage::followDocument() {
    if (!isVisible() || !document_.setup()) {
        return;
    }
    const Scenario& scenario = document_.setup()->scenario;
    if (shown_ && shown_->hasDataOf(scenario) && filesOf(*shown_) == filesOf(scenario)) {
        return; // Choices that are half made stay.
    }
    shown_ = scenario;

    QStringList paths;
    QStringList gone;
    for (const QString& path : filesOf(scenario)) {
        if (QFileInfo(path).isFile()) {
            paths += path;
        } else {
            gone += toQt(fileNameOf(path));
        }
    }
    // Reading only some of the order files again would lose the others' orders.
    if (scenario.orders && !std::ranges::all_of(scenario.orders->paths, [&](const std::string& path) {
            return paths.contains(toQt(path));
        })) {
        std::ranges::for_each(scenario.orders->paths,
                              [&](const std::string& path) { paths.removeAll(toQt(path)); });
    }
    if (!gone.isEmpty()) {
        lead_->setText(tr("The project has the data of these files, but they are no longer where they were: "
                          "%1. Open them again to change how they are read.")
                           .arg(gone.mid(0, 8).join(", ")));
    } else if (paths.isEmpty()) {
        lead_->setText(tr("No files are open. Drop your orders on the window, with any pick log and lists of "
                          "stock, items and locations."));
    } else {
        lead_->setText(tr("Check what each file is taken for, and what each of its columns is read as. Drop "
                          "further files on the window to add them."));
    }
    lead_->setAlignment(paths.isEmpty() ? Qt::AlignCenter : Qt::AlignLeft | Qt::AlignVCenter);
    panel_->setVisible(!paths.isEmpty());
    apply_->setVisible(!paths.isEmpty());
    if (!paths.isEmpty()) {
        panel_->review(paths, readingOf(scenario), scenario);
    }
}

void FilesPage::followPanel() {
    apply_->setEnabled(panel_->isEdited() && panel_->canOpen());
}

} // namespace reslot::ui
