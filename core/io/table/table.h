#pragma once

#include "core/io/table/table_rows.h"

#include <functional>

namespace reslot {

/// The file has rows, but which column is which is not known.
class UnknownColumns : public NotATable {
public:
    using NotATable::NotATable;
};

/// A table in a text file or a workbook, as people really save it.
class Table {
public:
    static constexpr int maxMegabytes = 1024;

    /// Throws NotATable if there is no table in the file.
    Table(const QString& path, const Settings& reading, Expect expect = Expect::Anything);
    Table(InputFile file, const Settings& reading, Expect expect = Expect::Anything);
    Q_DISABLE_COPY_MOVE(Table)
    ~Table() = default;

    /// With the sheet's name, once that is not the first one read.
    const std::string& fileName() const { return name_; }
    const TableShape& shape() const { return shape_; }
    const Spelling& spelling() const { return spelling_; }
    const Settings& reading() const { return reading_; }
    bool has(Field field) const { return shape_.has(field); }
    /// Throws InputError if the column is missing.
    void require(Field field) const;
    /// As the file spells it. Empty if it has no such column.
    std::string headerOf(Field field) const;
    InputError errorInHeader(const std::string& cause) const {
        return rowError(name_, shape_.headerRow, cause);
    }

    /// A generous guess from the size of the file; 0 for a pipe.
    std::size_t rowsAtMost() const {
        return static_cast<std::size_t>(file_.file().size()) / (shape_.header.size() + 2);
    }

    /// The rows can be read once: either here, or in pieces.
    TableRows& rows();

    /// Takes up to so many rows, and keeps them for the merge in place of any that the reader had.
    using Parse = std::function<void(std::size_t reader, TableRows& rows, std::size_t mostRows)>;
    /// `rowsBefore` has to be added to the numbers that the rows had.
    using Merge = std::function<void(std::size_t reader, std::size_t rowsBefore)>;
    /// How many readers there is work for.
    std::size_t readerCount() const;
    /// The readers parse side by side, each on a thread of its own. They merge one at a time, in the order of
    /// the file.
    void readInPieces(const Parse& parse, const Merge& merge);

    /// Goes on to the next sheet that has orders in the same columns; false if there is none.
    bool nextSheetOfOrders();

    /// In sentences that name the file: what has been passed over or guessed so far.
    std::vector<std::string> notes() const;

private:
    Settings reading_;
    TableFile file_;
    std::string name_;
    TableShape shape_;
    Spelling spelling_;
    std::unique_ptr<Rows> source_;
    std::optional<TableRows> rows_;
    std::size_t totalsInPieces_ = 0;
    std::vector<std::string> sheetsRead_;
    std::vector<std::string> sheetsPassedOver_;
};

} // namespace reslot
