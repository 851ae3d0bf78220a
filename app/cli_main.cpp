#include "app/cli/program.h"

#include <QApplication>
#include <QLoggingCategory>

#include <iostream>

int main(int argc, char** argv) {
    std::unique_ptr<QCoreApplication> application;
    if (argc > 1 && reslot::cli::mayDraw({argv[1]})) {
        qputenv("QT_QPA_PLATFORM", "offscreen"); // PDFs and pictures need fonts, but no display.
        // Qt would otherwise remark on the desktop that is missing.
        QLoggingCategory::setFilterRules("default.warning=false");
        application = std::make_unique<QApplication>(argc, argv);
    } else {
        application = std::make_unique<QCoreApplication>(argc, argv);
    }
    return reslot::cli::run(QCoreApplication::arguments().mid(1), std::cout, std::cerr);
}
