#include "ui/views/staffing/crew_page.h"

#include "core/base/words.h"
#include "core/scenario/comparison_settings.h"
#include "core/scenario/floor_choices.h"
#include "core/scenario/proposal.h"
#include "ui/kit/theme/spacing.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/card.h"
#include "ui/kit/widgets/elided_label.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/kit/widgets/lead_sentence.h"
#include "ui/kit/widgets/two_way_switch.h"
#include "ui/parts/floor/floor_tools.h"
#include "ui/parts/settings/choice_menu.h"
#include "ui/parts/settings/pinned_settings.h"
#include "ui/session/document.h"
#include "ui/session/playback/transport_bar.h"
#include "ui/session/playback/video.h"
#include "ui/views/staffing/crew_floor.h"
#include "ui/views/staffing/crew_strip.h"
#include "ui/views/staffing/staffing_words.h"
#include "ui/views/staffing/telling_moment.h"

#include <QLabel>
#include <QLayout>

namespace reslot::ui {

CrewPage::CrewPage(Document& document, std::shared_ptr<Memory> memory, QWidget* parent)
    : DayPage(document, std::move(memory), ShiftDetail::Outings, parent), lead_(new LeadSentence("crewLead")),
      legend_(new Legend([this] {
          LegendKey key = floors_.policy->key();
          const Colours& colours = Colours::of(palette());
          if (shown() && shown()->setup().settings()[setting::packSeconds] > 0) {
              key.swatches.emplace_back(colours.amber, tr("to be packed"));
          }
          key.swatches.emplace_back(colours.move, tr("ready parcels"));
          return key;
      })) {
    heading_ = makeHeading();
    auto* pins = new PinnedSettings(document, PinnedSettings::Shape::Row);
    pins->setUse(use());
    pins_ = pins;
    QWidget* floors = rowOf({makeCard(ComparedRun::Baseline), makeCard(ComparedRun::Policy)});
    QWidget* transport = cardOf({makeTransportBar(clock_)}, 0);
    transport->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    legend_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    fill(*this, {heading_, floors, rowOf({legend_, pins}), transport}, 1);
    setFocusProxy(floors_.policy);
    addZoomActions(*this, viewport_);
    connect(&clock_, &Player::stepChanged, this, &CrewPage::showTime);
}

CrewPage::~CrewPage() {
    deleteChildWidgets(*this);
}

QWidget* CrewPage::makeHeading() {
    auto* who = new TwoWaySwitch(tr("One picker"), tr("Whole crew"));
    who->setObjectName("toOnePicker");
    who->setChecked(true);
    connect(who, &TwoWaySwitch::clicked, this, [this, who] {
        who->setChecked(true);
        Q_EMIT viewRequested("floor", {});
    });
    auto* solid = new TwoWaySwitch(tr("2D"), tr("3D"));
    solid->setObjectName("crewSolidSwitch");
    connect(solid, &TwoWaySwitch::clicked, &viewport_, &Viewport::setSolid);
    connect(&viewport_, &Viewport::solidChanged, solid,
            [this, solid] { solid->setChecked(viewport_.isSolid()); });
    return barOf({lead_, who, solid}, 0);
}

QWidget* CrewPage::makeCard(ComparedRun side) {
    const bool isRight = side == ComparedRun::Policy;
    const QString floorName = isRight ? "plannedShift" : "todaysShift";
    titles_[side] = new MenuButton([this, side](QMenu& menu) { fillMenu(menu, side); });
    titles_[side]->setObjectName(floorName + "Title");
    titles_[side]->setToolTip(tr("Choose what this floor plays"));
    keepInVideos(*titles_[side]);
    captions_[side] = ElidedLabel::faint();
    captions_[side]->setObjectName(floorName + "Caption");
    captions_[side]->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    captions_[side]->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    times_[side] = plainLabel();
    times_[side]->setFont(styled(font(), TextStyle::Figure));
    floors_[side] = new CrewFloor(side, clock_, viewport_);
    floors_[side]->setObjectName(floorName);
    strips_[side] = new CrewStrip(side, clock_);
    strips_[side]->setObjectName(isRight ? "plannedCrew" : "todaysCrew");
    QWidget* heading = barOf({titles_[side], captions_[side], times_[side]}, 1);
    heading->layout()->setContentsMargins(0, 0, spacing::usual, 0);
    auto* card = new Card;
    card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    fill(*card, {heading, floors_[side], strips_[side]}, 1);
    card->layout()->setContentsMargins(spacing::tight, spacing::tight, spacing::tight, spacing::tight);
    card->layout()->setSpacing(spacing::tight);
    return card;
}

void CrewPage::fillMenu(QMenu& menu, ComparedRun side) {
    const Settings& settings = document().scenario().settings;
    if (side == ComparedRun::Policy) {
        QMenu* plans = nullptr;
        for (const Choice& choice : setting::staffingPlan.choices) {
            if (choice.number != Choice::none && plans == nullptr) {
                plans = menu.addMenu(tr("A whole new plan"));
            }
            addChoice(
                plans != nullptr ? *plans : menu, translated(choice.label),
                settings.value(setting::staffingPlan) == SettingValue(choice.key), [this, key = choice.key] {
                    document().adopt(withSettings(withoutPlans(document().scenario()),
                                                  Settings().set(setting::staffingPlan, SettingValue(key))),
                                     tr("Choose what a floor plays"));
                });
        }
        menu.addSeparator();
    }
    addChoicesOf(setting::zonePicking, menu, zonePickingOf(side, settings), [this, side](ZonePicking way) {
        document().adopt(withZonePickingOn(side, way, document().scenario()),
                         tr("Choose what a floor plays"));
    });
}

void CrewPage::fold(bool isInLesson, bool isPresented) {
    heading_->setVisible(!isInLesson); // The lesson says what is shown.
    pins_->setVisible(!isPresented);
}

Seconds CrewPage::openingTime() const {
    constexpr Seconds shortlyBefore = 1200;
    const Parcels& parcels = shown()->parcels.baseline;
    for (const Seconds due : parcels.dueTimes()) {
        if (parcels.missedBy(due) > 0) {
            return due - shortlyBefore;
        }
    }
    // Not during the breaks.
    const Roster roster(shown()->setup().settings());
    const std::vector<Seconds>& arrivals = shown()->day().arrivals;
    const Seconds busy = roster.nextOnDuty(arrivals[arrivals.size() / 3]);
    const Seconds breaksBegin = roster.breakDueAt(0, busy);
    return busy > breaksBegin - shortlyBefore && busy < breaksBegin + 3 * roster.breakLength()
               ? breaksBegin - shortlyBefore
               : busy;
}

void CrewPage::showDay(bool isFirst) {
    const ShownShifts& day = *shown();
    viewport_.setFloorBounds(CrewPainter::boundsOf(*day.setup().floor));
    for (const ComparedRun side : bothRuns) {
        titles_[side]->setHeading(day.awaitsPlan && side == ComparedRun::Policy
                                      ? tr("Today's slots, until the moves are chosen")
                                      : toQt(day.staffing->nameOf(side)));
        floors_[side]->setShifts(shown());
        strips_[side]->setShifts(shown());
    }
    legend_->update();
    const StaffingWords::Lead lead = StaffingWords::onDay(day.figures(), day.kind, day.day().orders.size());
    lead_->say(lead.sentence, lead.figure, lead.isBad ? &Colours::trouble : &Colours::policy);
    clock_.setSpan(day.span().first, day.span().second, oneMinute, StaffingWords::timeOfDay);
    if (isFirst) {
        clock_.seek(openingTime());
        clock_.setPlaying(isVisible());
    }
    goToTellingMoment();
}

void CrewPage::illustrate(const LessonStep& /*step*/, LessonPhase phase) {
    lessonPhase_ = phase;
    goToTellingMoment();
}

void CrewPage::goToTellingMoment() {
    if (!shown() || lessonPhase_.value_or(LessonPhase::Predicting) == LessonPhase::Predicting) {
        return;
    }
    constexpr Seconds leadIn = 300;
    const bool isWatched = lessonPhase_ == LessonPhase::Watching;
    clock_.seek(tellingMomentOf(*shown()) - (isWatched ? leadIn : 0));
    clock_.setPlaying(isWatched);
}

void CrewPage::showTime() {
    for (const ComparedRun side : bothRuns) {
        const std::size_t open = shown()->shifts[side].backlogAt(clock_.time(), shown()->day());
        captions_[side]->setTexts({tr("%1 open").arg(toQt(counted(open, "order"))), {}});
        times_[side]->setText(StaffingWords::timeOfDay(clock_.time()));
    }
}

} // namespace reslot::ui
