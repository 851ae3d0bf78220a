#pragma once

#include "ui/views/warehouse/building/tool.h"

namespace reslot::ui {

/// Selects by a click or a rubber band, drags what is selected, and drags the points of a single part.
class SelectTool final : public Tool {
public:
    using Tool::Tool;

    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;

private:
    enum class Gesture : std::uint8_t { Band, Parts, Handle };

    std::optional<std::size_t> partAt(const Pointer& pointer) const;
    bool grabHandle(const Pointer& pointer);
    void drag(const Pointer& pointer, Building& building) const;
    void selectWithin(const Bounds& band, bool keepsOthers) const;

    Gesture gesture_ = Gesture::Band;
    Pointer pressed_;
    std::size_t handle_ = 0;
    bool hasMoved_ = false;
};

} // namespace reslot::ui
