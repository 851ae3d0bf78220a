#include "core/io/table/text_pieces.h"

#include "core/base/jobs/parallel.h"

#include <condition_variable>
#include <mutex>

namespace reslot {
namespace {

class PieceReading {
public:
    PieceReading(TableFile& file, char separator, const ParsePiece& parse, const MergePiece& merge)
        : file_(file), separator_(separator), parse_(parse), merge_(merge) {}

    void workAs(std::size_t reader) {
        try {
            for (Piece piece; takeNext(piece);) {
                const std::optional<Outcome> guess = tryToParse(reader, piece);
                std::unique_lock lock(merging_);
                turnChanged_.wait(lock, [&] { return hasFailed_ || piecesMerged_ == piece.number; });
                if (hasFailed_) {
                    return;
                }
                mergeInTurn(reader, piece, guess);
                ++piecesMerged_;
                turnChanged_.notify_all();
            }
        } catch (...) {
            const std::scoped_lock lock(merging_);
            hasFailed_ = true;
            turnChanged_.notify_all();
            throw;
        }
    }

private:
    struct Piece {
        std::size_t number = 0;
        std::string text;
        DelimitedRows::Ending ending = DelimitedRows::Ending::MoreFollows;
    };
    struct Outcome {
        std::size_t lastRow = 0;
        std::string unfinishedRow;
    };

    bool takeNext(Piece& piece) {
        const std::scoped_lock lock(taking_);
        if (isAllTaken_) {
            return false;
        }
        piece.number = piecesTaken_++;
        piece.text.clear();
        piece.ending = file_.appendPiece(piece.text);
        isAllTaken_ = piece.ending == DelimitedRows::Ending::EndOfFile;
        return true;
    }

    Outcome parse(std::size_t reader, const Piece& piece, std::size_t rowsBefore) const {
        DelimitedRows rows(piece.text, piece.ending, separator_, fileName_, rowsBefore);
        parse_(reader, rows, piece.number == 0);
        return {rows.rowNumber(), std::string(rows.rest())};
    }

    /// An error may come of a wrong start, and would name the wrong row in any case.
    std::optional<Outcome> tryToParse(std::size_t reader, const Piece& piece) const {
        try {
            return parse(reader, piece, 0);
        } catch (const InputError&) {
            return std::nullopt;
        }
    }

    void mergeInTurn(std::size_t reader, Piece& piece, const std::optional<Outcome>& guess) {
        if (guess && merged_.unfinishedRow.empty()) {
            merge_(reader, merged_.lastRow);
            merged_ = {merged_.lastRow + guess->lastRow, guess->unfinishedRow};
        } else {
            piece.text.insert(0, merged_.unfinishedRow);
            merged_ = parse(reader, piece, merged_.lastRow);
            merge_(reader, 0);
        }
    }

    TableFile& file_;
    std::string fileName_ = file_.file().name();
    char separator_;
    const ParsePiece& parse_;
    const MergePiece& merge_;

    std::mutex taking_;
    std::size_t piecesTaken_ = 0;
    bool isAllTaken_ = false;

    std::mutex merging_;
    std::condition_variable turnChanged_;
    std::size_t piecesMerged_ = 0;
    Outcome merged_;
    bool hasFailed_ = false;
};

} // namespace

void readTextInPieces(TableFile& file, char separator, std::size_t readers, const ParsePiece& parse,
                      const MergePiece& merge) {
    PieceReading reading(file, separator, parse, merge);
    forEachInParallel(readers, readers, [&](std::size_t reader) { reading.workAs(reader); });
}

} // namespace reslot
