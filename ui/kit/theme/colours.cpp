#include "ui/kit/theme/colours.h"

#include "ui/kit/theme/outlined_style.h"

#include <QApplication>
#include <QStyleFactory>

namespace reslot::ui {
namespace {

const Colours& lightColours() {
    static const Colours colours{.paper = 0xFFFFFF,
                                 .ink = 0x1C2128,
                                 .faintInk = 0x5F6975,
                                 .grid = 0xDFE3E8,
                                 .baseline = 0x858E99,
                                 .policy = 0x0072B2,
                                 .move = 0x009E73,
                                 .trouble = 0xC2410C,
                                 .selection = 0x9B2F8F,
                                 .amber = 0xE69F00,
                                 .emptySlot = 0xF4F6F8,
                                 .plainSlot = 0xCFD5DC,
                                 .unknownSlot = 0x8FA0B5,
                                 .rack = 0x6B7C93,
                                 .ground = 0xE9ECF0,
                                 .heat = {0xFBE8B8, 0xFBCF7A, 0xF7A848, 0xE67A22, 0xB94E10, 0x732A08}};
    return colours;
}

const Colours& darkColours() {
    static const Colours colours{.paper = 0x181B20,
                                 .ink = 0xE6E9ED,
                                 .faintInk = 0x9EA7B3,
                                 .grid = 0x333943,
                                 .baseline = 0x8D96A2,
                                 .policy = 0x56B4E9,
                                 .move = 0x2FD0A0,
                                 .trouble = 0xFF8A50,
                                 .selection = 0xF08FE0,
                                 .amber = 0xF0B429,
                                 .emptySlot = 0x262B33,
                                 .plainSlot = 0x444C58,
                                 .unknownSlot = 0x2B4C7A,
                                 .rack = 0x66768C,
                                 .ground = 0x22262D,
                                 .heat = {0x5A4533, 0x86552A, 0xB66A22, 0xE08B2A, 0xF7B955, 0xFFE9AE}};
    return colours;
}

QPalette paletteFrom(const Colours& colours, const QColor& window, const QColor& button) {
    QPalette palette(button, window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colours.ink);
        palette.setColor(QPalette::Disabled, role, withAlpha(colours.ink, 0.4));
    }
    palette.setColor(QPalette::Base, colours.paper);
    palette.setColor(QPalette::ToolTipBase, colours.paper);
    palette.setColor(QPalette::AlternateBase, colours.emptySlot);
    palette.setColor(QPalette::PlaceholderText, colours.faintInk);
    palette.setColor(QPalette::Highlight, colours.policy);
    palette.setColor(QPalette::HighlightedText, inkOn(colours.policy));
    palette.setColor(QPalette::Link, colours.policy);
    return palette;
}

} // namespace

const Colours& Colours::of(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < 128 ? darkColours() : lightColours();
}

QColor withAlpha(QColor colour, double alpha) {
    colour.setAlphaF(static_cast<float>(alpha));
    return colour;
}

QColor mixed(const QColor& from, const QColor& to, double share) {
    const auto between = [share](int a, int b) { return qRound(a + (b - a) * share); };
    return {between(from.red(), to.red()), between(from.green(), to.green()),
            between(from.blue(), to.blue())};
}

QColor inkOn(const QColor& background) {
    return qGray(background.rgb()) > 140 ? Qt::black : Qt::white;
}

void applyTheme(Theme theme) {
    static const bool systemIsDark = &Colours::of(QApplication::palette()) == &darkColours();
    const bool dark = theme == Theme::System ? systemIsDark : theme == Theme::Dark;
    // Native styles ignore palettes.
    QApplication::setStyle(dark ? new OutlinedStyle : QStyleFactory::create("Fusion"));
    QApplication::setPalette(dark ? paletteFrom(darkColours(), 0x23272E, 0x303640)
                                  : paletteFrom(lightColours(), 0xF1F3F5, 0xF6F7F9));
}

} // namespace reslot::ui
