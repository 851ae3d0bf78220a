#include "core/io/files/files.h"
#include "core/io/import/order_reader.h"
#include "core/io/project/project_file.h"
#include "core/io/sample_site.h"
#include "core/scenario/proposal.h"
#include "core/scenario/scenario_building.h"
#include "core/scenario/scenario_floor.h"
#include "ui/session/document.h"
#include "ui/session/remembered_reading.h"

#include <QFileInfo>

#include <algorithm>

namespace reslot::ui {

void Document::open(const QStringList& paths, const Settings& reading) {
    // An export that was to be added comes back here once the user has said how to read it.
    if (std::exchange(refusedAddition_, {}) == paths && !paths.isEmpty() && reading != Settings()) {
        return addOrders(paths, reading);
    }
    giveBack();
    const bool hasNamedScenarios = !path_.isEmpty() || project_.entries.size() > 1;
    const auto read = [this, paths, reading, hasNamedScenarios,
                       base = draft_](const BackgroundJob::Context& context) {
        Settings choices = rememberedReading(paths);
        choices.overrideWith(reading);
        OpenedFiles files =
            openFiles(base, paths, choices, context.stop(), [&](qsizetype done, qsizetype total) {
                context.post([this, done, total] {
                    Q_EMIT readingFiles(static_cast<int>(done), static_cast<int>(total));
                });
            });
        if (hasNamedScenarios && !files.project) {
            files.scenario.name = base.name;
        }
        return files;
    };
    const auto then = [this, paths, isProject = std::ranges::any_of(paths, isProjectFile),
                       record = recordedAs(tr("Open files"))](const Scenario& before) {
        if (isProject) {
            isRearranged_ = paths.size() > 1;
        } else {
            record(before);
        }
        if (path_.isEmpty() && !before.orders) { // Nothing of the user's is at stake yet.
            history_.setClean();
        }
        Q_EMIT opened(paths);
    };
    check(read, then,
          [this, paths, reading](const std::exception& error) { refuseFiles(paths, reading, error); });
}

void Document::addOrders(const QStringList& paths, const Settings& choices) {
    Settings reading = draft_.orders ? draft_.orders->reading : Settings();
    reading.overrideWith(choices);
    const auto read = [paths, reading, base = draft_](const BackgroundJob::Context& context) {
        return OpenedFiles{withLaterOrders(base, readOrders(paths, reading, context.stop()).source)};
    };
    check(read, recordedAs(tr("Add an export")), [this, paths, reading](const std::exception& error) {
        refusedAddition_ = paths;
        refuseFiles(paths, reading, error);
    });
}

void Document::addNextMonth() {
    const auto read = [base = draft_](const BackgroundJob::Context& context) {
        const QString log = writeNextMonth(base, folderOfSampleSite());
        return OpenedFiles{
            withLaterOrders(base, readOrders({log}, base.orders->reading, context.stop()).source)};
    };
    check(read, recordedAs(tr("Add an export")));
}

void Document::refuseFiles(const QStringList& paths, const Settings& reading, const std::exception& error) {
    if (const auto* dates = dynamic_cast<const AmbiguousDates*>(&error)) {
        Q_EMIT datesAreAmbiguous(paths, toQt(dates->example), reading);
    } else if (dynamic_cast<const PlanOrStock*>(&error) != nullptr) {
        Q_EMIT mayBeAPlan(filesAt(paths).front(), reading);
    } else if (const auto* doubted = dynamic_cast<const UnbelievableFloor*>(&error)) {
        Q_EMIT floorIsDoubted(*doubted->scenario, toQt(error.what()));
    } else if (const auto* faulty = dynamic_cast<const FaultyBuilding*>(&error)) {
        Q_EMIT refused(toQt(error.what()));
        Q_EMIT buildingRefused(faulty->building);
    } else {
        Q_EMIT refused(toQt(error.what()));
        Q_EMIT filesRefused(paths, dynamic_cast<const UnknownColumns*>(&error) != nullptr);
    }
}

void Document::recover(const QString& copy, const QString& path) {
    const auto read = [copy, path](const BackgroundJob::Context&) {
        const Project project = readProject(copy);
        OpenedFiles files{project.entries[project.current].scenario, path, project, project};
        try {
            files.onDisk = QFileInfo::exists(path) ? readProject(path) : project;
        } catch (const InputError&) {
            // The copy is then all that is left, and must still open.
        }
        return files;
    };
    check(read, [this](const Scenario&) { isRearranged_ = true; });
}

} // namespace reslot::ui
