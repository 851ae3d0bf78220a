#include "ui/window/run_exports.h"

#include "core/io/documents/scenario_file.h"
#include "core/io/export/run_tables.h"
#include "core/simulation/waves/simulation.h"
#include "ui/kit/widgets/file_dialogs.h"

#include <QGuiApplication>
#include <QMenu>
#include <QScopeGuard>

namespace reslot::ui {

namespace {

void saveRunTable(RunTable table, const QString& path, const Document& document, const Run& run) {
    const std::shared_ptr<const Setup>& setup = document.setup();
    refuseToOverwriteInput(path, setup->scenario);
    RunTableFile file(table, path);
    QGuiApplication::setOverrideCursor(Qt::WaitCursor);
    const auto restore = qScopeGuard([] { QGuiApplication::restoreOverrideCursor(); });
    // Away from Watch the run may be unfinished, or that of an earlier scenario.
    if (const auto& trace = run.trace(); trace && trace->isComplete() && &trace->setup() == setup.get()) {
        file.save(*trace);
    } else {
        file.save(simulate(setup));
    }
}

} // namespace

void addRunExports(QMenu& menu, const Document& document, const Run& run, QWidget& window) {
    QMenu* tables = menu.addMenu(Run::tr("Export the run's &tables"));
    const auto add = [&](RunTable table, const QString& text, const QString& name) {
        tables
            ->addAction(text, &window,
                        [table, name, &document, &run, &window] {
                            if (document.setup()) {
                                askAndSave(
                                    window, Run::tr("Export a table of the run"), name + ".csv",
                                    {Run::tr("Table (*.csv)"), Run::tr("Workbook (*.xlsx)")},
                                    [&](const QString& path) { saveRunTable(table, path, document, run); });
                            }
                        })
            ->setObjectName("export-" + name);
    };
    add(RunTable::Waves, Run::tr("A row for each &wave…"), "waves");
    add(RunTable::Tours, Run::tr("A row for each &tour…"), "tours");
    add(RunTable::Picks, Run::tr("A row for each &pick…"), "picks");
    add(RunTable::Moves, Run::tr("A row for each &move…"), "moves");
    add(RunTable::Orders, Run::tr("The &orders…"), "orders");
}

} // namespace reslot::ui
