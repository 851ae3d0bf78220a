#pragma once

#include "ui/parts/solid/block.h"
#include "ui/parts/solid/camera.h"
#include "ui/parts/solid/silhouette.h"

#include <array>
#include <optional>
#include <vector>

namespace reslot::ui {

/// Somebody who must be seen. While anything hides them, that fades in a circle round them.
struct Peephole {
    Position feet;
    double height = 0;
    /// All above this is on a storey overhead.
    double ceiling = 0;
};

/// Draws blocks on their grounds, with a depth buffer and no graphics card.
///
/// The picture is made in upright strips, each small enough to stay in the processor's cache. While the
/// camera stands still, only the strips in which a block has changed are drawn again.
class Renderer {
public:
    /// By how often they change.
    enum class Layer : std::uint8_t { Structure, Stock, Props };

    /// The grounds are listed from the lowest up.
    Renderer(std::vector<Ground> grounds, QRgb sky) : grounds_(std::move(grounds)), sky_(sky) {}

    /// Blocks are compared with the ones before by their place in the list.
    void setBlocks(Layer layer, std::vector<Block> blocks);
    void setPeephole(const std::optional<Peephole>& peephole) { peephole_ = peephole; }

    /// A smooth picture takes four samples for each pixel.
    const QImage& draw(const Camera& camera, bool isSmooth);
    /// Of the block that the latest picture shows at that pixel.
    std::optional<std::uint32_t> tagAt(QPointF pixel) const;

private:
    struct Seen {
        std::vector<Block> blocks;
        std::vector<Silhouette> silhouettes;
        /// Those of the silhouettes that reach into each strip.
        std::vector<std::vector<std::uint32_t>> inStrip;
    };

    /// A peephole that is open, in samples.
    struct Opening {
        QPointF centre;
        double radius = 0;
        /// What is nearer than this fades, if it is higher than `ground`.
        double depth = 0;
        double ground = 0;
        double ceiling = 0;

        bool operator==(const Opening&) const = default;
    };
    /// With an opening, a strip is painted in two goes.
    enum class Part : std::uint8_t { All, Behind, InTheWay };

    /// In samples.
    static constexpr int stripWidth = 16;

    void lookThrough(const Camera& camera, int samples);
    void sortIntoStrips(Seen& seen) const;
    void markStale(const Silhouette& silhouette);
    void markStale(const std::optional<Opening>& opening);
    std::optional<Opening> openingNeeded() const;
    void drawStrip(std::size_t strip, QRgb* pixels) const;
    /// The columns lie next to each other in one strip.
    void paint(std::span<const PixelColumn> columns, Part part, bool withProps = true) const;
    void paintThroughOpening(std::span<const PixelColumn> columns) const;
    void paintGround(std::size_t ground, const PixelColumn& column) const;

    std::vector<Ground> grounds_;
    QRgb sky_;
    std::array<Seen, 3> layers_;
    std::optional<Peephole> peephole_;
    std::optional<Opening> opening_;
    /// It counts in samples, of which so many lie along a pixel's side.
    Camera camera_;
    int samples_ = 0;
    /// For each ground, how far ahead each row of samples meets it. Negative where it does not.
    std::vector<std::vector<float>> groundDepths_;
    std::vector<bool> isStale_;
    QImage image_;
};

} // namespace reslot::ui
