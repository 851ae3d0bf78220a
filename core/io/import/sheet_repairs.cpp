#include "core/io/import/sheet_repairs.h"

#include "core/base/errors.h"
#include "core/base/words.h"
#include "core/io/files/files.h"
#include "core/io/text/numbers.h"

#include <QRegularExpression>

#include <cmath>
#include <map>

namespace reslot {

namespace {

bool looksLikeADate(std::string_view cell) {
    static const QRegularExpression date(QStringLiteral(
        R"(^(\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}( [\d:]+)?|\d{1,2}[-. ]+\p{L}{3}|\p{L}{3}[-. ]+\d{2})$)"));
    return toQt(cell).contains(date);
}

std::optional<double> numberOf(std::string_view cell) {
    return parseNumber(cell, cell.find('.') == std::string_view::npos);
}

/// A spreadsheet drops leading zeros, and shows a long number to six digits, as 4.00638E+12.
bool mayHaveBecome(std::string_view code, std::string_view cell) {
    const std::optional<double> own = numberOf(code);
    const std::optional<double> shown = numberOf(cell);
    const double tolerance = cell.find_first_of("eE") != std::string_view::npos ? 1e-2 : 0;
    return own && shown && std::abs(*own - *shown) <= tolerance * std::abs(*own);
}

class SheetFitter {
public:
    SheetFitter(const SlotList& before, const Floor& floor, const std::string& fileName)
        : catalog_(before.catalog), floor_(floor), fileName_(fileName) {
        for (const SlotList::Row& row : before.rows) {
            skusAt_.emplace(floor.find(row.location).value_or(noSlot), row.sku);
        }
    }

    void fit(IssuedMove& move) {
        const IssuedMove written = move;
        move.from = locationFor(written.from, move);
        move.to = locationFor(written.to, move);
        for (Booking& booking : move.bookings) {
            for (std::string* code : {&booking.from, &booking.to}) {
                if (*code == written.from) {
                    *code = move.from;
                } else if (*code == written.to) {
                    *code = move.to;
                }
            }
        }
        if (const std::optional<SkuId> sku = skuFor(move)) {
            move.sku = catalog_.code(*sku);
            move.skuKey = catalog_.key(*sku);
        } else if (!move.from.empty()) {
            throw InputError(say("%1 moves %2 from %3, where --slots does not have it. Give the slots as "
                                 "they were before the sheet.",
                                 fileName_, inQuotes(move.sku), inQuotes(move.from)));
        }
    }

private:
    std::string locationFor(const std::string& cell, const IssuedMove& move) {
        if (cell.empty() || floor_.find(cell)) {
            return cell;
        }
        if (const std::optional<double> number = numberOf(cell)) {
            for (const SlotId slot : byNumber_.empty() ? floor_.allSlots() : IdRange<SlotId>(0)) {
                if (const std::optional<double> own =
                        floor_.has(slot) ? numberOf(floor_.codeOf(slot)) : std::nullopt) {
                    byNumber_.emplace(*own, slot);
                }
            }
            if (byNumber_.count(*number) == 1) {
                return floor_.codeOf(byNumber_.find(*number)->second);
            }
        }
        const std::string fault =
            say("%1 moves %2 %3, which is not on the floor.", fileName_, inQuotes(move.sku),
                cell == move.from ? say("from %1", inQuotes(cell)) : say("to %1", inQuotes(cell)));
        throw InputError(
            looksLikeADate(cell) || numberOf(cell)
                ? fault + ' ' +
                      say("A spreadsheet has probably turned the code into a date or a number. Use the sheet "
                          "as Reslot saved it, or save it as .xlsx, whose cells are text.")
                : fault);
    }

    /// Among those in the move's source, or in no pick slot if it has none.
    std::optional<SkuId> skuFor(const IssuedMove& move) const {
        const auto [first, end] = skusAt_.equal_range(floor_.find(move.from).value_or(noSlot));
        const std::optional<SkuId> named = catalog_.find(move.skuKey);
        const bool isAlone = !move.from.empty() && std::distance(first, end) == 1;
        std::vector<SkuId> meant;
        for (auto entry = first; entry != end; ++entry) {
            if (entry->second == named) {
                return named;
            }
            if (mayHaveBecome(catalog_.code(entry->second), move.sku) ||
                (isAlone && !named && looksLikeADate(move.sku))) {
                meant.push_back(entry->second);
            }
        }
        return meant.size() == 1 && !(named && move.from.empty()) ? std::optional(meant.front())
                                                                  : std::nullopt;
    }

    const Catalog& catalog_;
    const Floor& floor_;
    const std::string& fileName_;
    std::multimap<SlotId, SkuId> skusAt_;
    /// Empty until it is needed.
    std::multimap<double, SlotId> byNumber_;
};

} // namespace

std::vector<IssuedMove> fittedTo(std::vector<IssuedMove> moves, const SlotList& before, const Floor& floor,
                                 const std::string& fileName) {
    SheetFitter fitter(before, floor, fileName);
    std::ranges::for_each(moves, [&fitter](IssuedMove& move) { fitter.fit(move); });
    return moves;
}

} // namespace reslot
