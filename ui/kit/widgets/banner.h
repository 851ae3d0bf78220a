#pragma once

#include <QBoxLayout>
#include <QWidget>

#include <functional>

class QLabel;
class QListWidget;
class QPushButton;
class QToolButton;

namespace reslot::ui {

/// A message across the top of the window. It interrupts nothing, and stays until it is dismissed or
/// outdated.
class Banner : public QWidget {
    Q_OBJECT

public:
    enum class Kind : std::uint8_t { Note, Error };

    explicit Banner(Kind kind, QWidget* parent = nullptr);

    /// An empty text hides it.
    void say(const QString& text);
    /// The first stands alone, and the others fold away behind a button.
    void sayAll(const std::vector<std::string>& sentences);
    /// Adds a button beside the text, until something else is said.
    void offer(const QString& text, const std::function<void()>& command);
    /// With the sentences that are folded away.
    QString text() const { return text_; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Kind kind_;
    QString text_;
    QLabel* label_;
    QToolButton* more_;
    QListWidget* list_;
    QBoxLayout* offers_;
    QList<QPushButton*> buttons_;
};

} // namespace reslot::ui
