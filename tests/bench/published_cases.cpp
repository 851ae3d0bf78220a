#include "tests/bench/published_cases.h"

#include "core/io/files/files.h"
#include "core/io/open_files.h"
#include "core/methods/routing/routing_rules.h"
#include "core/scenario/proposal.h"

#include <QFile>
#include <QJsonDocument>
#include <QTemporaryDir>

#include <iostream>
#include <numeric>

namespace reslot::bench {

QList<QJsonObject> casesIn(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw InputError("Cannot read " + path.toStdString());
    }
    QList<QJsonObject> cases;
    while (!file.atEnd()) {
        cases << QJsonDocument::fromJson(file.readLine()).object();
    }
    return cases;
}

Scenario scenarioFrom(const QJsonObject& building, const QStringList& tables) {
    const QTemporaryDir folder;
    QStringList paths;
    const auto write = [&](const QString& name, const QByteArray& text) {
        QFile file(paths.emplace_back(folder.filePath(name)));
        if (!file.open(QIODevice::WriteOnly) || file.write(text) != text.size()) {
            throw std::runtime_error("cannot write a temporary file");
        }
    };
    write("building.json", QJsonDocument(building).toJson());
    for (const QString& table : tables) {
        write(QStringLiteral("%1.csv").arg(paths.size()), table.toUtf8());
    }
    return withSettings(openFiles({}, paths, {}).scenario,
                        Settings().set(setting::routing, Routing::Optimal));
}

void reportGaps(const std::string& what, double seconds, const std::vector<double>& own,
                const std::string& baseline, const std::vector<double>& ofBaseline) {
    const auto inWords = [](const std::vector<double>& gaps) {
        return message(
            fixed(std::accumulate(gaps.begin(), gaps.end(), 0.0) / static_cast<double>(gaps.size()), 2),
            " % (", fixed(std::ranges::max(gaps), 2), ")");
    };
    std::cout << message("| ", what, " | ", seconds, " s | ", inWords(own), " | ", baseline, " | ",
                         inWords(ofBaseline), " |")
              << std::endl;
}

} // namespace reslot::bench
