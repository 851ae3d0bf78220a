#pragma once

#include "ui/views/warehouse/building/draft.h"

#include <QCoreApplication>

namespace reslot::ui {

/// Where the mouse is, in the building's coordinates.
struct Pointer {
    Point exact;
    /// On a corner, a lane or the grid, or in line with where the gesture began.
    Point snapped;
    /// What a few pixels measure.
    Metres reach = 0;
    bool hasShift = false;
};

/// What a tool is about to do, for the canvas to draw.
struct Preview {
    /// Null if it is the draft's.
    std::shared_ptr<const Building> building = {};
    /// A rubber band or a line.
    std::vector<Point> guide = {};
    QString measure = {};
};

/// One way of changing the draft with the mouse.
class Tool {
    Q_DECLARE_TR_FUNCTIONS(Tool)

public:
    explicit Tool(Draft& draft) : draft_(draft) {}
    virtual ~Tool() = default;
    Tool(const Tool&) = delete;
    Tool& operator=(const Tool&) = delete;

    virtual void press(const Pointer& pointer) = 0;
    /// With the button down or not.
    virtual void move(const Pointer& pointer) = 0;
    virtual void release(const Pointer& pointer) = 0;
    /// On a double click or Enter.
    virtual void finish() {}
    /// Drops what is under way.
    virtual void cancel() {
        anchor_.reset();
        preview_ = {};
    }

    /// Where the gesture under way began, or last turned.
    std::optional<Point> anchor() const { return anchor_; }
    const Preview& preview() const { return preview_; }

protected:
    Draft& draft() const { return draft_; }
    void setAnchor(Point point) { anchor_ = point; }
    void setPreview(Preview preview) { preview_ = std::move(preview); }

private:
    Draft& draft_;
    std::optional<Point> anchor_;
    Preview preview_;
};

/// An entry of the palette.
struct ToolKind {
    QString name;
    QString label;
    QString icon;
    QString hint;
    std::function<std::unique_ptr<Tool>(Draft&)> make;
    bool needsABackdrop = false;
};

/// The first selects.
std::vector<ToolKind> toolKinds();

} // namespace reslot::ui
