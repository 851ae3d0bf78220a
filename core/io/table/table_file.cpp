#include "core/io/table/table_file.h"

#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/text/delimited_rows.h"
#include "core/io/text/reading_settings.h"

namespace reslot {

TableFile::TableFile(InputFile file, const Settings& reading) {
    if (Workbook::startsLikeOne(file.device().peek(4))) {
        workbook_.emplace(packed_.emplace(std::move(file)));
        chooseSheets(reading[setting::sheet]);
        return;
    }
    text_.emplace(std::move(file), reading[setting::encoding]).appendTo(start_);
    const bool isDeclared = start_.starts_with("sep=") && start_.size() > 4;
    ways_ = isDeclared ? std::vector<int>{start_[4]} : std::vector<int>{',', ';', '\t', '|'};
}

void TableFile::chooseSheets(std::string_view wanted) {
    const QStringList names = sheetNames();
    const bool isNamed = names.contains(toQt(wanted), Qt::CaseInsensitive);
    for (int sheet = 0; sheet < names.size(); ++sheet) {
        if (wanted.empty() || (isNamed ? names[sheet].compare(toQt(wanted), Qt::CaseInsensitive) == 0
                                       : toQt(wanted).toInt() == sheet + 1)) {
            ways_.push_back(sheet);
        }
    }
    if (ways_.empty()) {
        throw InputError(say("%1 has no sheet %2. It has: %3.", file().name(), inQuotes(wanted),
                             names.join(", ").toStdString()));
    }
}

Sample TableFile::sample(int way) {
    constexpr std::size_t rowsAtMost = 60;
    const std::unique_ptr<Rows> source =
        workbook_ ? workbook_->rowsOf(way)
                  : std::make_unique<DelimitedRows>(start_, nullptr, static_cast<char>(way), file().name());
    Sample taken;
    try {
        for (Cells cells; taken.size() < rowsAtMost && source->next(cells);) {
            taken.push_back({source->rowNumber(), {cells.begin(), cells.end()}});
        }
    } catch (const InputError&) {
        if (workbook_) {
            throw;
        }
    }
    return taken;
}

std::unique_ptr<Rows> TableFile::rows(int way) {
    if (workbook_) {
        return workbook_->rowsOf(way);
    }
    return std::make_unique<DelimitedRows>(
        start_, [this](std::string& text) { return text_->appendTo(text); }, static_cast<char>(way),
        file().name());
}

} // namespace reslot
