#pragma once

#include "core/base/words.h"
#include "core/io/import/order_times.h"
#include "core/io/import/picked_from.h"
#include "core/io/table/cell_values.h"
#include "core/scenario/scenario.h"

#include <QStringList>

namespace reslot {

/// Rows that were left out for one reason.
struct LeftOut {
    std::string reason;
    std::size_t rows = 0;
    /// The first few, as "orders.csv, row 12".
    std::vector<std::string> examples;

    void add(const Table& table);
};

struct OrderImport {
    OrderSource source;
    /// Data rows: titles, headers, empty rows and totals are not among them.
    std::size_t rows = 0;
    std::size_t rowsKept = 0;
    std::vector<LeftOut> leftOut;
    /// Each field that the first file has, and its header there.
    std::vector<std::pair<Field, std::string>> columns;
};

/// Gathers orders from one table after another. An order may be spread over rows and files in any way.
class OrderReader {
public:
    static constexpr std::size_t maxRows = 100'000'000;

    explicit OrderReader(const Settings& reading, std::stop_token stop = {});

    /// Throws InputError, naming the file and the row.
    void read(Table& table, const QString& path);
    bool isEmpty() const { return import_.source.paths.empty(); }
    /// Throws InputError if there are no orders, and AmbiguousDates if the user must choose.
    OrderImport finish() &&;

private:
    /// Neighbouring rows of one order. It ends where the next begins.
    struct Run {
        std::uint32_t order = 0;
        std::uint32_t firstLine = 0;
    };

    void checkColumns(const Table& table);
    bool isExcluded(std::string_view sku);
    void readRow(const Table& table);
    Orders assemble(std::vector<Timestamp> times);
    void writeNotes();

    std::stop_token stop_;
    OrderImport import_;
    SkuCollector skus_;
    CodeIndex orderCodes_;
    OrderTimes times_;
    bool hasTimes_ = false;
    bool hasNotedThousands_ = false;
    std::vector<std::string> filesWithoutQuantity_;
    std::vector<OrderLine> lines_;
    std::vector<Run> runs_;
    LeftOut notPositive_{say("a quantity of zero or less"), 0, {}};
    LeftOut excluded_{say("a SKU that you excluded"), 0, {}};
    std::vector<std::string> exclusions_;
    CodeIndex spellingsChecked_;
    std::vector<bool> isSpellingExcluded_;
    PickedFrom pickedFrom_;
    std::size_t latestRow_ = 0;
    std::size_t latestRowKept_ = 0;
    std::size_t totalRows_ = 0;
    std::size_t filesGuessed_ = 0;
    std::string firstGuess_;
    std::string basketCode_;
};

OrderImport readOrders(const QStringList& paths, const Settings& reading, const std::stop_token& stop = {});

} // namespace reslot
