#pragma once

#include <QPointer>
#include <QTimer>
#include <QWidget>

namespace reslot::ui {

/// Lies over the whole window and lets the mouse through. It rings one part, and can cover a page's results
/// while they are being guessed at.
class Spotlight : public QWidget {
    Q_OBJECT

public:
    explicit Spotlight(QWidget& window);

    /// By object name; an empty one rings nothing. `veiled` may be null.
    void pointAt(const QString& name, QWidget* veiled);
    /// Null if nothing of that name is on screen.
    QWidget* target() const;
    const QList<QRect>& veils() const { return veils_; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void follow();
    QRect frameOf(const QWidget& widget) const;

    QString name_;
    QPointer<QWidget> veiled_;
    QRect ring_;
    QList<QRect> veils_;
    /// Parts come, go and move for many reasons, none of which is announced to the window.
    QTimer watch_;
};

} // namespace reslot::ui
