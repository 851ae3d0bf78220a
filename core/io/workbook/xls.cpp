#include "core/io/workbook/xls.h"

#include "core/base/codes.h"
#include "core/io/workbook/number_style.h"
#include "core/io/workbook/sheet_rows.h"
#include "core/io/workbook/xls_records.h"

#include <QHash>

#include <bit>
#include <cmath>
#include <deque>

namespace reslot {
namespace {

InputError damagedXls(const std::string& fileName) {
    return damagedWorkbook(fileName, say("its records are broken"));
}

/// Two flags, and 30 bits of a whole number or of the upper end of a double.
double unpacked(quint32 packed) {
    const double number = (packed & 2U) != 0 ? static_cast<qint32>(packed) >> 2
                                             : std::bit_cast<double>(quint64{packed & ~3U} << 32U);
    return (packed & 1U) != 0 ? number / 100 : number;
}

class XlsWorkbook final : public Workbook {
public:
    XlsWorkbook(QByteArray bytes, std::string name) : stream(std::move(bytes)), fileName(std::move(name)) {
        XlsRecords records(stream, 0);
        for (XlsRecord type = records.next(); type != XlsRecord::End; type = records.next()) {
            take(type, records);
        }
    }

    std::unique_ptr<Rows> rowsOf(std::size_t sheet) override;

    QByteArray stream;
    std::string fileName;
    bool countsFrom1904 = false;
    CodeList strings;
    std::vector<NumberStyle> styles;

private:
    void take(XlsRecord type, XlsRecords& records) {
        if (type == XlsRecord::Password) {
            throw InputError(say("%1 has a password. Save it without one.", fileName));
        }
        if (type == XlsRecord::DateMode) {
            countsFrom1904 = records.take<quint16>() != 0;
        } else if (type == XlsRecord::Format) {
            const int id = records.take<quint16>();
            formats_.insert(id, records.takeText(records.take<quint16>()));
        } else if (type == XlsRecord::Style) {
            records.skip(2);
            const int id = records.take<quint16>();
            styles.emplace_back(id, formats_.value(id));
        } else if (type == XlsRecord::Sheet) {
            const auto start = records.take<quint32>();
            const bool isHidden = (records.take<quint8>() & 3U) != 0;
            const bool holdsCells = records.take<quint8>() == 0;
            if (holdsCells && addSheet({records.takeText(records.take<quint8>()), isHidden})) {
                sheetStarts_.push_back(start);
            }
        } else if (type == XlsRecord::Strings) {
            records.skip(4);
            for (const auto count = records.take<quint32>();
                 strings.size() < count && records.hasMoreOfTheRecord();) {
                strings.append(records.takeText(records.take<quint16>()).toStdString());
            }
        }
    }

    QHash<int, QString> formats_;
    std::vector<qsizetype> sheetStarts_;
};

/// Cells may come in any order, so the sheet is read at once. It has at most 65,536 rows.
class XlsRows final : public SheetRows {
public:
    XlsRows(const XlsWorkbook& book, qsizetype start)
        : SheetRows(book.fileName), book_(book), records_(book.stream, start) {
        int depth = 0; // A chart on the sheet has a beginning, an end and cells of its own.
        do {
            const XlsRecord type = records_.next();
            depth += (type == XlsRecord::Begin ? 1 : 0) - (type == XlsRecord::End ? 1 : 0);
            if (depth == 1) {
                take(type);
            }
        } while (depth > 0);
        std::ranges::stable_sort(cells_, {}, &Cell::row);
    }

private:
    struct Cell {
        std::size_t row = 0;
        std::size_t column = 0;
        std::string_view text = {};
    };

    bool readRow() override {
        if (cellsRead_ == cells_.size()) {
            return false;
        }
        startRow(cells_[cellsRead_].row);
        for (; cellsRead_ < cells_.size() && cells_[cellsRead_].row == rowNumber(); ++cellsRead_) {
            setCell(cells_[cellsRead_].column, cells_[cellsRead_].text);
        }
        return true;
    }

    /// Returns its style.
    quint16 startCell() {
        cells_.push_back({records_.take<quint16>() + 1U, records_.take<quint16>()});
        return records_.take<quint16>();
    }
    void setText(std::string text) { cells_.back().text = ownTexts_.emplace_back(std::move(text)); }
    void setNumber(quint16 style, double number) {
        setText(std::isfinite(number) ? (style < book_.styles.size() ? book_.styles[style] : NumberStyle())
                                            .shown(number, book_.countsFrom1904)
                                      : "#NUM!");
    }

    void take(XlsRecord type) {
        using enum XlsRecord;
        if (type == SharedString) {
            startCell();
            const auto index = records_.take<quint32>();
            if (index >= book_.strings.size()) {
                throw BadBytes();
            }
            cells_.back().text = book_.strings[index];
        } else if (type == Text || (type == FormulaText && !cells_.empty())) {
            if (type == Text) {
                startCell();
            }
            setText(records_.takeText(records_.take<quint16>()).toStdString());
        } else if (type == Number || type == Formula) {
            const quint16 style = startCell();
            takeNumberOrResult(style, records_.take<quint64>());
        } else if (type == PackedNumber || type == PackedNumbers) {
            takePackedNumbers();
        } else if (type == TruthOrError) {
            startCell();
            const int value = records_.take<quint8>();
            setText(records_.take<quint8>() != 0 ? "#N/A" : std::to_string(value));
        } else if (type == MergedCells) {
            for (int left = records_.take<quint16>(); left > 0; --left) {
                addMerge(
                    {records_.take<quint16>() + 1U, records_.take<quint16>() + 1U, records_.take<quint16>()});
                records_.skip(2);
            }
        }
    }

    /// A formula's result that is no number has its kind in the lowest byte. A text follows in the next
    /// record.
    void takeNumberOrResult(quint16 style, quint64 bits) {
        constexpr quint64 truth = 1;
        constexpr quint64 error = 2;
        if (bits >> 48U != 0xFFFF) {
            setNumber(style, std::bit_cast<double>(bits));
        } else if ((bits & 0xFFU) == truth) {
            setText(std::to_string(bits >> 16U & 1U));
        } else if ((bits & 0xFFU) == error) {
            setText("#N/A");
        }
    }

    void takePackedNumbers() {
        constexpr qsizetype bytesEach = 6;
        for (quint16 style = startCell();; style = records_.take<quint16>()) {
            setNumber(style, unpacked(records_.take<quint32>()));
            if (records_.bytesLeft() < bytesEach) {
                return;
            }
            cells_.push_back({cells_.back().row, cells_.back().column + 1});
        }
    }

    const XlsWorkbook& book_;
    XlsRecords records_;
    std::vector<Cell> cells_;
    std::deque<std::string> ownTexts_;
    std::size_t cellsRead_ = 0;
};

std::unique_ptr<Rows> XlsWorkbook::rowsOf(std::size_t sheet) {
    try {
        return std::make_unique<XlsRows>(*this, sheetStarts_.at(sheet));
    } catch (const BadBytes&) {
        throw damagedXls(fileName);
    }
}

} // namespace

std::unique_ptr<Workbook> openXls(InputFile& file) {
    QByteArray bytes;
    while (file.appendTo(bytes, qsizetype{1} << 20U)) {
        if (std::max(file.size(), qint64{bytes.size()}) > qint64{Workbook::maxStringMegabytes} << 20U) {
            throw InputError(
                say("%1 is larger than the limit of %2 MB.", file.name(), Workbook::maxStringMegabytes));
        }
    }
    try {
        std::optional<QByteArray> stream = streamIn(bytes, "Workbook");
        // Some libraries give the newer format the older name. The first record tells which it is.
        constexpr qsizetype versionAt = 5;
        constexpr char excel97 = 6;
        if (std::optional<QByteArray> book = stream ? std::nullopt : streamIn(bytes, "Book");
            book && book->size() > versionAt && book->at(versionAt) == excel97) {
            stream = std::move(book);
        }
        if (!stream) {
            throw NotATable(
                say("%1 has a password, is older than Excel 97, or is no workbook. Save it as .xlsx or CSV.",
                    file.name()));
        }
        return std::make_unique<XlsWorkbook>(std::move(*stream), file.name());
    } catch (const BadBytes&) {
        throw damagedXls(file.name());
    }
}

} // namespace reslot
