#pragma once

#include "core/simulation/plans/move_plan.h"

#include <QToolButton>

namespace reslot::ui {

class Document;

/// Saves a move sheet or, from its menu, the moves for a warehouse system. The scenario then keeps the sheet
/// as issued, for the follow-up.
class IssueButton : public QToolButton {
    Q_OBJECT

public:
    IssueButton(const QString& text, Document& document, QWidget* parent = nullptr);

    /// With no plan or no moves it is disabled.
    void offer(std::shared_ptr<const MovePlan> plan, const StopValue& upTo);

    /// Whether these are the best moves, and so the first part of any programme that has been shown for them.
    void setMayBeginAProgramme(bool may) { mayBeginAProgramme_ = may; }

private:
    using Save = std::function<void(const MovePlan&, const StopValue&, const QString&)>;

    void issue(const QString& suggestion, const QStringList& filters, const Save& save);
    /// By a built-in template's key, or a file's path.
    void exportBy(const QString& form);

    Document& document_;
    std::shared_ptr<const MovePlan> plan_;
    StopValue upTo_;
    bool mayBeginAProgramme_ = false;
};

} // namespace reslot::ui
