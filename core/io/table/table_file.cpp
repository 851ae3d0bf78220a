#include "core/io/table/table_file.h"

#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/text/reading_settings.h"

namespace reslot {
namespace {

using Ending = DelimitedRows::Ending;

/// The rows of one piece after another.
class TextRows final : public Rows {
public:
    TextRows(TableFile& file, char separator) : file_(file), separator_(separator) {
        piece_.emplace(text_, ending_, separator_, file_.file().name());
    }

    bool next(Cells& cells) override {
        while (!piece_->next(cells)) {
            if (ending_ == Ending::EndOfFile) {
                return false;
            }
            text_ = std::string(piece_->rest());
            ending_ = file_.appendPiece(text_);
            piece_.emplace(text_, ending_, separator_, file_.file().name(), rowNumber());
        }
        return true;
    }
    std::size_t rowNumber() const override { return piece_->rowNumber(); }

private:
    TableFile& file_;
    char separator_;
    std::string text_;
    Ending ending_ = Ending::MoreFollows;
    std::optional<DelimitedRows> piece_;
};

} // namespace

TableFile::TableFile(InputFile file, const Settings& reading) {
    if (Workbook::startsLikeOne(file.device().peek(4))) {
        workbook_ = Workbook::open(packed_.emplace(std::move(file)));
        chooseSheets(reading[setting::sheet]);
        return;
    }
    text_.emplace(std::move(file), reading[setting::encoding]);
    // Only a second piece shows whether the first was the last.
    hasMore_ = text_->appendTo(waiting_) && text_->appendTo(waiting_);
    const bool isDeclared = waiting_.starts_with("sep=") && waiting_.size() > 4;
    ways_ = isDeclared ? std::vector<int>{waiting_[4]} : std::vector<int>{',', ';', '\t', '|'};
}

QStringList TableFile::sheetNames() const {
    QStringList names;
    if (workbook_) {
        std::ranges::transform(workbook_->sheets(), std::back_inserter(names), &Workbook::Sheet::name);
    }
    return names;
}

void TableFile::chooseSheets(std::string_view wanted) {
    const QStringList names = sheetNames();
    const bool isNamed = names.contains(toQt(wanted), Qt::CaseInsensitive);
    const bool areAllHidden = std::ranges::all_of(workbook_->sheets(), &Workbook::Sheet::isHidden);
    for (int sheet = 0; sheet < names.size(); ++sheet) {
        const bool isWanted = isNamed ? names[sheet].compare(toQt(wanted), Qt::CaseInsensitive) == 0
                                      : toQt(wanted).toInt() == sheet + 1;
        if (wanted.empty() ? areAllHidden || !workbook_->sheets()[sheet].isHidden : isWanted) {
            ways_.push_back(sheet);
        }
    }
    if (ways_.empty()) {
        throw InputError(say("%1 has no sheet %2. It has: %3.", file().name(), inQuotes(wanted),
                             names.join(", ").toStdString()));
    }
}

Sample TableFile::sample(int way) {
    constexpr std::size_t rowsAtMost = 500;
    constexpr std::size_t cellsAtMost = 100'000;
    const std::unique_ptr<Rows> source =
        workbook_
            ? workbook_->rowsOf(way)
            : std::make_unique<DelimitedRows>(waiting_, hasMore_ ? Ending::MoreFollows : Ending::EndOfFile,
                                              static_cast<char>(way), file().name());
    Sample taken;
    std::size_t cellCount = 0;
    std::size_t bytes = 0;
    try {
        for (Cells cells; taken.size() < rowsAtMost && cellCount < cellsAtMost && bytes < Rows::maxRowBytes &&
                          source->next(cells);) {
            taken.push_back({source->rowNumber(), {cells.begin(), cells.end()}});
            cellCount += cells.size();
            std::ranges::for_each(cells, [&](std::string_view cell) { bytes += cell.size(); });
        }
    } catch (const InputError&) {
        if (workbook_) {
            throw;
        }
    }
    return taken;
}

std::unique_ptr<Rows> TableFile::rows(int way) {
    return workbook_ ? workbook_->rowsOf(way) : std::make_unique<TextRows>(*this, static_cast<char>(way));
}

Ending TableFile::appendPiece(std::string& text) {
    const std::size_t start = text.size();
    text += waiting_;
    waiting_.clear();
    hasMore_ = hasMore_ && text_.value().appendTo(text);
    if (!hasMore_) {
        if (text.ends_with('\x1A')) { // The end-of-file mark of old DOS programs.
            text.pop_back();
        }
        return Ending::EndOfFile;
    }
    // The last byte always waits, since it may be the first half of a line end.
    const std::string_view fresh = std::string_view(text).substr(start);
    std::size_t length = fresh.empty() ? 0 : fresh.size() - 1;
    if (const std::size_t lineEnd = fresh.substr(0, length).find_last_of("\r\n");
        lineEnd != std::string_view::npos) {
        length = lineEnd + (fresh.substr(lineEnd, 2) == "\r\n" ? 2 : 1);
    }
    waiting_ = fresh.substr(length);
    text.resize(start + length);
    return Ending::MoreFollows;
}

} // namespace reslot
