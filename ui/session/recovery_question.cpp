#include "ui/session/recovery_question.h"

#include "ui/session/recovery.h"

#include <QMessageBox>
#include <QPushButton>

namespace reslot::ui {

bool offerRecovery(Recovery& recovery, QWidget& window) {
    const std::optional<Recovery::Orphan> orphan = recovery.findOrphan();
    if (!orphan) {
        return false;
    }
    QMessageBox question(
        QMessageBox::Question, Recovery::tr("Unsaved work"),
        Recovery::tr("Reslot ended before your last changes were saved. They have been kept."),
        QMessageBox::Discard, &window);
    QPushButton* recover = question.addButton(Recovery::tr("Recover them"), QMessageBox::AcceptRole);
    question.addButton(Recovery::tr("Ask next time"), QMessageBox::RejectRole);
    question.setDefaultButton(recover);
    question.exec();
    if (question.clickedButton() == recover) {
        recovery.adopt(*orphan);
    } else if (question.clickedButton() == question.button(QMessageBox::Discard)) {
        Recovery::remove(*orphan);
    }
    return question.clickedButton() == recover;
}

} // namespace reslot::ui
