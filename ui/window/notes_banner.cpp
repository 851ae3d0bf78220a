#include "ui/window/notes_banner.h"

#include "core/io/files/files.h"
#include "core/scenario/guesses.h"
#include "core/scenario/scenario_floor.h"
#include "ui/kit/theme/format.h"
#include "ui/parts/import/floor_choice_dialog.h"
#include "ui/window/file_commands.h"

namespace reslot::ui {

NotesBanner::NotesBanner(Document& document, FileCommands& files, QWidget* parent)
    : Banner(Kind::Note, parent), document_(document), files_(files) {
    setObjectName("importNotes");
    connect(&document, &Document::merged, this, [this](int scenarios) {
        say(tr("Another program had saved to this project. Its scenarios were kept beside yours: %1.")
                .arg(Format::count(scenarios)));
    });
}

void NotesBanner::followDocument() {
    const Scenario& scenario = document_.setup()->scenario;
    std::vector<std::string> sentences = document_.setup()->notes;
    const std::optional<int> cart = cartOfTheExport(scenario);
    if (cart) {
        sentences.insert(
            sentences.begin(),
            tr("The export's own tours take %1 orders, but the figures are for one order a tour.")
                .arg(*cart)
                .toStdString());
    }
    QStringList notes;
    std::ranges::transform(sentences, std::back_inserter(notes), toQt);
    if (notes.join(u' ') == text()) {
        return;
    }

    sayAll(sentences);
    if (cart) {
        offer(tr("Pick %1 orders a tour").arg(*cart),
              [this, orders = *cart] { document_.change(cartsFor(orders), tr("Take the export's carts")); });
    }
    if (const qsizetype count = files_.skusToLeaveOut().size(); count > 0) {
        offer(count == 1 ? tr("Leave that SKU out") : tr("Leave those %1 out").arg(Format::count(count)),
              [this] { files_.leaveOutSkus(); });
    }
    if (!codePatternsToChooseFrom(scenario).empty()) {
        offer(tr("Compare the floors…"),
              [this] { (new FloorChoiceDialog(document_, document_.scenario(), {}, window()))->open(); });
    }
    if (scenario.orders) {
        offer(tr("Review the import"), [this] { Q_EMIT files_.reviewRequested(); });
    }
}

} // namespace reslot::ui
