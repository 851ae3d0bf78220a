#pragma once

#include "app/cli/program.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <sstream>

namespace reslot::test {

struct Outcome {
    int status = 0;
    QString out;
    QString err;

    QJsonObject json() const { return QJsonDocument::fromJson(out.toUtf8()).object(); }
};

/// Runs the command line. Each "%" among the words stands for the next of the paths.
inline Outcome reslotCli(const QString& words, QStringList paths = {}) {
    QStringList arguments = words.split(u' ', Qt::SkipEmptyParts);
    for (QString& argument : arguments) {
        if (argument == "%") {
            argument = paths.takeFirst();
        }
    }
    std::ostringstream out;
    std::ostringstream err;
    const int status = cli::run(arguments, out, err);
    return {status, QString::fromStdString(out.str()), QString::fromStdString(err.str())};
}

} // namespace reslot::test
