#include "core/io/workbook/workbook.h"
#include "tests/core/io/workbook_bytes.h"
#include "tests/fuzz/fuzzing.h"

namespace reslot::fuzz {

/// Almost no change to an archive gets past its checksums. So an input that is no archive is taken as the XML
/// of a sheet's rows, the strings and the styles, with a ~ between them, and is packed here.
void readInput(const QByteArray& bytes) {
    const QByteArrayList xml = bytes.split('~');
    if (bytes.startsWith("<table")) { // The sheets of an .ods file.
        return readAsEveryTable(
            test::zipped({{"content.xml", "<document><spreadsheet>" + bytes + "</spreadsheet></document>"}}));
    }
    readAsEveryTable(
        Workbook::startsLikeOne(bytes)
            ? bytes
            : test::zipped(test::workbookParts({{"Sheet", xml.value(0)}}, xml.value(1), xml.value(2))));
}

} // namespace reslot::fuzz
