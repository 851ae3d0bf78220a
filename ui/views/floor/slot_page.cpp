#include "ui/views/floor/slot_page.h"

#include "core/io/files/files.h"
#include "core/scenario/contender_names.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/elided_label.h"
#include "ui/views/floor/move_table.h"
#include "ui/views/floor/rack_front.h"

#include <QVBoxLayout>

namespace reslot::ui {

SlotPage::SlotPage(const Playback& playback, FloorOptions& options, QWidget* parent)
    : QScrollArea(parent), playback_(playback), options_(options), title_(new ElidedLabel),
      rack_(new RackFront(playback, options)), contents_(new QLabel) {
    title_->setObjectName("slotTitle");
    title_->setFont(scaled(font(), 1, true));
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
                                      toQt(contenderName(setup.scenario, selection.contender))));
    QString text;
    for (const Holding& holding : playback_.holdings(selection.contender)) {
        if (holding.slot == selection.slot) {
            text += describe(holding);
        }
    }
    contents_->setText(text.isEmpty() ? tr("This slot is empty.") : text);
}

/// For a SKU that stood in no slot when it was looked for.
QString SlotPage::whereaboutsOf(SkuId sku) const {
    const Setup& setup = playback_.setup();
    const SlotId home = playback_.replay().stock(Contender::Policy).homeOf(sku);
    const QString code = toQt(setup.catalog.code(sku));
    return (home == noSlot ? tr("%1 has no slot.").arg(code)
                           : tr("%1 is being moved to %2.").arg(code, toQt(setup.floor->codeOf(home))))
        .toHtmlEscaped();
}

QString SlotPage::describe(const Holding& holding) const {
    const Setup& setup = playback_.setup();
    const Replay& replay = playback_.replay();
    QString text = "<p><b>" + toQt(setup.catalog.code(holding.sku)).toHtmlEscaped() + "</b> " +
                   toQt(setup.catalog.description(holding.sku)).toHtmlEscaped() + "<br>";
    if (setup.startingStock.policy.isCounted()) {
        text += tr("%1 in stock here. ").arg(Format::count(holding.units));
    }
    text +=
        tr("In %1 of the last %2 orders.")
            .arg(Format::count(replay.recentPicks()[holding.sku]), Format::count(replay.recentOrderCount()));
    const Trace& trace = playback_.trace();
    const Contender contender = options_.selection().contender;
    for (std::size_t after = trace.movesBefore(playback_.wave() + 1, contender); after > 0; --after) {
        if (const Move& move = trace.moves(contender)[after - 1];
            move.sku == holding.sku && move.to == holding.slot) {
            text +=
                "<br><i>" +
                tr("Moved here from %1 in wave %2: %3")
                    .arg(toQt(setup.floor->codeOf(move.from)),
                         Format::count(trace.waveOfMove(after - 1, contender) + 1), reasonFor(move, setup))
                    .toHtmlEscaped() +
                "</i>";
            break;
        }
    }
    return text + "</p>";
}

} // namespace reslot::ui
