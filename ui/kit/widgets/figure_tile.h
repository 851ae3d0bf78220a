#pragma once

#include "core/base/quantity.h"
#include "ui/kit/widgets/card.h"

namespace reslot::ui {

class ElidedLabel;

/// One headline figure, with what it is above and a detail below.
class FigureTile : public Card {
public:
    enum class Tone : std::uint8_t { Plain, Good, Bad };

    FigureTile(const QString& title, const QString& help, QWidget* parent = nullptr);

    void setTitle(const QString& title, const QString& help);
    void setFigure(const QString& figure, const QString& detail, Tone tone = Tone::Plain);
    QString figure() const;
    static Tone toneOf(double saving);
    template <class Unit>
    static Tone toneOf(Quantity<Unit> saving) {
        return toneOf(saving.value());
    }

protected:
    void changeEvent(QEvent* event) override;

private:
    void applyTone();

    ElidedLabel* title_;
    ElidedLabel* figure_;
    ElidedLabel* detail_;
    Tone tone_ = Tone::Plain;
};

} // namespace reslot::ui
