#include "ui/window/scenario_commands.h"

#include "core/io/files/files.h"
#include "ui/parts/results/comparison_dialog.h"

#include <QComboBox>
#include <QInputDialog>
#include <QMenu>
#include <QMessageBox>
#include <QToolBar>

namespace reslot::ui {

void ScenarioCommands::addTo(QMenu& menu, QToolBar& toolBar) {
    QAction* copy =
        menu.addAction(tr("&Copy this scenario"), Qt::CTRL | Qt::Key_D, &document_, &Document::copyScenario);
    copy->setIconText(tr("Copy"));
    copy->setObjectName("copyScenario");
    menu.addAction(tr("&Rename…"), Qt::Key_F2, this, &ScenarioCommands::rename)
        ->setObjectName("renameScenario");
    QAction* removal = menu.addAction(tr("Re&move"), this, &ScenarioCommands::remove);
    QAction* compare = menu.addAction(tr("Com&pare scenarios…"), this, [this] {
        auto* dialog = new ComparisonDialog(document_, &window_);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->open();
    });
    compare->setIconText(tr("Compare"));
    compare->setObjectName("compareScenarios");

    auto* list = new QComboBox;
    list->setObjectName("scenarios");
    list->setAccessibleName(tr("Scenario"));
    list->setFixedWidth(list->fontMetrics().horizontalAdvance(u'0') * 36);
    toolBar.addWidget(list);
    toolBar.addActions({copy, compare});
    connect(list, &QComboBox::activated, &document_, &Document::switchTo);
    connect(&document_, &Document::settled, list, [this, list, removal, compare] {
        listScenarios(*list);
        removal->setEnabled(list->count() > 1);
        compare->setEnabled(list->count() > 1);
    });
}

void ScenarioCommands::listScenarios(QComboBox& list) const {
    list.clear();
    list.setEnabled(!document_.isOnLoan());
    if (document_.isOnLoan()) {
        list.addItem(tr("The lesson's scenario"));
        return;
    }
    for (const ProjectEntry& entry : document_.project().entries) {
        list.addItem(toQt(entry.scenario.name));
    }
    list.setCurrentIndex(static_cast<int>(document_.project().current));
}

void ScenarioCommands::rename() {
    const QString name = QInputDialog::getText(&window_, tr("Rename"), tr("The scenario's name"),
                                               QLineEdit::Normal, toQt(document_.scenario().name))
                             .trimmed();
    if (Scenario scenario = document_.scenario(); !name.isEmpty() && name.toStdString() != scenario.name) {
        scenario.name = document_.project().unusedName(name.toStdString());
        document_.adopt(scenario, tr("Rename"));
    }
}

void ScenarioCommands::remove() {
    QMessageBox question(
        QMessageBox::Question, tr("Remove"),
        tr("Remove “%1” from the project? This cannot be undone.").arg(toQt(document_.scenario().name)),
        QMessageBox::Yes | QMessageBox::Cancel, &window_);
    question.setTextFormat(Qt::PlainText);
    if (question.exec() == QMessageBox::Yes) {
        document_.removeScenario();
    }
}

} // namespace reslot::ui
