#pragma once

#include <QStringList>

#include <iosfwd>

namespace reslot::cli {

/// Whether the command may have to draw, for which the process needs a QApplication.
bool mayDraw(const QStringList& words);

/// The whole command line but for the process. Returns the exit status: 0 done, 2 bad input or usage, 1
/// anything else.
int run(const QStringList& words, std::ostream& out, std::ostream& err);

} // namespace reslot::cli
