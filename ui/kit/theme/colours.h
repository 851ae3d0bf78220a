#pragma once

#include <QColor>
#include <QPalette>

#include <array>

namespace reslot::ui {

/// What each colour means, everywhere. The hues are those of Okabe and Ito, which colour-blind eyes tell
/// apart.
struct Colours {
    QColor paper;
    QColor ink;
    QColor faintInk;
    QColor grid;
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
    QColor rack;
    QColor ground;
    /// From little to much.
    std::array<QColor, 6> heat;

    /// Light or dark, whichever the palette is.
    static const Colours& of(const QPalette& palette);
};

QColor withAlpha(QColor colour, double alpha);
/// An opaque colour, `share` of the way from one to the other.
QColor mixed(const QColor& from, const QColor& to, double share);
/// Black or white, whichever reads better on the colour.
QColor inkOn(const QColor& background);

enum class Theme : std::uint8_t { System, Light, Dark };

void applyTheme(Theme theme);

} // namespace reslot::ui
