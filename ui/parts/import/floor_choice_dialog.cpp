#include "ui/parts/import/floor_choice_dialog.h"

#include "core/io/files/files.h"
#include "core/model/floor_inference/inference_settings.h"
#include "core/model/floor_inference/inferred_floor.h"
#include "core/scenario/proposal.h"
#include "core/scenario/scenario_floor.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/parts/floor/floor_drawing.h"
#include "ui/parts/floor/plan_paint.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>
#include <QPushButton>

namespace reslot::ui {

namespace {

class FloorPicture final : public QWidget {
public:
    FloorPicture() { setMinimumSize(220, 240); }

    void showFloor(std::shared_ptr<const Floor> floor) {
        floor_ = std::move(floor);
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        if (!floor_) {
            return;
        }
        QPainter painter(this);
        const Colours& colours = Colours::of(palette());
        Plan everySlot; // Empty racks would be too faint to judge by.
        for (const SlotId slot : floor_->allSlots()) {
            if (floor_->has(slot)) {
                everySlot.append(slot);
            }
        }
        drawFloor(painter, rect(), *floor_,
                  PlanPaint(*floor_, IdVector<SkuId, int>(everySlot.size(), 1)).of(everySlot, colours),
                  colours);
    }

private:
    std::shared_ptr<const Floor> floor_;
};

QString describe(const Floor& floor, const std::string& example) {
    QString sizes = FloorChoiceDialog::tr("Aisles: %1. Levels: %2.")
                        .arg(Format::count(floor.namedAisleCount()), Format::count(floor.levelCount()));
    const std::optional<SlotId> slot = floor.find(example);
    if (!slot || !floor.isGrid()) {
        return sizes;
    }
    const Location place = floor.locationOf(*slot);
    return sizes + u'\n' +
           FloorChoiceDialog::tr("Counting from 1, %1 is in aisle %2, bay %3, level %4.")
               .arg(toQt(example), Format::count(place.aisle + 1), Format::count(place.bay + 1),
                    Format::count(place.level + 1));
}

} // namespace

FloorChoiceDialog::FloorChoiceDialog(Document& document, Scenario scenario, const QString& doubt,
                                     QWidget* parent)
    : QDialog(parent), document_(document), scenario_(std::move(scenario)) {
    constexpr std::size_t shownAtMost = 3;
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Which floor is yours?"));
    resize(1100, 540);
    std::vector<std::string> patterns = codePatternsToChooseFrom(scenario_);
    if (patterns.empty()) {
        patterns.emplace_back(scenario_.settings[setting::codePattern]);
    }
    patterns.resize(std::min(patterns.size(), shownAtMost));
    QList<QWidget*> cards;
    std::ranges::for_each(patterns, [&](const std::string& pattern) { cards += makeCard(pattern, false); });
    cards += makeCard({}, true);

    QLabel* lead = paragraphLabel("floorDoubt");
    lead->setText(doubt.isEmpty() ? tr("Your location codes can be read in several ways, and every distance "
                                       "depends on which is right.")
                                  : doubt);
    auto* column = new QVBoxLayout(this);
    column->addWidget(lead);
    column->addWidget(rowOf(cards), 1);
}

QWidget* FloorChoiceDialog::makeCard(const std::string& pattern, bool isOwn) {
    auto* box = new QLineEdit(toQt(pattern));
    box->setObjectName(isOwn ? "ownPattern" : "pattern");
    box->setAccessibleName(translated(setting::codePattern.label));
    box->setPlaceholderText(isOwn ? tr("Type a pattern of your own") : tr("As Reslot reads them"));
    box->setReadOnly(!isOwn);
    QLabel* words = paragraphLabel("floorWords");
    words->setAlignment(Qt::AlignTop);
    auto* picture = new FloorPicture;
    auto* choose = new QPushButton(tr("This is my floor"));
    choose->setObjectName(isOwn ? "chooseOwn" : "choose" + toQt(pattern));
    choose->setAutoDefault(false);

    const auto asTyped = [this, box] {
        return withSettings(scenario_,
                            Settings().set(setting::codePattern, box->text().trimmed().toStdString()));
    };
    const auto tryPattern = [this, asTyped, words, picture, choose] {
        std::shared_ptr<const Floor> floor;
        try {
            std::vector<std::string> notes;
            floor = floorOf(asTyped(), notes);
            words->setText(describe(*floor, scenario_.locations->rows.back().code));
        } catch (const InputError& error) {
            words->setText(toQt(error.what()));
        }
        choose->setEnabled(floor != nullptr);
        picture->showFloor(floor);
    };
    if (isOwn) {
        words->setText(translated(setting::codePattern.help));
        choose->setEnabled(false);
    } else {
        tryPattern();
    }
    connect(box, &QLineEdit::textEdited, this, tryPattern);
    connect(choose, &QPushButton::clicked, this, [this, asTyped] {
        document_.adopt(asTyped(), tr("Choose the floor"));
        accept();
    });
    return cardOf({box, words, picture, choose}, 2);
}

} // namespace reslot::ui
