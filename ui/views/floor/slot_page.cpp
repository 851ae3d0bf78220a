#include "ui/views/floor/slot_page.h"

#include "core/io/files/files.h"
#include "core/scenario/run_names.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/elided_label.h"
#include "ui/views/floor/move_table.h"
#include "ui/views/floor/rack_front.h"

#include <QVBoxLayout>

namespace reslot::ui {
namespace {

/// Empty if it has none.
QString sizeOf(SlotId slot, const Rules& rules) {
    if (!rules.haveSizes() || !rules.fit().kindOf(slot).size.isKnown()) {
        return {};
    }
    const SlotKind& kind = rules.fit().kindOf(slot);
    const auto centimetres = [](Metres length) { return Format::number(length / oneCentimetre); };
    return (kind.type.empty() ? QString() : toQt(kind.type) + ", ") + SlotPage::tr("%1 × %2 × %3\u00A0cm. ")
                                                                          .arg(centimetres(kind.size.width),
                                                                               centimetres(kind.size.depth),
                                                                               centimetres(kind.size.height));
}

} // namespace

SlotPage::SlotPage(const Playback& playback, FloorOptions& options, QWidget* parent)
    : QScrollArea(parent), playback_(playback), options_(options), title_(new ElidedLabel),
      rack_(new RackFront(playback, options)), contents_(new QLabel) {
    title_->setObjectName("slotTitle");
    title_->setFont(styled(font(), TextStyle::Heading));
    contents_->setObjectName("slotContents");
    contents_->setTextFormat(Qt::RichText);
    contents_->setWordWrap(true);
    contents_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(8, 8, 8, 8);
    column->addWidget(title_);
    column->addWidget(rack_);
    column->addWidget(contents_);
    column->addStretch();
    setWidget(content);
    setAccessibleName(tr("The selected slot"));
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setBackgroundRole(QPalette::Base);
    connect(&playback, &Playback::stockChanged, this, &SlotPage::showSelection);
    connect(&options, &FloorOptions::selectionChanged, this, &SlotPage::showSelection);
}

void SlotPage::showEvent(QShowEvent* /*event*/) {
    showSelection();
}

void SlotPage::showSelection() {
    if (!isVisible()) {
        return;
    }
    const Selection& selection = options_.selection();
    title_->setVisible(selection.slot != noSlot);
    rack_->setVisible(selection.slot != noSlot);
    if (selection.slot == noSlot) {
        contents_->setText(selection.sku == noSku
                               ? tr("Click a rack on either floor to see what stands there.")
                               : whereaboutsOf(selection.sku));
        return;
    }
    const Setup& setup = playback_.setup();
    title_->setText(tr("%1 · %2").arg(toQt(setup.floor->codeOf(selection.slot)),
                                      toQt(runName(setup.scenario, selection.comparedRun))));
    QString text;
    for (const Holding& holding : playback_.holdings(selection.comparedRun)) {
        if (holding.slot == selection.slot) {
            text += describe(holding);
        }
    }
    contents_->setText(sizeOf(selection.slot, setup.rules).toHtmlEscaped() +
                       (text.isEmpty() ? tr("This slot is empty.") : text));
}

/// For a SKU that stood in no slot when it was looked for.
QString SlotPage::whereaboutsOf(SkuId sku) const {
    const Setup& setup = playback_.setup();
    const SlotId home = playback_.replay(ComparedRun::Policy).stock(ComparedRun::Policy).homeOf(sku);
    const QString code = toQt(setup.catalog.code(sku));
    return (home == noSlot ? tr("%1 has no slot.").arg(code)
                           : tr("%1 is being moved to %2.").arg(code, toQt(setup.floor->codeOf(home))))
        .toHtmlEscaped();
}

QString SlotPage::describe(const Holding& holding) const {
    const Setup& setup = playback_.setup();
    const Replay& replay = playback_.replay(options_.selection().comparedRun);
    QString text = "<p><b>" + toQt(setup.catalog.code(holding.sku)).toHtmlEscaped() + "</b> " +
                   toQt(setup.catalog.description(holding.sku)).toHtmlEscaped() + "<br>";
    if (setup.startingStock.policy.isCounted()) {
        text += tr("%1 in stock here. ").arg(Format::count(holding.units));
    }
    text +=
        tr("In %1 of the last %2 orders.")
            .arg(Format::count(replay.recentPicks()[holding.sku]), Format::count(replay.recentOrderCount()));
    const Trace& trace = playback_.trace();
    const ComparedRun comparedRun = options_.selection().comparedRun;
    if (const Supply supply = playback_.supplyOf(holding.sku, comparedRun); supply.holds > 0) {
        text += "<br>" +
                tr("%1 left of %2.")
                    .arg(Format::count(replay.faces(comparedRun)->unitsLeft(holding.sku)),
                         Format::count(supply.holds)) +
                ' ';
        if (std::isfinite(supply.orders)) {
            text += supply.days ? tr("Full, it lasts %1 days.")
                                      .arg(Format::number(*supply.days, *supply.days < 10 ? 1 : 0))
                                : tr("Full, it lasts %1 orders.").arg(Format::number(supply.orders));
        }
        text += ' ' + tr("Suggested minimum %1, maximum %2.")
                          .arg(Format::count(supply.minimum), Format::count(supply.maximum));
    }
    for (std::size_t after = trace.movesBefore(playback_.wave(comparedRun) + 1, comparedRun); after > 0;
         --after) {
        if (const Move& move = trace.moves(comparedRun)[after - 1];
            move.sku == holding.sku && move.to == holding.slot) {
            text +=
                "<br><i>" +
                tr("Moved here from %1 in wave %2: %3")
                    .arg(toQt(setup.floor->codeOf(move.from)),
                         Format::count(trace.waveOfMove(after - 1, comparedRun) + 1), reasonFor(move, setup))
                    .toHtmlEscaped() +
                "</i>";
            break;
        }
    }
    return text + "</p>";
}

} // namespace reslot::ui
