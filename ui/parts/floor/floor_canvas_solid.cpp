#include "core/model/building/building.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/menu_button.h"
#include "ui/parts/floor/floor_canvas.h"
#include "ui/parts/floor/marks.h"

#include <QMenu>
#include <QPainter>
#include <QToolButton>

namespace reslot::ui {

bool FloorCanvas::isSolid() const {
    return viewport_.isSolid() && floor() != nullptr && floor()->allSlots().size() <= SolidView::mostSlots;
}

void FloorCanvas::drawSolid(QPainter& painter) {
    if (!solid_) {
        solid_ = std::make_unique<SolidView>(*floor(), fit(), Colours::of(palette()));
        paintIsStale_ = true;
    }
    if (std::exchange(paintIsStale_, false)) {
        solid_->setPaint(paint());
    }
    // A small picture can be smooth even while it moves, and a fine screen needs no smoothing.
    constexpr double mostPixelsMoving = 350'000;
    const double ratio = devicePixelRatio();
    const bool isMoving = settling_.isActive() && width() * height() > mostPixelsMoving;
    // The marks are made twice: first for what has a body, and then for what is painted over the picture.
    const QImage& picture =
        solid_->draw(viewport_.vantage(), size(), ratio,
                     isMoving || ratio >= 2 ? SolidView::Edges::Quick : SolidView::Edges::Smooth,
                     [this](SolidScene& scene) {
                         QImage nowhere(1, 1, QImage::Format_RGB32);
                         QPainter blind(&nowhere);
                         drawMarks(blind, &scene);
                     });
    painter.drawImage(rect(), picture);
    drawAisleSigns(painter);
    SolidScene scene = solid_->emptyScene();
    drawMarks(painter, &scene);
    clearOfRulers_ = rect();
}

/// One that would lie on a nearer one is left out.
void FloorCanvas::drawAisleSigns(QPainter& painter) const {
    painter.setFont(styled(font(), TextStyle::SmallHeading));
    std::vector<QRectF> drawn;
    for (const auto& [centre, name] : solid_->signsInSight()) {
        QRectF board({}, sizeOfSign(name, painter.font()) + QSizeF(6, 2));
        board.moveCenter(centre);
        if (board.intersects(rect()) &&
            std::ranges::none_of(drawn, [&](const QRectF& other) { return other.intersects(board); })) {
            drawSign(painter, centre, name, Colours::of(palette()).rack);
            drawn.push_back(board);
        }
    }
    painter.setFont(font());
}

void FloorCanvas::offerVantages() {
    QMenu& menu = *vantages_->menu();
    menu.clear();
    if (!solid_) {
        return;
    }
    const Vantage now = viewport_.vantage();
    const auto offer = [&](const QString& text, const Vantage& vantage, bool isChosen) {
        addChoice(menu, text, isChosen, [this, vantage] { viewport_.setVantage(vantage); });
    };
    const FloorShapes shapes(*floor());
    offer(tr("The whole floor"), now.cutTo(Vantage::Shot::Overview), now.shot == Vantage::Shot::Overview);
    offer(tr("Down an aisle"),
          solid_->downAisleOf(shapes.slotIn(cursor_.value_or(shapes.firstCell()), 0), now),
          now.shot == Vantage::Shot::Aisle);
    offer(tr("Follow the picker"), now.cutTo(Vantage::Shot::Picker), now.shot == Vantage::Shot::Picker);
    const auto offerEach = [&](int count, std::set<int> Vantage::*hidden,
                               const std::function<QString(int)>& nameOf) {
        menu.addSeparator();
        for (int number = 0; number < count && count > 1; ++number) {
            Vantage toggled = now;
            const bool isShown = (toggled.*hidden).erase(number) == 0;
            if (isShown) {
                (toggled.*hidden).insert(number);
            }
            QAction* action =
                menu.addAction(nameOf(number), this, [this, toggled] { viewport_.setVantage(toggled); });
            action->setCheckable(true);
            action->setChecked(isShown);
        }
    };
    offerEach(solid_->model().storeyCount(), &Vantage::hiddenStoreys, [this](int storey) {
        return withoutMnemonics(QString::fromStdString(floor()->site()->building->storeyName(storey)));
    });
    offerEach(floor()->levelCount(), &Vantage::hiddenLevels,
              [](int level) { return tr("Level %1").arg(level + 1); });
}

void FloorCanvas::dragSolid(QPointF pixels, bool pans) {
    constexpr double radiansPerPixel = 0.006;
    Vantage vantage = viewport_.vantage();
    if (const Camera& camera = solid_->camera(); pans) {
        const double foreshortening = std::max(std::sin(vantage.pitch), 0.3);
        vantage.target = vantage.target.value_or(camera.orbit().target.ground) +
                         (camera.right() * pixels.x() - camera.forward() * pixels.y() / foreshortening) /
                             camera.pixelsPerMetre();
    } else {
        vantage.yaw -= radiansPerPixel * pixels.x();
        vantage.pitch -= radiansPerPixel * pixels.y();
    }
    viewport_.setVantage(vantage);
}

/// Towards the slot under the pointer, if there is one.
void FloorCanvas::zoomSolid(QPointF pixel, double factor) {
    Vantage vantage = viewport_.vantage();
    vantage.zoom *= factor;
    if (const std::optional<SlotId> slot = solid_->slotAt(pixel);
        slot && factor > 1 && vantage.shot == Vantage::Shot::Overview) {
        const FloorModel& model = solid_->model();
        const QPointF onPlan = model.shapes().rectOf(*slot).center();
        vantage.target =
            onPlan + (solid_->camera().orbit().target.ground - model.positionOf(onPlan).ground) / factor;
    }
    viewport_.setVantage(vantage);
}

} // namespace reslot::ui
