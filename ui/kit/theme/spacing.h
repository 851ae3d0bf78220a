#pragma once

/// In pixels.
namespace reslot::ui::spacing {

/// Between things that belong together.
inline constexpr int tight = 4;
/// Between controls, and between cards.
inline constexpr int usual = 8;
/// Inside a card, and round a page.
inline constexpr int roomy = 12;
inline constexpr int controlCorner = 6;
inline constexpr int cardCorner = 10;

} // namespace reslot::ui::spacing
