#pragma once

#include "ui/views/warehouse/building/draft.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QPushButton;

namespace reslot::ui {

/// What keeps the draft from being used, and the user's locations that have no rack yet.
class SurveyPanel : public QWidget {
    Q_OBJECT

public:
    explicit SurveyPanel(Draft& draft, QWidget* parent = nullptr);

Q_SIGNALS:
    void faultChosen(reslot::StoreyPoint place);

private:
    void showSurvey();
    void bind();

    Draft& draft_;
    QLabel* verdict_;
    QListWidget* faults_;
    QListWidget* leftOver_;
    QPushButton* bind_;
};

} // namespace reslot::ui
