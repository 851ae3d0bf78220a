#pragma once

#include "core/io/import/location_collector.h"
#include "core/io/import/order_parser.h"
#include "core/io/import/order_repairs.h"
#include "core/io/import/sku_collector.h"
#include "core/io/import/transfers.h"
#include "core/scenario/scenario.h"

#include <stop_token>

namespace reslot {

/// Takes the parsed rows of order tables in their sequence, and keeps those that are picks.
class OrderCollector {
public:
    static constexpr std::size_t maxRows = 100'000'000;

    struct Counts {
        /// Titles, headers, empty rows and totals are not among them.
        std::size_t rows = 0;
        std::size_t kept = 0;
        /// Left out for a negative quantity, and for their type.
        std::size_t negative = 0;
        std::size_t ofOtherTypes = 0;
    };

    /// The items say what cases and pallets hold. They may be null, and must outlive it.
    OrderCollector(const Settings& reading, const ItemSource* items, std::stop_token stop);

    /// The table's present sheet. Throws InputError, naming the file and the row.
    void read(Table& table);
    const Counts& counts() const { return counts_; }
    /// Throws InputError if too many rows could not be read.
    void reportTo(Decisions& decisions) const;
    /// Gives the source its orders, and the slots that they were picked from. There must be some. Returns how
    /// many rows are kept in the end.
    std::size_t finish(OrderSource& source, Decisions& decisions) &&;

private:
    /// A parser, and what its numbers are here; `none` until they are first needed.
    struct Reader {
        OrderParser parser;
        std::vector<std::uint32_t> skus = {};
        std::vector<std::uint32_t> locations = {};
    };
    /// What a row hands down to those below it that leave their cells empty.
    struct Above {
        std::string order;
        std::uint32_t orderInPiece = ParsedRow::none;
        std::uint32_t rejections = 0;
        std::optional<OrderParser::Moment> moment = {};
        std::uint32_t momentInPiece = ParsedRow::none;
        bool hasRun = false;
        bool isMomentNoted = false;
    };

    void startSource(const Table& table, const std::vector<RowFilter>& filters);
    void merge(Reader& reader, std::size_t rowsBefore);
    /// False if the row belongs to no order.
    bool followOrder(const OrderParser::Piece& piece, const ParsedRow& row);
    void take(Reader& reader, const ParsedRow& row, std::size_t number);
    LeftOut* reasonToLeaveOut(Reader& reader, const ParsedRow& row, bool hasOrder);
    bool isExcluded(Reader& reader, std::uint32_t sku) const;
    void keep(Reader& reader, const ParsedRow& row, std::size_t number);
    void startRun(std::size_t number);
    const std::string& fileName() const { return log_.sources.back().name; }

    Settings reading_;
    std::stop_token stop_;
    int pickSign_;
    std::vector<std::string> exclusions_;

    PackCounter packs_;
    Transfers transfers_;
    OrderLog log_;
    CodeIndex orderCodes_;
    OrderTimes times_;
    SkuCollector skus_;
    std::optional<LocationCollector> locations_;

    bool hasTimes_ = false;
    bool isBaskets_ = false;
    bool fillsOrders_ = false;
    Above above_;
    std::size_t latestRow_ = 0;
    std::size_t latestRowKept_ = 0;

    Counts counts_;
    std::size_t ordersFilled_ = 0;
    std::optional<std::string> doubt_;
    BadRows badRows_;
    LeftOut noQuantity_;
    LeftOut excluded_{say("a SKU that you excluded")};
    LeftOut noSku_{say("no SKU")};
    LeftOut noOrder_{say("no order number")};
    /// Those of all tables, and for each filter of this one the number of its own.
    std::vector<LeftOut> filtered_;
    std::vector<std::size_t> reasonOfFilter_;
};

} // namespace reslot
