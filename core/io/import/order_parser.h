#pragma once

#include "core/io/import/location_cells.h"
#include "core/io/import/pack_levels.h"
#include "core/io/import/row_filters.h"
#include "core/model/demand/orders.h"
#include "core/model/demand/pick_log.h"

namespace reslot {

/// What one row of orders says. Texts are numbers in its parser's lists.
struct ParsedRow {
    static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

    static constexpr std::int32_t noTime = std::numeric_limits<std::int32_t>::min();

    std::uint32_t number = 0;
    std::uint32_t order = none;
    std::uint32_t sku = none;
    std::uint32_t description = none;
    std::uint32_t moment = none;
    std::uint32_t location = none;
    std::uint32_t picker = PickLog::unnamed;
    std::uint32_t tour = PickLog::unnamed;
    /// Why it cannot be read.
    std::uint32_t fault = none;
    /// With its sign.
    Units units = 1;
    PackLevel pack = PackLevel::Piece;
    /// Seconds from the start of the order's day to the pick, where that has a column of its own.
    std::int32_t picked = noTime;
    /// The same to the time at which it is due.
    std::int32_t due = noTime;
    /// A bit for each filter that rejects it, and for each whose cell is empty.
    std::uint32_t rejections = 0;
    std::uint32_t blanks = 0;
};

/// Does all for a piece of an order table that needs no other piece, so that several can work side by side.
/// It has a cache line to itself, or they would slow each other down.
class alignas(128) OrderParser {
public:
    struct Moment {
        Readings readings;
        std::string text;
    };

    /// What the latest piece held.
    struct Piece {
        std::vector<ParsedRow> rows;
        /// Neighbouring rows share their entries.
        CodeList orders;
        std::vector<Moment> moments;
        CodeList descriptions;
        std::vector<std::string> faults;
        /// For the first quantity that may be thousands: its row's number, and the doubt.
        std::optional<std::pair<std::size_t, std::string>> doubt;
    };

    explicit OrderParser(const Table& table);

    void parse(TableRows& rows, std::size_t mostRows);

    const Piece& piece() const { return piece_; }
    /// These two grow from piece to piece.
    const CodeList& skus() const { return skus_.codes(); }
    const std::vector<LocationFacts>& locations() const { return locations_; }
    const std::vector<RowFilter>& filters() const { return filters_; }

private:
    void applyFilters(const TableRows& row, ParsedRow& parsed);
    void readCells(const TableRows& row, ParsedRow& parsed);
    std::uint32_t momentIn(const TableRows& row);
    std::uint32_t locationIn(const TableRows& row);

    std::vector<RowFilter> filters_;
    DateOrder dateOrder_;
    LocationCells locationCells_;
    PackCells packCells_;
    Piece piece_;
    CodeIndex skus_;
    CodeIndex locationCodes_;
    std::vector<LocationFacts> locations_;
    /// The cells that the latest moment was read from.
    std::string date_;
    std::string time_;
    Readings day_;
};

} // namespace reslot
