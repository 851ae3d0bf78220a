#include "app/cli/program.h"

#include <QCoreApplication>

#include <iostream>

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    return reslot::cli::run(QCoreApplication::arguments().mid(1), std::cout, std::cerr);
}
