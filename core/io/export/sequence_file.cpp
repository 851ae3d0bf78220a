#include "core/io/export/sequence_file.h"

#include "core/io/files/files.h"
#include "core/io/text/csv_cell.h"

namespace reslot {

void saveSequence(const SequenceProposal& proposal, const QString& path) {
    constexpr std::size_t step = 10;
    refuseMisleadingName(path, {"csv"});
    std::string text = "location,sequence\n";
    for (std::size_t turn = 0; turn < proposal.order.size(); ++turn) {
        text += csvCell(proposal.setup->floor->codeOf(proposal.order[turn])) + ',' +
                std::to_string(step * (turn + 1)) + '\n';
    }
    OutputFile file(path);
    file.write(markedIfNotAscii(text));
    file.commit();
}

} // namespace reslot
