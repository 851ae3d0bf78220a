#pragma once

#include "core/simulation/advice/options.h"
#include "ui/session/pages/job_page.h"

class QLabel;
class QPlainTextEdit;
class QPushButton;

namespace reslot::ui {

class OptionBars;

/// The page that puts all that could be done side by side, and recommends one.
class SummaryPage : public JobPage {
    Q_OBJECT

public:
    explicit SummaryPage(Document& document, QWidget* parent = nullptr);

    Use use() const override { return Use::Sheets; }
    /// None while it is being worked out.
    const std::optional<Advice>& advice() const { return advice_; }

private:
    Work workFor(const Scenario& scenario) override;
    QString activity() const override { return tr("Comparing the options"); }
    bool haveSameResults(const Scenario& before, const Scenario& now) const override;
    void showAdvice(const Advice& advice, bool isComplete);

    std::optional<Advice> advice_;
    QLabel* recommendation_;
    QPushButton* saveCase_;
    OptionBars* bars_;
    QPlainTextEdit* assumptions_;
};

} // namespace reslot::ui
