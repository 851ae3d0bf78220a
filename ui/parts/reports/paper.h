#pragma once

#include "core/io/files/files.h"
#include "core/scenario/scenario.h"
#include "ui/kit/theme/colours.h"

#include <QPainter>
#include <QPdfWriter>

namespace reslot::ui {

/// A4 pages of a PDF, measured in screen pixels so that the window's drawing code fits them.
class Paper {
public:
    Paper(OutputFile& file, const QString& title);

    QPainter& painter() { return painter_; }
    /// Paper is white, whatever the theme.
    static const Colours& colours() { return Colours::of(QPalette(Qt::white, Qt::white)); }
    double width() const { return writer_.width(); }
    double height() const { return writer_.height(); }

    void setType(double points, bool bold, const QColor& colour);
    /// Wraps plain text from `top` down, and returns where it ends.
    double paragraph(double top, const QString& text);
    /// Across the page, if the orders are generated. Returns where it ends.
    double markIfGenerated(double top, const Scenario& scenario);
    /// One line, cut short if it does not fit.
    void cell(const QRectF& box, const QString& text, Qt::Alignment alignment = Qt::AlignLeft);
    /// Both in the present type.
    double widthOf(const QString& text) const;
    double heightOf(const QString& text, double boxWidth) const;
    /// Whole, in as many lines as it takes.
    void wrappedCell(const QRectF& box, const QString& text);
    /// The same, broken between words.
    void wrappedWords(const QRectF& box, const QString& text);
    void newPage() { writer_.newPage(); }
    void finish();

private:
    OutputFile& file_;
    QPdfWriter writer_;
    QPainter painter_;
};

} // namespace reslot::ui
