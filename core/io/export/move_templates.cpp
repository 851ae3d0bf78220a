#include "core/io/export/move_templates.h"

#include "core/base/text.h"
#include "core/io/documents/scenario_file.h"
#include "core/io/table/table_file.h"
#include "core/io/text/csv_cell.h"
#include "core/scenario/crew/crew_handling.h"
#include "core/scenario/crew/crew_steps.h"
#include "core/scenario/guesses.h"
#include "core/simulation/plans/issuing.h"
#include "core/simulation/plans/sheet_settings.h"

#include <QDate>

#include <algorithm>
#include <map>
#include <set>

namespace reslot {
namespace {

constexpr auto templateNames = std::to_array<std::string_view>(
    {"step", "sku", "description", "from", "to", "quantity", "site", "date", "from_zone", "to_zone"});

void checkNamesIn(const MoveTemplate& form, std::size_t rowInFile) {
    std::set<std::string> used;
    for (const std::string& cell : form.row) {
        fillBraces(cell, [&](std::string_view name) {
            if (std::ranges::count(templateNames, name) == 0) {
                throw rowError(
                    form.name, rowInFile,
                    say("%1 is none of %2.", inQuotes(name), someOf(templateNames, templateNames.size())));
            }
            return *used.emplace(name).first;
        });
    }
    if (!used.contains("sku") || !used.contains("to")) {
        throw rowError(form.name, rowInFile,
                       say("the row under the header needs at least %1 and %2.", "{sku}", "{to}"));
    }
}

bool usesName(const MoveTemplate& form, std::string_view name) {
    return std::ranges::any_of(form.row, [&](const std::string& cell) {
        return cell.find(message("{", name, "}")) != std::string::npos;
    });
}

std::string adviceFor(const QString& key) {
    if (key == "odoo-putaway") {
        return say("Archive each product's old put-away rule. It stays beside the new one, and can win.");
    }
    if (key == "business-central") {
        return say("Paste the rows, without the header, into the Whse. Reclassification Journal. It must "
                   "show exactly these columns. The quantities are in the base unit.");
    }
    return {};
}

/// By the code in lower case.
std::map<std::string, std::string> zonesOfLocations(const Scenario& scenario) {
    std::map<std::string, std::string> zones;
    for (const LocationList* list :
         {scenario.locations.get(), scenario.slotSource ? scenario.slotSource->locations.get() : nullptr}) {
        if (list == nullptr) {
            continue;
        }
        for (const std::vector<LocationList::Row>* rows : {&list->rows, &list->reserveElsewhere}) {
            for (const LocationList::Row& row : *rows) {
                if (!row.zone.empty() || !row.pickZone.empty()) {
                    zones.emplace(lowerCase(row.code), row.zone.empty() ? row.pickZone : row.zone);
                }
            }
        }
    }
    return zones;
}

class BookingTable {
public:
    BookingTable(const MoveTemplate& form, const MovePlan& plan)
        : form_(form), setup_(*plan.setup), site_(plan.setup->settings()[setting::siteCode]),
          zones_(zonesOfLocations(setup_.scenario)), table_{.header = form.header,
                                                            .separator = form.separator} {}

    void add(const IssuedMove& move) {
        if (!usesName(form_, "from") && !usesName(form_, "quantity")) {
            if (!move.to.empty()) {
                addRow(move, {move.from, move.to});
            }
            return;
        }
        for (const Booking& booking : move.bookings) {
            // Systems refuse a row with a quantity of 0.
            if (booking.units == 0) {
                withoutStock_.insert(move.sku);
            } else {
                addRow(move, booking);
            }
        }
    }

    void saveTo(const QString& path) {
        if (hasMadeUpOrders(setup_.scenario)) {
            table_.markEveryRow("note", noteOnGeneratedOrders());
        }
        saveTable(table_, path);
    }

    std::vector<std::string> notes(bool isWorkbook) const {
        const auto some = [](const std::set<std::string>& codes) {
            return someOf(std::vector<std::string_view>(codes.begin(), codes.end()), 8);
        };
        std::vector<std::string> all;
        if (usesName(form_, "quantity") && withoutQuantity_ > 0) {
            all.push_back(
                areUnitsKnown(setup_)
                    ? say("Rows whose quantity is not known have it left empty: %1.", withoutQuantity_)
                    : say("The quantities are left empty, since today's stock is not known. A list of slots "
                          "with quantities fills them in."));
        }
        if (usesName(form_, "site") && site_.empty()) {
            all.push_back(say("The column for your site, company or operation type is left empty. To fill "
                              "it, set %1 among the crew's settings.",
                              setting::siteCode.fullName()));
        }
        if (usesName(form_, "from") && withOneEnd_ > 0) {
            all.push_back(say("Moves from or to no slot have that location left empty: %1.", withOneEnd_));
        }
        if (!withoutStock_.empty()) {
            all.push_back(say("These SKUs move with no stock, so they have no row: %1. Change their default "
                              "locations by hand.",
                              some(withoutStock_)));
        }
        if (!isWorkbook && !guarded_.empty()) {
            all.push_back(say(
                "These codes have an apostrophe in front, so that no spreadsheet runs them as formulas: %1. "
                "Your system will not know them so. Save the file as .xlsx, where they are unchanged.",
                some(guarded_)));
        }
        if (!form_.advice.empty()) {
            all.push_back(form_.advice);
        }
        return all;
    }

private:
    std::string zoneOf(const std::string& code) const {
        const auto found = zones_.find(lowerCase(code));
        return found != zones_.end() ? found->second : std::string();
    }

    void check(const std::string& code) {
        if (form_.longestCode > 0 && static_cast<std::size_t>(toQt(code).size()) > form_.longestCode) {
            throw InputError(say("%1 takes codes of up to %2 characters, and %3 has more.", form_.name,
                                 form_.longestCode, inQuotes(code)));
        }
        if (withoutFormulaGuard("'" + code) == code) {
            guarded_.insert(code);
        }
    }

    void addRow(const IssuedMove& move, const Booking& booking) {
        for (const std::string& code : {move.sku, booking.from, booking.to}) {
            check(code);
        }
        const std::map<std::string_view, std::string> values{
            {"step", std::to_string(table_.rows.size() + 1)},
            {"sku", move.sku},
            {"description", setup_.catalog.description(setup_.catalog.find(move.skuKey).value())},
            {"from", booking.from},
            {"to", booking.to},
            {"quantity", booking.units ? shortest(*booking.units) : ""},
            {"site", site_},
            {"date", QDate::currentDate().toString(Qt::ISODate).toStdString()},
            {"from_zone", zoneOf(booking.from)},
            {"to_zone", zoneOf(booking.to)}};
        std::vector<ExportTable::Cell>& row = table_.rows.emplace_back();
        for (const std::string& cell : form_.row) {
            row.push_back(cell == "{quantity}" && booking.units
                              ? ExportTable::Cell(*booking.units)
                              : fillBraces(cell, [&](std::string_view name) { return values.at(name); }));
        }
        withOneEnd_ += booking.from.empty() || booking.to.empty() ? 1 : 0;
        withoutQuantity_ += booking.units ? 0 : 1;
    }

    const MoveTemplate& form_;
    const Setup& setup_;
    std::string site_;
    std::map<std::string, std::string> zones_;
    ExportTable table_;
    std::size_t withOneEnd_ = 0;
    std::size_t withoutQuantity_ = 0;
    std::set<std::string> withoutStock_;
    std::set<std::string> guarded_;
};

} // namespace

MoveTemplate readMoveTemplate(const QString& keyOrPath) {
    const auto* const builtIn = std::ranges::find(
        builtInTemplates, keyOrPath, [](const BuiltInTemplate& one) { return QString(one.key); });
    const bool isBuiltIn = builtIn != builtInTemplates.end();
    TableFile file(InputFile(isBuiltIn ? ":/templates/" + keyOrPath + ".csv" : keyOrPath, 1), {});
    MoveTemplate form{.name = isBuiltIn ? builtIn->label : file.file().name(),
                      .header = {},
                      .row = {},
                      .longestCode = isBuiltIn ? builtIn->longestCode : 0,
                      .advice = adviceFor(keyOrPath)};
    std::size_t rowInFile = 0;
    const auto hasBraces = [](const SampleRow& row) {
        return std::ranges::any_of(
            row.cells, [](const std::string& cell) { return cell.find('{') != std::string::npos; });
    };
    // The right separator gives the most columns.
    for (const int way : file.ways()) {
        Sample sample = file.sample(way);
        std::erase_if(
            sample, [](const SampleRow& row) { return std::ranges::all_of(row.cells, &std::string::empty); });
        const auto row = std::ranges::find_if(sample, hasBraces);
        if (row != sample.end() && row != sample.begin() && row[-1].cells.size() > form.header.size()) {
            form.header = row[-1].cells;
            form.row = row->cells;
            form.separator = file.isWorkbook() ? ',' : static_cast<char>(way);
            rowInFile = row->number;
        }
    }
    if (form.header.empty()) {
        throw InputError(
            say("%1 is no template. That has a header, and under it a row with names in braces, such as %2.",
                form.name, "{sku}"));
    }
    form.header.resize(std::max(form.header.size(), form.row.size()));
    form.row.resize(form.header.size());
    checkNamesIn(form, rowInFile);
    return form;
}

std::vector<std::string> saveMovesBy(const MoveTemplate& form, const MovePlan& plan, const StopValue& upTo,
                                     const QString& path) {
    refuseToOverwriteInput(path, plan.setup->scenario);
    BookingTable table(form, plan);
    std::ranges::for_each(movesOf(plan, upTo), [&table](const IssuedMove& move) { table.add(move); });
    table.saveTo(path);
    return table.notes(path.endsWith(".xlsx", Qt::CaseInsensitive));
}

} // namespace reslot
