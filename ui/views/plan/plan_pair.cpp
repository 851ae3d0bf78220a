#include "ui/views/plan/plan_pair.h"

#include "core/model/demand/itemset_generator.h"
#include "core/model/demand/order_generator.h"
#include "ui/kit/charts/legend.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/views/plan/plan_floor.h"

namespace reslot::ui {

PlanPair::PlanPair(PlanBoard& board, Viewport& viewport, QWidget* parent)
    : QWidget(parent), board_(board), legend_(new Legend([this] {
          LegendKey key = floors_.policy->key();
          if (!floors_.policy->lit().empty()) {
              key.swatches.emplace_back(Colours::of(palette()).selection,
                                        tr("ringed: SKUs that sell together"));
          }
          return key;
      })) {
    QList<QWidget*> cards;
    for (const ComparedRun side : bothRuns) {
        floors_[side] = new PlanFloor(board, viewport);
        floors_[side]->setObjectName(side == ComparedRun::Policy ? "planFloor" : "floorBefore");
        floors_[side]->holdOn(0);
        titles_[side] = plainLabel();
        captions_[side] = plainLabel();
        captions_[side]->setObjectName(floors_[side]->objectName() + "Caption");
        cards.append(titledCard(titles_[side], captions_[side], {floors_[side]}));
        cards.back()->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    }
    fill(*this, {rowOf(cards), legend_}, 0);
    for (const auto signal : {&PlanBoard::reset, &PlanBoard::groupsFound, &PlanBoard::busyChanged}) {
        connect(&board, signal, this, &PlanPair::refresh);
    }
}

void PlanPair::illustrate(const LessonStep& step, bool isRevealed) {
    const Settings& settings = step.scenario.settings;
    const Slotting method = settings[setting::method];
    rows_ = {step.figure().key == "saved_on_frequency_pct" ? board_.rowOf(Slotting::Frequency) : 0,
             board_.rowOf(method)};
    isRevealed_ = isRevealed;
    ringsAGroup_ = !step.scenario.orders && settings[setting::orderModel] == OrderModel::Itemsets &&
                   settings[setting::itemsetChance] > 0;
    const bool hasClasses = method == Slotting::AbcWithinAisles || method == Slotting::AbcAcrossAisles ||
                            method == Slotting::AbcDiagonal;
    for (const ComparedRun side : bothRuns) {
        floors_[side]->holdOn(rows_[side]);
        floors_[side]->setColourBy(hasClasses ? PlanFloor::ColourBy::Classes : PlanFloor::ColourBy::Picks);
        if (!board_.entries()[rows_[side]].isWanted) {
            board_.setWanted(rows_[side], true);
        }
    }
    refresh();
}

QString PlanPair::captionFor(int row) const {
    const PlanEntry& entry = board_.entries()[row];
    if (!entry.result) {
        return tr("being made");
    }
    if (!isRevealed_) {
        return {};
    }
    const Work& work = entry.result->work.later;
    const QString walking = tr("%1 of walking").arg(Format::distance(work.distance));
    return board_.countsHours() ? tr("%1 · %2 refills · %3")
                                      .arg(walking, Format::count(work.refills),
                                           Format::hours(board_.comparison()->model().labour.hoursFor(work)))
                                : walking;
}

void PlanPair::refresh() {
    constexpr std::size_t closestKnit = 20;
    const std::span<const SkuGroup> groups =
        std::span(board_.groups().groups)
            .first(std::min(board_.groups().groups.size(), ringsAGroup_ ? closestKnit : 0));
    const auto largest =
        std::ranges::max_element(groups, {}, [](const SkuGroup& group) { return group.itemset.skus.size(); });
    for (const ComparedRun side : bothRuns) {
        titles_[side]->setText(board_.nameOf(rows_[side]));
        captions_[side]->setText(captionFor(rows_[side]));
        floors_[side]->lightUp(largest != groups.end() ? largest->itemset.skus : std::vector<SkuId>());
    }
    legend_->update();
}

} // namespace reslot::ui
