#pragma once

#include "core/simulation/advice/programme/guess_weights.h"
#include "core/simulation/advice/programme/recommendation.h"
#include "ui/session/pages/job_page.h"

class QLineEdit;
class QPushButton;

namespace reslot::ui {

class GuessesCard;
class LeadSentence;
class LineChart;
class PartsCard;
class Waterfall;

/// The page that recommends one programme, shows what it would have saved, and asks about the guesses behind
/// it.
class SummaryPage : public JobPage {
    Q_OBJECT

public:
    explicit SummaryPage(Document& document, QWidget* parent = nullptr);

    Use use() const override { return Use::Sheets; }
    /// None while it is being worked out.
    const std::optional<Recommendation>& advice() const { return advice_; }

private:
    QWidget* makeButtons();
    void connectCards();
    Work workFor(const Scenario& scenario) override;
    QString activity() const override { return tr("Working out the programme"); }
    bool haveSameResults(const Scenario& before, const Scenario& now) const override;
    void followWithoutWork() override;
    void showAdvice(const Recommendation& advice, bool isComplete);
    void showMethod();

    std::optional<Recommendation> advice_;
    std::vector<WeighedGuess> guesses_;
    LeadSentence* headline_;
    QLineEdit* siteName_;
    QPushButton* method_;
    QPushButton* saveReport_;
    Waterfall* waterfall_;
    LineChart* backtest_;
    PartsCard* parts_;
    GuessesCard* guessesCard_;
};

} // namespace reslot::ui
