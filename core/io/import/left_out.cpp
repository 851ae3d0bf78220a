#include "core/io/import/left_out.h"

#include "core/base/errors.h"
#include "core/io/text/reading_settings.h"

namespace reslot {

void LeftOut::add(const std::string& fileName, std::size_t row, std::string_view cause) {
    constexpr std::size_t examplesAtMost = 5;
    if (rows++ < examplesAtMost) {
        examples.emplace_back(cause.empty() ? say("%1, row %2", fileName, std::to_string(row))
                                            : rowError(fileName, row, std::string(cause)).what());
    }
}

std::string LeftOut::note() const {
    std::string note = rows == 1 ? say("Left out: 1 row with %1, in %2", reason, examples.front())
                                 : say("Left out: %1 with %2, beginning with %3", counted(rows, "row"),
                                       reason, examples.front());
    return note.ends_with('.') ? note : note + '.';
}

BadRows::BadRows(const Settings& reading)
    : maySkip_(reading[setting::skipBadRows]), leftOut_{say("a cell that cannot be read"),
                                                        &setting::skipBadRows} {}

void BadRows::add(const std::string& fileName, std::size_t row, const std::string& cause,
                  std::size_t rowsSoFar) {
    constexpr std::size_t enoughToGiveUp = 10'000;
    leftOut_.add(fileName, row, cause);
    if (!maySkip_ || leftOut_.rows >= enoughToGiveUp) {
        requireFewAmong(rowsSoFar);
    }
}

void BadRows::requireFewAmong(std::size_t rows) const {
    constexpr std::size_t rowsPerBadOne = 10;
    // In a short file, one is few.
    const bool areFew =
        leftOut_.rows * rowsPerBadOne <= rows || (leftOut_.rows == 1 && 2 * rows >= rowsPerBadOne);
    if (leftOut_.rows > 0 && !(maySkip_ && areFew)) {
        throw InputError(leftOut_.examples.front() +
                         (leftOut_.rows > 1
                              ? ' ' + say("In all, %1 of %2 rows cannot be read.", leftOut_.rows, rows)
                              : ""));
    }
}

} // namespace reslot
