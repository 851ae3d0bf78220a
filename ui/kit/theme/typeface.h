#pragma once

#include <QFont>
#include <QWidget>

#include <cstdint>

namespace reslot::ui {

/// The only sizes and weights of type that the window uses.
enum class TextStyle : std::uint8_t { Small, SmallHeading, Body, Heading, Lead, Figure };

/// `body` is the font of the text around it, which presenting enlarges.
QFont styled(const QFont& body, TextStyle style);

/// Inter, if it was at hand when the program was built. Otherwise the system's typeface stays.
void useOwnTypeface();

/// How much larger than usual the widget's text is, as it is when presenting. It is never below 1.
double enlargementOf(const QWidget* widget);
/// For the whole program. 1 is the usual size.
void setTextSize(double size);

/// For those of the widgets that have a font of their own. The others follow their parents.
void scaleOwnFonts(const QWidgetList& widgets, double factor);

} // namespace reslot::ui
