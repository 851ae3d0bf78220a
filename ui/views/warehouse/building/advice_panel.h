#pragma once

#include "ui/views/warehouse/building/draft.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace reslot {
struct SequenceProposal;
}

namespace reslot::ui {

/// What can be done with the draft: using it, comparing it with today's floor, and asking for its best depot
/// and pick sequence.
class AdvicePanel : public QWidget {
    Q_OBJECT

public:
    AdvicePanel(Document& document, Draft& draft, QWidget* parent = nullptr);

    bool isBusy() const { return isBusy_; }
    void stop();

Q_SIGNALS:
    void started(const QString& doing);
    void ended();
    void failed(const QString& reason);

private:
    QPushButton* addButton(const QString& name, const QString& text, const QString& help,
                           void (AdvicePanel::*command)());
    void followDraft();
    Scenario drafted() const;
    /// `work` runs in the background, and returns what to do with its result.
    void start(const QString& doing,
               const std::function<std::function<void()>(const std::stop_token&)>& work);
    void showAdvice(const QString& text);

    void use();
    void compare();
    void findDepot();
    void findSequence();
    void keepSequence();

    Document& document_;
    Draft& draft_;
    /// What the advice that is shown, or on its way, is for.
    std::shared_ptr<const Building> advised_;
    std::shared_ptr<const SequenceProposal> sequence_;
    QLabel* advice_;
    QPushButton* saveSequence_ = nullptr;
    QPushButton* depot_ = nullptr;
    QPushButton* findSequence_ = nullptr;
    QPushButton* compare_ = nullptr;
    QPushButton* use_ = nullptr;
    bool isBusy_ = false;
    BackgroundJob job_;
};

} // namespace reslot::ui
