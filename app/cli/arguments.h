#pragma once

#include "core/base/settings/settings.h"
#include "core/project/project.h"

#include <QMap>
#include <QStringList>

#include <chrono>

namespace reslot::cli {

/// A flag that is not a setting.
struct Flag {
    QString name;
    /// What the help calls its value; empty for a flag that takes none.
    QString valueName;
    QString help;
    /// It takes every word up to the next flag, so that a shell's `*.csv` works.
    bool takesMany = false;
};

/// What a command accepts.
struct Syntax {
    std::vector<Flag> flags;
    /// Each is a flag too: `moves_per_tour` is `--moves-per-tour`.
    SettingList settings;
    bool takesFiles = false;
    /// Where settings of several kinds meet, their short flags would be ambiguous.
    bool flagsAreKeys = false;

    QString flagOf(const Setting& setting) const;
};

/// What a command has read on its way.
struct Inputs {
    std::shared_ptr<SettingsRead> settings = std::make_shared<SettingsRead>();
    /// Whether all of its work is on a scenario whose settings are recorded there.
    bool isRecordComplete = false;
    std::chrono::steady_clock::time_point began = std::chrono::steady_clock::now();
    /// The scenario that --project gave, as it was in the file.
    std::optional<ProjectEntry> projectEntry = std::nullopt;
};

/// A command's words, checked against its syntax.
class Arguments {
public:
    /// Throws InputError for an unknown flag, a missing value, or a value that its setting does not allow.
    Arguments(const QStringList& words, const Syntax& syntax);

    bool has(const QString& flag) const { return values_.contains(flag); }
    /// Empty if the flag was not given.
    QString value(const QString& flag) const { return values(flag).value(0); }
    QStringList values(const QString& flag) const { return values_.value(flag); }
    /// Throws InputError if the flag was not given.
    void require(const QString& flag) const;
    const QStringList& files() const { return files_; }
    /// Those of `which` that were given.
    Settings settings(const SettingList& which) const;
    Inputs& inputs() const { return *inputs_; }

private:
    QMap<QString, QStringList> values_;
    QStringList files_;
    Settings settings_;
    std::shared_ptr<Inputs> inputs_ = std::make_shared<Inputs>();
};

} // namespace reslot::cli
