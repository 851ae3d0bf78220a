#include "ui/window/scenario_commands.h"

#include "core/io/files/files.h"
#include "ui/kit/widgets/menu_button.h"
#include "ui/views/floor/comparison_dialog.h"

#include <QInputDialog>
#include <QMenu>
#include <QMessageBox>

namespace reslot::ui {

void ScenarioCommands::addTo(QMenu& menu) {
    menu.addAction(tr("&Duplicate this scenario"), Qt::CTRL | Qt::Key_D, &document_, &Document::copyScenario)
        ->setObjectName("copyScenario");
    menu.addAction(tr("&Rename…"), Qt::Key_F2, this, &ScenarioCommands::rename)
        ->setObjectName("renameScenario");
    QAction* removal = menu.addAction(tr("Re&move"), this, &ScenarioCommands::remove);
    comparison_ = menu.addAction(tr("Com&pare scenarios…"), this, [this] {
        auto* dialog = new ComparisonDialog(document_.project(), &window_);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->open();
    });
    comparison_->setObjectName("compareScenarios");
    comparison_->setToolTip(tr("This needs two scenarios. Duplicate the open one from its name at the top."));
    commands_ = menu.actions();
    connect(&document_, &Document::settled, this, [this, removal] {
        const bool hasSeveral = !document_.isOnLoan() && document_.project().entries.size() > 1;
        removal->setEnabled(hasSeveral);
        comparison_->setEnabled(hasSeveral);
    });
}

QWidget* ScenarioCommands::makeTitle(const QList<QAction*>& others) {
    auto* title = new MenuButton([this, others](QMenu& menu) {
        listScenarios(menu);
        menu.addSeparator();
        menu.addActions(commands_);
        menu.addSeparator();
        menu.addActions(others);
    });
    title->setObjectName("scenarios");
    title->setAccessibleName(tr("Scenario"));
    connect(&document_, &Document::settled, title, [this, title] {
        title->setHeading(document_.isOnLoan() ? tr("The lesson's scenario")
                                               : toQt(document_.scenario().name));
    });
    return title;
}

void ScenarioCommands::listScenarios(QMenu& menu) const {
    const Project& project = document_.project();
    for (std::size_t entry = 0; entry < project.entries.size(); ++entry) {
        addChoice(menu, toQt(project.entries[entry].scenario.name), entry == project.current, [this, entry] {
            document_.switchTo(entry);
        })->setEnabled(!document_.isOnLoan());
    }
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
