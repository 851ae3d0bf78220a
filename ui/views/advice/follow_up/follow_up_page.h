#pragma once

#include "ui/parts/reports/step_table.h"
#include "ui/session/pages/job_page.h"
#include "ui/views/advice/follow_up/progress_table.h"

class QComboBox;
class QLabel;
class QPushButton;

namespace reslot::ui {

class IssueButton;
class LineChart;

/// The page that shows what has come of the sheets that were issued, and offers a top-up.
class FollowUpPage : public JobPage {
    Q_OBJECT

public:
    explicit FollowUpPage(Document& document, QWidget* parent = nullptr);
    ~FollowUpPage() override;

    Use use() const override { return Use::Sheets; }
    /// Each is null while there is none.
    const FollowUp* followed() const { return followed_.get(); }
    const MovePlan* topUp() const { return topUp_.get(); }

private:
    QWidget* makeInvitation();
    QWidget* makeHeading();
    QWidget* makeMovesCard();
    QWidget* makeTopUpCard();
    Work workFor(const Scenario& scenario) override;
    QString activity() const override { return tr("Following up"); }
    bool haveSameResults(const Scenario& before, const Scenario& now) const override;
    void listSheets(const Scenario& scenario);
    void showFollowUp(const std::shared_ptr<const FollowUp>& followed);
    void showTopUp(std::shared_ptr<const MovePlan> plan, const QString& words);
    /// Those of one stage, or with none all.
    void tick(std::optional<std::size_t> stage, bool areTicked);

    std::shared_ptr<const FollowUp> followed_;
    std::shared_ptr<const MovePlan> topUp_;
    ProgressTable progress_;
    StepTable steps_;
    QWidget* invitation_ = nullptr;
    QWidget* content_ = nullptr;
    QComboBox* sheets_;
    QLabel* verdict_;
    QLabel* programme_ = nullptr;
    QPushButton* adopt_ = nullptr;
    QPushButton* nextMonth_ = nullptr;
    LineChart* chart_;
    QLabel* topUpWords_;
    IssueButton* issue_;
};

} // namespace reslot::ui
