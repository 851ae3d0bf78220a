#include "ui/parts/import/floor_choice_dialog.h"

#include "core/io/files/files.h"
#include "core/model/floor_inference/code_pattern.h"
#include "core/model/floor_inference/inference_settings.h"
#include "core/model/floor_inference/inferred_floor.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/parts/floor/floor_drawing.h"
#include "ui/parts/floor/plan_paint.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace reslot::ui {
namespace {

class FloorPicture final : public QWidget {
public:
    explicit FloorPicture(const Layout& layout) : floor_(layout) { setMinimumSize(320, 280); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        const Colours& colours = Colours::of(palette());
        Plan everySlot; // Empty racks would be too faint to judge by.
        for (const OwnLocation& own : floor_.layout().ownLocations) {
            everySlot.append(floor_.slotAt(own.location));
        }
        drawFloor(painter, rect(), floor_,
                  PlanPaint(floor_, IdVector<SkuId, int>(everySlot.size(), 1)).of(everySlot, colours),
                  colours);
    }

private:
    Floor floor_;
};

QString describe(const Layout& layout, const std::string& pattern) {
    const std::string& example = layout.ownLocations.back().code;
    const CodeParts parts = CodePattern(pattern).partsOf(example);
    return FloorChoiceDialog::tr("Aisles: %1. Levels: %2.\n%3 is in aisle %4, bay %5.")
        .arg(Format::count(layout.aisles), Format::count(layout.levels), toQt(example), toQt(parts.aisle),
             toQt(parts.bay));
}

} // namespace

FloorChoiceDialog::FloorChoiceDialog(Document& document, const std::vector<std::string>& patterns,
                                     QWidget* parent)
    : QDialog(parent) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Which floor is yours?"));
    resize(900, 520);
    auto* row = new QHBoxLayout;
    for (const std::string& pattern : patterns) {
        const Layout layout =
            inferFloor(*document.setup()->scenario.locations, Settings().set(setting::codePattern, pattern))
                .layout;
        auto* choose = new QPushButton(tr("This is my floor"));
        choose->setObjectName("choose" + toQt(pattern));
        connect(choose, &QPushButton::clicked, this, [this, &document, pattern] {
            document.change(setting::codePattern, pattern);
            accept();
        });
        row->addWidget(cardOf({plainLabel(describe(layout, pattern)), new FloorPicture(layout), choose}, 1),
                       1);
    }
    auto* column = new QVBoxLayout(this);
    column->addWidget(plainLabel(
        tr("Your location codes can be read in two ways, and every distance depends on which is right.")));
    column->addLayout(row, 1);
}

} // namespace reslot::ui
