#include "core/io/sample_site.h"

#include "app/cli/command.h"
#include "core/io/files/files.h"
#include "core/io/project/project_file.h"

#include <QJsonArray>

namespace reslot::cli {
namespace {

Report writeSampleFiles(const Arguments& arguments) {
    arguments.require("out");
    QStringList files;
    if (arguments.has("project")) {
        const Project project = readProject(arguments.value("project"));
        files = {writeNextMonth(project.entries[project.current].scenario, arguments.value("out"))};
    } else {
        files = writeSampleSite(arguments.value("out"));
    }
    Report report;
    report.json = {{"files", QJsonArray::fromStringList(files)}};
    for (const QString& file : files) {
        report.table.add({file.toStdString()});
    }
    return report;
}

} // namespace

Command sampleSiteCommand() {
    return {"sample-site",
            "Write the files of a made-up site to practise on, or its next month.",
            "--out FOLDER [--project FILE]",
            {.flags = {{"out", "FOLDER", "Where to write the files."},
                       {"project", "FILE",
                        "A project of the sample site. Write the pick log of its next four weeks, after its "
                        "latest sheet."}},
             .settings = {}},
            writeSampleFiles};
}

} // namespace reslot::cli
