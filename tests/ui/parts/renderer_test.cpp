#include "core/base/random.h"
#include "tests/support/suite.h"
#include "ui/parts/solid/renderer.h"

namespace reslot::test {

class RendererTest : public QObject {
    Q_OBJECT

    static constexpr QSize picture{160, 100};

    static double anyFrom(Random& random, double least, double most) {
        return least + (most - least) * static_cast<double>(random.below(10'000)) / 10'000;
    }

    static std::vector<ui::Block> someBlocks(Random& random) {
        std::vector<ui::Block> blocks;
        for (std::uint32_t tag = 0; tag < 25; ++tag) {
            const double angle = anyFrom(random, 0, 7);
            const double bottom = anyFrom(random, 0, 4);
            blocks.push_back({{anyFrom(random, -6, 6), anyFrom(random, -6, 6)},
                              {std::cos(angle), std::sin(angle)},
                              anyFrom(random, 0.3, 4),
                              anyFrom(random, 0.3, 2),
                              bottom,
                              bottom + anyFrom(random, 0.1, 2),
                              qRgb(10 * static_cast<int>(tag), 99, 200),
                              tag});
        }
        return blocks;
    }

    /// By casting the pixel's ray through every block.
    static std::optional<std::uint32_t> nearestAt(QPointF pixel, const ui::Camera& camera,
                                                  std::span<const ui::Block> blocks) {
        const QPointF off = pixel - camera.vanishingPoint();
        const QPointF ray = camera.forward() + camera.right() * off.x() / camera.focal();
        std::optional<std::uint32_t> found;
        double nearest = 1e9;
        for (const ui::Block& block : blocks) {
            const QPointF from = camera.eye().ground - block.centre;
            double enters = -1e9;
            double leaves = 1e9;
            for (const auto& [start, step, size] :
                 {std::array{QPointF::dotProduct(from, block.along), QPointF::dotProduct(ray, block.along),
                             block.width},
                  std::array{QPointF::dotProduct(from, block.across()),
                             QPointF::dotProduct(ray, block.across()), block.depth},
                  std::array{camera.eye().height - (block.bottom + block.top) / 2,
                             -off.y() / camera.focalDown(), block.top - block.bottom}}) {
                enters = std::max(enters, std::min((-size / 2 - start) / step, (size / 2 - start) / step));
                leaves = std::min(leaves, std::max((-size / 2 - start) / step, (size / 2 - start) / step));
            }
            if (enters < leaves && enters > ui::Camera::nearest && enters < nearest) {
                nearest = enters;
                found = block.tag;
            }
        }
        return found;
    }

private Q_SLOTS:
    void eachPixelShowsTheBlockThatItsRayMeetsFirst() {
        Random random(1, RandomStream::Orders);
        int hits = 0;
        int misses = 0;
        for (int trial = 0; trial < 20; ++trial) {
            const std::vector<ui::Block> blocks = someBlocks(random);
            const ui::Camera camera(
                {{{}, 1}, anyFrom(random, 3, 20), anyFrom(random, 0, 7), anyFrom(random, 0.03, 1)}, picture);
            ui::Renderer renderer({}, qRgb(255, 255, 255));
            renderer.setBlocks(ui::Renderer::Layer::Stock, blocks);
            const QImage image = renderer.draw(camera, false);
            for (int sample = 0; sample < 300; ++sample) {
                const QPoint pixel(static_cast<int>(random.below(picture.width())),
                                   static_cast<int>(random.below(picture.height())));
                const std::optional<std::uint32_t> expected =
                    nearestAt(pixel + QPointF(0.5, 0.5), camera, blocks);
                const bool isDrawn = image.pixel(pixel) != qRgb(255, 255, 255);
                hits += expected ? 1 : 0;
                misses += renderer.tagAt(pixel) != expected || isDrawn != expected.has_value() ? 1 : 0;
            }
        }
        QVERIFY(hits > 2000);
        // Rounding may decide a pixel on an edge.
        QVERIFY2(misses <= 3, qPrintable(QString::number(misses)));
    }

    void aRackFadesOnlyWhileItHidesThePicker() {
        const ui::Camera camera({{{}, 1}, 12, 0, 0.2}, picture);
        const auto changesWithARackAt = [&](double ahead) {
            ui::Renderer renderer({}, qRgb(255, 255, 255));
            renderer.setBlocks(ui::Renderer::Layer::Structure,
                               {{{0, ahead}, {1, 0}, 6, 1, 0, 4, qRgb(90, 90, 90)}});
            renderer.setBlocks(ui::Renderer::Layer::Props, {{{}, {1, 0}, 0.6, 0.6, 0, 1.8, qRgb(255, 0, 0)}});
            const QImage closed = renderer.draw(camera, false).copy();
            renderer.setPeephole(ui::Peephole{{}, 1.8, 10});
            return renderer.draw(camera, false) != closed;
        };
        QVERIFY(changesWithARackAt(-2));
        QVERIFY(!changesWithARackAt(2));
    }

    void drawingOnlyWhatHasChangedGivesTheSamePicture() {
        Random random(2, RandomStream::Orders);
        const ui::Camera camera({{}, 25, 0.4, 0.7}, picture);
        std::vector<ui::Block> blocks = someBlocks(random);
        ui::Renderer kept({}, qRgb(0, 0, 0));
        for (int step = 0; step < 20; ++step) {
            blocks[random.below(blocks.size())] = someBlocks(random).front();
            blocks.resize(blocks.size() - step % 2);
            kept.setBlocks(ui::Renderer::Layer::Props, blocks);
            ui::Renderer fresh({}, qRgb(0, 0, 0));
            fresh.setBlocks(ui::Renderer::Layer::Props, blocks);
            QCOMPARE(kept.draw(camera, true), fresh.draw(camera, true));
        }
    }

    void theGroundLiesWhereTheCameraSaysThatItDoes() {
        const ui::Camera camera({{{5, 5}, 0}, 20, 2, 0.9}, picture);
        QImage quarters(2, 2, QImage::Format_RGB32);
        quarters.fill(Qt::blue);
        quarters.setPixel(1, 0, qRgb(255, 0, 0));
        ui::Renderer renderer({{{0, 0, 10, 10}, 0, quarters}}, qRgb(0, 0, 0));
        const QImage image = renderer.draw(camera, true);
        QCOMPARE(image.pixel(camera.project({{7, 3}, 0}).toPoint()), qRgb(255, 0, 0));
        QCOMPARE(image.pixel(camera.planeAt(0).map(QPointF(7, 7)).toPoint()), qRgb(0, 0, 255));
        QCOMPARE(image.pixel(camera.project({{5, 12}, 0}).toPoint()), qRgb(0, 0, 0));
    }
};

RESLOT_SUITE(RendererTest);

} // namespace reslot::test

#include "renderer_test.moc"
