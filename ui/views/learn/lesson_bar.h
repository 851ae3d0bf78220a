#pragma once

#include "core/project/lessons/lesson.h"
#include "ui/kit/widgets/card.h"
#include "ui/session/document.h"
#include "ui/session/pages/page.h"

#include <QTimer>

#include <map>

class QLabel;
class QPushButton;

namespace reslot::ui {

class Spotlight;

/// Leads through a lesson from above the pages. Each step's scenario is only on loan to the document, so
/// whatever the user had open is there again afterwards.
class LessonBar : public Card {
    Q_OBJECT

public:
    /// `showPage` brings the view of that name to the front.
    LessonBar(Document& document, QWidget& window, std::function<Page&(const QString&)> showPage);

    void start(Lesson lesson);
    void leave();
    /// What it says now. Empty outside a lesson.
    QString text() const;
    /// Whether the step's figures are still being worked out.
    bool isBusy() const { return isVisible() && values_.empty() && failure_.isEmpty(); }

Q_SIGNALS:
    /// A step has begun that points at the widget of that name.
    void pointing(const QString& name);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void foldCharts(bool folded);
    void leavePage();
    const LessonStep& step() const { return lesson_.steps[step_]; }
    void goTo(std::size_t step);
    void answer(std::size_t choice);
    void goOn();

    void showRecap();
    void showAnswers(std::size_t right);
    void showState();
    void showNextStep();

    Document& document_;
    std::function<Page&(const QString&)> showPage_;
    Lesson lesson_;
    std::size_t step_ = 0;
    Page* page_ = nullptr;
    std::vector<double> values_;
    QString failure_;
    std::optional<std::size_t> choice_;
    enum class Phase : std::uint8_t { Predicting, Watching, Revealed, Recap } phase_ = Phase::Predicting;
    /// For each step that was revealed: its outcome, and whether it was predicted.
    std::map<std::size_t, std::pair<QString, bool>> outcomes_;
    QMetaObject::Connection keepsPaused_;
    Spotlight* spotlight_;
    QLabel* title_;
    QLabel* text_;
    QLabel* question_;
    std::vector<QPushButton*> answers_;
    QPushButton* back_;
    QPushButton* next_;
    BackgroundJob job_;
};

/// Whether the user has been to the end of a lesson of that title.
bool isLessonDone(const std::string& title);

} // namespace reslot::ui
