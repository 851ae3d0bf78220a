#pragma once

#include "ui/session/document.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QSpinBox;
class QToolButton;

namespace reslot::ui {

/// What an experiment is to simulate, which settings it varies over which levels, and how often.
class DesignForm : public QWidget {
    Q_OBJECT

public:
    explicit DesignForm(const Document& document, QWidget* parent = nullptr);

    const SimulationKind& kind() const;
    /// On the document's scenario. Throws InputError for levels that are not allowed.
    Experiment experiment() const;
    void showDesign(const Experiment& experiment);
    /// Two settings that are worth a first look.
    void suggest();

Q_SIGNALS:
    void kindChanged();
    void edited();

private:
    struct Row {
        QWidget* holder;
        QComboBox* setting;
        QLineEdit* levels;
    };

    void addRow(const Factor& factor);
    void addUnusedSetting();
    void removeRow(const QWidget* holder);
    void removeRows();

    const Document& document_;
    QComboBox* kind_;
    QSpinBox* replications_;
    QToolButton* add_;
    std::vector<Row> rows_;
};

} // namespace reslot::ui
