#include "ui/parts/import/file_trial.h"

#include "core/io/import/order_reader.h"
#include "core/io/open_files.h"
#include "core/scenario/code_warnings.h"
#include "core/scenario/file_joins.h"
#include "core/scenario/scenario_floor.h"
#include "ui/kit/theme/format.h"

namespace reslot::ui {

FileTrial FileTrial::of(const std::vector<SortedFile>& files, const Settings& reading, const Scenario& open,
                        const std::stop_token& stop) {
    QStringList orders;
    QStringList lists;
    for (const SortedFile& file : files) {
        if (file.kind != FileKind::Unused) {
            (holdsOrders(file.kind) ? orders : lists).append(file.path);
        }
    }
    if (orders.isEmpty() && lists.isEmpty()) {
        throw InputError(
            tr("Nothing is read from these files. Choose above what one of them holds.").toStdString());
    }
    FileTrial trial;
    const Scenario scenario = orders.isEmpty() ? open : trial.tryOrders(orders, reading, stop);
    if (!lists.isEmpty()) {
        trial.tryLists(lists, reading, scenario, stop);
    }
    trial.details.removeDuplicates();
    return trial;
}

Scenario FileTrial::tryOrders(const QStringList& paths, const Settings& reading,
                              const std::stop_token& stop) {
    const OrderImport import = readOrders(paths, reading, stop);
    const Orders& orders = import.source.orders;
    outcome += tr("%1 of %2 rows give %3 orders of %4 SKUs.")
                   .arg(Format::count(import.rowsKept), Format::count(import.rows),
                        Format::count(orders.size()), Format::count(orders.catalog().size()));
    if (const QString first = Format::day(orders.time(0).value_or(0)); !first.isEmpty()) {
        outcome +=
            tr("They run from %1 to %2.").arg(first, Format::day(orders.time(orders.size() - 1).value_or(0)));
    }

    if (!import.system.empty()) {
        details += tr("The columns are those of an export from %1.").arg(toQt(import.system));
    }
    note(import.source.notes);
    decisions = import.decisions;
    if (const auto& picked = import.source.pickedFrom) {
        note(picked->notes);
        if (!picked->locations->passedOver.empty()) {
            decisions.insert(&setting::skipNonRacks);
        }
    }
    note(warningsAbout(orders.catalog()));
    for (const LeftOut& leftOut : import.leftOut) {
        if (leftOut.decision == &setting::skipBadRows) {
            note(std::span(leftOut.examples).subspan(1));
        }
    }
    Scenario scenario;
    scenario.orders = std::make_shared<const OrderSource>(import.source);
    return scenario;
}

void FileTrial::tryLists(const QStringList& paths, const Settings& reading, Scenario scenario,
                         const std::stop_token& stop) {
    decisions.insert({&setting::skipNonRacks, &setting::skipReserve});
    try {
        scenario = openFiles(scenario, paths, reading, stop).scenario;
    } catch (const UnbelievableFloor& doubted) {
        // Opening them leads to the choice of a floor.
        outcome += toQt(doubted.what());
        scenario = *doubted.scenario;
    }
    for (const FileJoin& join : joinsOf(scenario)) {
        outcome +=
            join.isPoor() ? tr("%1 These files hardly match.").arg(toQt(join.sentence)) : toQt(join.sentence);
    }
    if (outcome.isEmpty()) {
        outcome += tr("These files can be read.");
    }
    if (scenario.slotSource) {
        note(scenario.slotSource->notes);
    }
    if (scenario.items) {
        note(scenario.items->notes);
    }
    std::ranges::for_each(scenario.forecasts, [this](const auto& forecast) { note(forecast->notes); });
    if (scenario.locations) {
        note(scenario.locations->notes);
    }
}

void FileTrial::note(std::span<const std::string> sentences) {
    std::ranges::transform(sentences, std::back_inserter(details), toQt);
}

} // namespace reslot::ui
