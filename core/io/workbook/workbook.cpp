#include "core/io/workbook/workbook.h"

#include "core/io/workbook/ods.h"
#include "core/io/workbook/xls.h"
#include "core/io/workbook/xlsx.h"

namespace reslot {
namespace {

constexpr auto archiveMark = "PK\x03\x04";
constexpr auto compoundFileMark = "\xD0\xCF\x11\xE0";

std::unique_ptr<Workbook> openArchive(InputFile& file) {
    constexpr int mostParts = 10'000;
    ZipArchive zip(file.device());
    if (!zip.isOpen() || zip.partCount() > mostParts) {
        throw damagedWorkbook(file.name(), say("it cannot be unpacked"));
    }
    const bool isOpenDocument = zip.open("content.xml").has_value();
    return isOpenDocument ? openOds(std::move(zip), file.name()) : openXlsx(std::move(zip), file.name());
}

} // namespace

bool Workbook::startsLikeOne(const QByteArray& firstBytes) {
    return firstBytes.startsWith(archiveMark) || firstBytes.startsWith(compoundFileMark);
}

std::unique_ptr<Workbook> Workbook::open(InputFile& file) {
    std::unique_ptr<Workbook> book =
        file.device().peek(4) == compoundFileMark ? openXls(file) : openArchive(file);
    if (book->sheets().empty()) {
        throw NotATable(
            say("%1 is not a workbook with sheets of cells. Save it as .xlsx or CSV.", file.name()));
    }
    return book;
}

bool Workbook::addSheet(Sheet sheet) {
    if (sheets_.size() == maxSheets) {
        return false;
    }
    sheets_.push_back(std::move(sheet));
    return true;
}

InputError damagedWorkbook(const std::string& fileName, const std::string& how) {
    return InputError{say("%1 is a damaged workbook: %2.", fileName, how)};
}

} // namespace reslot
