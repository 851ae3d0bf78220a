#pragma once

#include <QColor>
#include <QPalette>

#include <array>

namespace reslot::ui {

/// What each colour means, everywhere. The hues follow those of Okabe and Ito, which colour-blind eyes tell
/// apart.
struct Colours {
    /// Behind the cards.
    QColor window;
    QColor paper;
    QColor ink;
    QColor faintInk;
    QColor grid;
    /// Round a control.
    QColor outline;
    /// The bar with the five places. It is dark in both themes.
    QColor rail;
    /// The run without moves.
    QColor baseline;
    /// The run with the policy, its savings, and the picker's route.
    QColor policy;
    /// A SKU being moved.
    QColor move;
    /// A loss, a short pick, an error.
    QColor trouble;
    QColor selection;
    /// A third thing beside the two runs: a queue, a delivery, another method.
    QColor amber;
    QColor emptySlot;
    /// A slot with nothing to say about it.
    QColor plainSlot;
    /// A place in a rack that the user's files do not name.
    QColor unknownSlot;
    /// It holds stock that is not picked on tours.
    QColor reserveSlot;
    QColor rack;
    QColor ground;
    /// These two are for 3D.
    QColor concrete;
    QColor sky;
    /// From little to much.
    std::array<QColor, 6> heat;
    /// For the orders that share a cart. None is the colour of a move.
    std::array<QColor, 6> orders;

    /// Light or dark, whichever the palette is.
    static const Colours& of(const QPalette& palette);
    /// With paler racks, against which a tour stands out.
    Colours quieter() const;
};

QColor withAlpha(QColor colour, double alpha);
/// An opaque colour, `share` of the way from one to the other.
QColor mixed(const QColor& from, const QColor& to, double share);
/// Black or white, whichever reads better on the colour.
QColor inkOn(const QColor& background);

enum class Theme : std::uint8_t { System, Light, Dark };

void applyTheme(Theme theme);

} // namespace reslot::ui
