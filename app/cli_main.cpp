#include "app/cli/program.h"
#include "ui/kit/theme/typeface.h"

#include <QApplication>
#include <QLoggingCategory>
#include <QScopeGuard>

#include <iostream>

#ifdef Q_OS_WIN
#include <windows.h>
#endif

namespace {

/// PDFs and pictures need fonts, but no display.
void drawWithoutADisplay() {
#ifndef Q_OS_WIN // There the offscreen platform finds no fonts, and the usual one always starts.
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    // Qt would otherwise remark on the desktop that is missing.
    QLoggingCategory::setFilterRules("default.warning=false");
}

} // namespace

int main(int argc, char** argv) {
#ifdef Q_OS_WIN
    const UINT usersCodePage = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
    const auto restore = qScopeGuard([usersCodePage] {
        std::cout.flush();
        SetConsoleOutputCP(usersCodePage);
    });
#endif
    std::unique_ptr<QCoreApplication> application;
    if (argc > 1 && reslot::cli::mayDraw({argv[1]})) {
        drawWithoutADisplay();
        application = std::make_unique<QApplication>(argc, argv);
        reslot::ui::useOwnTypeface(); // A server may have no font at all.
    } else {
        application = std::make_unique<QCoreApplication>(argc, argv);
    }
    return reslot::cli::run(QCoreApplication::arguments().mid(1), std::cout, std::cerr);
}
