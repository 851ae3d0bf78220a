#include "ui/views/advice/summary/look_ahead_menu.h"

#include "core/io/files/files.h"
#include "core/io/text/file_map.h"
#include "core/io/text/reading_settings.h"
#include "ui/session/document.h"

#include <QFileDialog>

namespace reslot::ui {

LookAheadMenu::LookAheadMenu(Document& document, QWidget* parent) : QMenu(parent), document_(document) {
    const auto offer = [this](const QString& text, FileKind kind) {
        addAction(text, this, [this, text, kind] {
            const QStringList paths = askForFiles(text);
            Settings reading;
            for (const QString& path : paths) {
                reading =
                    withChoice(reading, fileNameOf(path), setting::fileKind, setting::fileKind.keyOf(kind));
            }
            if (!paths.isEmpty()) {
                document_.open(paths, reading);
            }
        })->setObjectName("add-" + toQt(setting::fileKind.keyOf(kind)));
    };
    offer(tr("Add a forecast, or a list of promotions…"), FileKind::Forecast);
    offer(tr("Add orders that are already known…"), FileKind::KnownOrders);
    QAction* lastYear = addAction(tr("Add last year's orders…"), this, [this] {
        if (const QStringList paths = askForFiles(tr("Add last year's orders…")); !paths.isEmpty()) {
            document_.addOrders(paths);
        }
    });
    lastYear->setObjectName("addLastYear");
    QAction* forget = addAction(tr("Forget the forecasts"), this, [this] {
        Scenario scenario = document_.scenario();
        scenario.forecasts.clear();
        document_.adopt(scenario, tr("Forget the forecasts"));
    });
    forget->setObjectName("forgetForecasts");
    connect(this, &QMenu::aboutToShow, this, [this, lastYear, forget] {
        lastYear->setEnabled(document_.scenario().orders != nullptr);
        forget->setEnabled(!document_.scenario().forecasts.empty());
    });
}

QStringList LookAheadMenu::askForFiles(const QString& title) {
    return QFileDialog::getOpenFileNames(
        parentWidget(), QString(title).remove(u'…'), {},
        tr("Tables (*.csv *.tsv *.txt *.dat *.xlsx *.xlsm *.xls *.ods *.gz);;All files (*)"));
}

} // namespace reslot::ui
