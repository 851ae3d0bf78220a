#include "ui/parts/solid/renderer.h"

#include "core/base/jobs/parallel.h"

#include <algorithm>
#include <cmath>

namespace reslot::ui {
namespace {

/// Red and blue are added in one number, since neither can run over into the other.
QRgb meanOf(QRgb first, QRgb second, QRgb third, QRgb fourth) {
    const auto mean = [&](QRgb mask) {
        return (((first & mask) + (second & mask) + (third & mask) + (fourth & mask)) / 4) & mask;
    };
    return 0xFF000000 | mean(0xFF00FF) | mean(0xFF00);
}

/// Narrows `depths`, the nearest and the furthest, to where a ray is within a picture along one of its sides.
void keepWithin(std::pair<double, double>& depths, double start, double step, int size) {
    const double divisor = std::abs(step) < 1e-12 ? 1e-12 : step;
    const double one = -start / divisor;
    const double other = (size - start) / divisor;
    depths = {std::max(depths.first, std::min(one, other)), std::min(depths.second, std::max(one, other))};
}

} // namespace

void Renderer::setBlocks(Layer layer, std::vector<Block> blocks) {
    Seen& seen = layers_.at(static_cast<std::size_t>(layer));
    if (samples_ == 0) {
        seen.blocks = std::move(blocks);
        return;
    }
    bool hasMoved = blocks.size() != seen.blocks.size();
    for (std::size_t gone = blocks.size(); gone < seen.blocks.size(); ++gone) {
        markStale(seen.silhouettes[gone]);
    }
    seen.silhouettes.resize(blocks.size());
    for (std::size_t index = 0; index < blocks.size(); ++index) {
        if (index >= seen.blocks.size() || blocks[index] != seen.blocks[index]) {
            const Silhouette fresh(blocks[index], camera_, sky_);
            const Silhouette old = std::exchange(seen.silhouettes[index], fresh);
            markStale(old);
            markStale(fresh);
            hasMoved = hasMoved || old.first() != fresh.first() || old.end() != fresh.end();
        }
    }
    seen.blocks = std::move(blocks);
    if (hasMoved) {
        sortIntoStrips(seen);
    }
}

const QImage& Renderer::draw(const Camera& camera, bool isSmooth) {
    if (const int samples = isSmooth ? 2 : 1; samples != samples_ || camera.magnified(samples) != camera_) {
        lookThrough(camera, samples);
    }
    if (const std::optional<Opening> needed = openingNeeded(); needed != opening_) {
        markStale(std::exchange(opening_, needed));
        markStale(needed);
    }
    std::vector<std::size_t> stale;
    for (std::size_t strip = 0; strip < isStale_.size(); ++strip) {
        if (isStale_[strip]) {
            stale.push_back(strip);
        }
    }
    auto* const pixels = reinterpret_cast<QRgb*>(image_.bits());
    forEachInParallel(stale.size(), threadCount(0),
                      [&](std::size_t index) { drawStrip(stale[index], pixels); });
    isStale_.assign(isStale_.size(), false);
    return image_;
}

void Renderer::lookThrough(const Camera& camera, int samples) {
    samples_ = samples;
    camera_ = camera.magnified(samples);
    if (const QSize size = camera.picture().toSize(); image_.size() != size) {
        image_ = QImage(size, QImage::Format_RGB32);
    }
    isStale_.assign((image_.width() * samples + stripWidth - 1) / stripWidth, true);
    forEachInParallel(layers_.size(), threadCount(0), [this](std::size_t layer) {
        Seen& seen = layers_.at(layer);
        seen.silhouettes.resize(seen.blocks.size());
        std::ranges::transform(seen.blocks, seen.silhouettes.begin(),
                               [this](const Block& block) { return Silhouette(block, camera_, sky_); });
        sortIntoStrips(seen);
    });
    groundDepths_.clear();
    for (const Ground& ground : grounds_) {
        std::vector<float>& depths = groundDepths_.emplace_back();
        for (int row = 0; row < image_.height() * samples; ++row) {
            depths.push_back(static_cast<float>(camera_.focalDown() * (camera_.eye().height - ground.height) /
                                                (row + 0.5 - camera_.vanishingPoint().y())));
        }
    }
}

void Renderer::sortIntoStrips(Seen& seen) const {
    seen.inStrip.resize(isStale_.size());
    std::ranges::for_each(seen.inStrip, [](std::vector<std::uint32_t>& strip) { strip.clear(); });
    for (std::uint32_t index = 0; index < seen.silhouettes.size(); ++index) {
        const Silhouette& one = seen.silhouettes[index];
        for (int strip = one.first() / stripWidth; one.first() < one.end() && strip * stripWidth < one.end();
             ++strip) {
            seen.inStrip[strip].push_back(index);
        }
    }
}

void Renderer::markStale(const Silhouette& silhouette) {
    for (int strip = silhouette.first() / stripWidth;
         silhouette.first() < silhouette.end() && strip * stripWidth < silhouette.end(); ++strip) {
        isStale_[strip] = true;
    }
}

void Renderer::drawStrip(std::size_t strip, QRgb* pixels) const {
    const std::size_t rows = static_cast<std::size_t>(image_.height()) * samples_;
    const int first = static_cast<int>(strip) * stripWidth;
    const int end = std::min(first + stripWidth, image_.width() * samples_);
    thread_local std::vector<QRgb> colours;
    thread_local std::vector<float> nearness;
    colours.assign(rows * stripWidth, sky_);
    nearness.assign(rows * stripWidth, 0);
    std::array<PixelColumn, stripWidth> all;
    for (int x = first; x < end; ++x) {
        all.at(x - first) = {x, std::span(colours).subspan((x - first) * rows, rows),
                             std::span(nearness).subspan((x - first) * rows, rows)};
    }
    const std::span<const PixelColumn> columns = std::span(all).first(end - first);
    if (opening_ &&
        std::abs((first + end) / 2.0 - opening_->centre.x()) < opening_->radius + stripWidth / 2.0) {
        paintThroughOpening(columns);
    } else {
        paint(columns, Part::All);
    }
    const int count = (end - first) / samples_;
    const std::ptrdiff_t stride = image_.width();
    for (std::ptrdiff_t row = 0; row < image_.height(); ++row) {
        QRgb* const line = pixels + row * stride + first / samples_;
        const QRgb* sample = colours.data() + row * samples_;
        for (int x = 0; x < count; ++x, sample += rows * samples_) {
            line[x] = samples_ == 1 ? *sample : meanOf(sample[0], sample[1], sample[rows], sample[rows + 1]);
        }
    }
}

void Renderer::paint(std::span<const PixelColumn> columns, Part part, bool withProps) const {
    const int first = columns.front().x;
    const auto horizon = static_cast<float>(camera_.vanishingPoint().y());
    const Opening opening = opening_.value_or(Opening());
    const auto isInPart = [&](bool isInTheWay) { return isInTheWay == (part == Part::InTheWay); };
    for (const Seen& seen : std::span(layers_).first(layers_.size() - (withProps ? 0 : 1))) {
        for (const std::uint32_t index : seen.inStrip[first / stripWidth]) {
            if (const Block& block = seen.blocks[index];
                part != Part::All &&
                !isInPart(&seen != &layers_.back() &&
                          (block.bottom > opening.ceiling ||
                           (block.top > opening.ground && camera_.depthOf(block.centre) < opening.depth)))) {
                continue;
            }
            const Silhouette& one = seen.silhouettes[index];
            for (int x = std::max(one.first(), first); x < std::min(one.end(), columns.back().x + 1); ++x) {
                one.paint(columns[x - first], horizon);
            }
        }
    }
    for (const PixelColumn& column : columns) {
        for (std::size_t ground = 0; ground < grounds_.size(); ++ground) {
            if (part == Part::All || isInPart(grounds_[ground].height > opening.ceiling)) {
                paintGround(ground, column);
            }
        }
    }
}

void Renderer::paintGround(std::size_t ground, const PixelColumn& column) const {
    const auto& [area, height, picture] = grounds_[ground];
    const double drop = camera_.focalDown() * (camera_.eye().height - height);
    const QPointF ray = camera_.forward() +
                        camera_.right() * ((column.x + 0.5 - camera_.vanishingPoint().x()) / camera_.focal());
    const QTransform toPicture =
        QTransform::fromScale(picture.width() / area.width(), picture.height() / area.height());
    const QPointF start = toPicture.map(camera_.eye().ground - area.topLeft());
    const QPointF step = toPicture.map(ray);
    std::pair depths(Camera::nearest, 1e9);
    keepWithin(depths, start.x(), step.x(), picture.width());
    keepWithin(depths, start.y(), step.y(), picture.height());
    if (drop <= 0 || depths.first >= depths.second) {
        return;
    }
    const auto rowOf = [&](double depth) {
        return static_cast<int>(std::clamp(camera_.vanishingPoint().y() + drop / depth + 0.5, 0.0,
                                           static_cast<double>(column.colours.size())));
    };
    const auto* const texels = reinterpret_cast<const QRgb*>(picture.constBits());
    const QSize size = picture.size();
    const std::vector<float>& depthOfRow = groundDepths_[ground];
    for (int row = rowOf(depths.second), end = rowOf(depths.first); row < end; ++row) {
        if (const float depth = depthOfRow[row]; depth * column.nearness[row] < 1) {
            const int x = std::clamp(static_cast<int>(start.x() + step.x() * depth), 0, size.width() - 1);
            const int y = std::clamp(static_cast<int>(start.y() + step.y() * depth), 0, size.height() - 1);
            column.colours[row] = texels[y * size.width() + x];
        }
    }
}

/// It draws that one column again, with each tag for a colour. No true colour is as low as a tag.
std::optional<std::uint32_t> Renderer::tagAt(QPointF pixel) const {
    if (!image_.rect().contains(static_cast<int>(std::floor(pixel.x())),
                                static_cast<int>(std::floor(pixel.y())))) {
        return std::nullopt;
    }
    std::vector<QRgb> tags(static_cast<std::size_t>(image_.height()) * samples_, Block::noTag);
    std::vector<float> nearness(tags.size());
    const PixelColumn column{static_cast<int>(pixel.x() * samples_), tags, nearness};
    for (const Seen& seen : layers_) {
        for (const std::uint32_t index : seen.inStrip[column.x / stripWidth]) {
            if (const Silhouette& one = seen.silhouettes[index];
                one.first() <= column.x && column.x < one.end()) {
                one.filledWith(seen.blocks[index].tag)
                    .paint(column, static_cast<float>(camera_.vanishingPoint().y()));
            }
        }
    }
    for (std::size_t ground = 0; ground < grounds_.size(); ++ground) {
        paintGround(ground, column);
    }
    const QRgb found = tags[static_cast<std::size_t>(pixel.y() * samples_)];
    return qAlpha(found) == 0xFF ? std::nullopt : std::optional(found);
}

} // namespace reslot::ui
