#include "ui/kit/theme/colours.h"

#include "ui/kit/theme/flat_style.h"
#include "ui/kit/theme/typeface.h"

#include <QApplication>

namespace reslot::ui {
namespace {

const Colours& lightColours() {
    static const Colours colours{.window = 0xF3F5F7,
                                 .paper = 0xFFFFFF,
                                 .ink = 0x17202B,
                                 .faintInk = 0x5D6878,
                                 .grid = 0xE2E6EB,
                                 .outline = 0xCDD4DC,
                                 .rail = 0x17202B,
                                 .baseline = 0x858F9C,
                                 .policy = 0x0B6BCB,
                                 .move = 0x0A9268,
                                 .trouble = 0xC2410C,
                                 .selection = 0x9B2F8F,
                                 .amber = 0xE69F00,
                                 .emptySlot = 0xF1F3F6,
                                 .plainSlot = 0xD8DEE6,
                                 .unknownSlot = 0x9FB0C6,
                                 .reserveSlot = 0xB7AEDB,
                                 .rack = 0x4A6C96,
                                 .ground = 0xFAFBFC,
                                 .concrete = 0xC9CDD1,
                                 .sky = 0xE4E9EF,
                                 .heat = {0xF6E6CB, 0xF4D29B, 0xF0B46C, 0xE89245, 0xD46C28, 0xA34413},
                                 .orders = {0x0B6BCB, 0xB0368F, 0x6B5A10, 0x2FA7D9, 0xB52A1D, 0x6F5BD6}};
    return colours;
}

const Colours& darkColours() {
    static const Colours colours{.window = 0x14181E,
                                 .paper = 0x1D222A,
                                 .ink = 0xE6E9ED,
                                 .faintInk = 0x9EA7B3,
                                 .grid = 0x2E353F,
                                 .outline = 0x434C59,
                                 .rail = 0x0C0F13,
                                 .baseline = 0x8D96A2,
                                 .policy = 0x5AAEF5,
                                 .move = 0x2FD0A0,
                                 .trouble = 0xFF8A50,
                                 .selection = 0xF08FE0,
                                 .amber = 0xF0B429,
                                 .emptySlot = 0x242A33,
                                 .plainSlot = 0x434C59,
                                 .unknownSlot = 0x2B4C7A,
                                 .reserveSlot = 0x574E80,
                                 .rack = 0x5F7FA8,
                                 .ground = 0x191D24,
                                 .concrete = 0x252A31,
                                 .sky = 0x161A20,
                                 .heat = {0x66513B, 0x8A5C30, 0xB06A26, 0xDB8A2E, 0xF4B455, 0xFFE2A0},
                                 .orders = {0x5AAEF5, 0xF08FE0, 0xD9D06A, 0x8BE3F0, 0xFF7B6B, 0xA99BFF}};
    return colours;
}

QPalette paletteFrom(const Colours& colours) {
    QPalette palette(colours.paper, colours.window);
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

Colours Colours::quieter() const {
    Colours quiet = *this;
    for (QColor& step : quiet.heat) {
        step = mixed(step, ground, 0.35);
    }
    quiet.plainSlot = mixed(plainSlot, ground, 0.25);
    return quiet;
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
    if (qobject_cast<FlatStyle*>(QApplication::style()) == nullptr) {
        QApplication::setStyle(new FlatStyle);
        useOwnTypeface();
    }
    QApplication::setPalette(paletteFrom(dark ? darkColours() : lightColours()));
}

} // namespace reslot::ui
