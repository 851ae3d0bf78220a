#include "ui/parts/solid/renderer.h"

namespace reslot::ui {
namespace {

/// `share` is of 256. Red and blue are mixed in one number, since neither can run over into the other.
QRgb blend(QRgb from, QRgb to, QRgb share) {
    const auto part = [&](QRgb mask) {
        return (((from & mask) * (256 - share) + (to & mask) * share) / 256) & mask;
    };
    return 0xFF000000 | part(0xFF00FF) | part(0xFF00);
}

} // namespace

/// It draws the one column in which they stand, and looks at their waist.
std::optional<Renderer::Opening> Renderer::openingNeeded() const {
    constexpr double armsLength = 0.3;
    if (!peephole_) {
        return std::nullopt;
    }
    const auto& [feet, height, ceiling] = *peephole_;
    const double depth = camera_.depthOf(feet.ground) - armsLength;
    const QPointF waist = camera_.project({feet.ground, feet.height + height / 2});
    if (depth < 1 ||
        !QRectF(0, 0, image_.width() * samples_ - 1, image_.height() * samples_ - 1).contains(waist)) {
        return std::nullopt;
    }
    std::vector<QRgb> colours(static_cast<std::size_t>(image_.height()) * samples_);
    std::vector<float> nearness(colours.size());
    paint(std::array{PixelColumn{static_cast<int>(waist.x()), colours, nearness}}, Part::All, false);
    if (nearness[static_cast<std::size_t>(waist.y())] * depth <= 1) {
        return std::nullopt;
    }
    return Opening{waist, 1.4 * height * camera_.focal() / depth, depth, feet.height + 0.2, ceiling};
}

void Renderer::markStale(const std::optional<Opening>& opening) {
    for (std::size_t strip = 0; opening && strip < isStale_.size(); ++strip) {
        if (std::abs((static_cast<double>(strip) + 0.5) * stripWidth - opening->centre.x()) <
            opening->radius + stripWidth) {
            isStale_[strip] = true;
        }
    }
}

void Renderer::paintThroughOpening(std::span<const PixelColumn> columns) const {
    const Opening& opening = opening_.value();
    const std::size_t rows = columns.front().colours.size();
    paint(columns, Part::Behind);
    thread_local std::vector<QRgb> behind;
    behind.clear();
    for (const PixelColumn& column : columns) {
        behind.insert(behind.end(), column.colours.begin(), column.colours.end());
    }
    paint(columns, Part::InTheWay);
    const auto rowAt = [rows](double y) {
        return static_cast<std::size_t>(std::clamp(y, 0.0, static_cast<double>(rows)));
    };
    for (std::size_t place = 0; place < columns.size(); ++place) {
        const PixelColumn& column = columns[place];
        for (std::size_t row = rowAt(opening.centre.y() - opening.radius);
             row < rowAt(opening.centre.y() + opening.radius); ++row) {
            const QPointF off =
                (QPointF(column.x, static_cast<double>(row)) - opening.centre) / opening.radius;
            const double clear = 0.8 * std::clamp(2 * (1 - QPointF::dotProduct(off, off)), 0.0, 1.0);
            column.colours[row] =
                blend(column.colours[row], behind[place * rows + row], static_cast<QRgb>(256 * clear));
        }
    }
}

} // namespace reslot::ui
