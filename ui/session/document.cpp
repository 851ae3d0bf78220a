#include "ui/session/document.h"

#include "core/io/files/files.h"
#include "core/io/project/project_file.h"
#include "core/io/project/project_merge.h"
#include "core/io/sample_site.h"
#include "core/model/rules/rule_settings.h"
#include "core/scenario/proposal.h"
#include "core/simulation/plans/plan_comparison.h"
#include "ui/kit/theme/format.h"

namespace reslot::ui {

namespace {

/// No plan could be made any more, and most views would have nothing to show.
void refuseToBlockTheLastRoom(const Setup& before, const Setup& now) {
    const auto lackOfRoom = [](const Setup& setup) -> std::optional<std::string> {
        try {
            setup.rules.requireRoomFor(setup.placesNeeded());
            return std::nullopt;
        } catch (const InputError& error) {
            return error.what();
        }
    };
    if (now.scenario.hasDataOf(before.scenario) &&
        now.settings()[setting::blocked] != before.settings()[setting::blocked] && !lackOfRoom(before)) {
        if (const std::optional<std::string> lack = lackOfRoom(now)) {
            throw InputError(
                say("These slots were not blocked, since their stock would have nowhere to go.") + ' ' +
                *lack);
        }
    }
}

} // namespace

/// A change that has already taken effect when it enters the history.
class Document::Edit final : public QUndoCommand {
public:
    Edit(Document& document, const QString& text, Scenario before, const Setting* setting)
        : QUndoCommand(text), document_(document), before_(std::move(before)), after_(document.draft_),
          setting_(setting) {}

    void undo() override { document_.goTo(before_); }
    void redo() override {
        if (!std::exchange(isNew_, false)) {
            document_.goTo(after_);
        }
    }
    int id() const override { return setting_ != nullptr ? 1 : -1; }
    bool mergeWith(const QUndoCommand* command) override {
        const auto* later = dynamic_cast<const Edit*>(command);
        if (later->setting_ != setting_) {
            return false;
        }
        after_ = later->after_;
        return true;
    }

private:
    Document& document_;
    Scenario before_;
    Scenario after_;
    const Setting* setting_;
    bool isNew_ = true;
};

Document::Then Document::recordedAs(const QString& what, const Setting* setting) {
    return [this, what, setting, isFirst = !setup_ || setAside_](const Scenario& before) {
        if (!isFirst) {
            history_.push(new Edit(*this, what, before, setting));
        }
    };
}

void Document::change(const Setting& setting, const SettingValue& value) {
    try {
        draft_ = withSettings(draft_, Settings().set(setting, value));
    } catch (const InputError& error) {
        Q_EMIT refused(toQt(error.what()));
        Q_EMIT settled();
        return;
    }
    check([scenario = draft_](const BackgroundJob::Context&) { return OpenedFiles{scenario}; },
          recordedAs(translated(setting.label), &setting));
}

void Document::change(const Settings& changes, const QString& what) {
    adopt(withSettings(draft_, changes), what);
}

void Document::adopt(Scenario scenario, const QString& what) {
    scenario.settings = scenario.settings.unrecorded(); // It may come from the results of a job.
    draft_ = scenario;
    check([scenario](const BackgroundJob::Context&) { return OpenedFiles{scenario}; }, recordedAs(what));
}

void Document::goTo(const Scenario& scenario) {
    endLoan();
    draft_ = scenario;
    check([scenario](const BackgroundJob::Context&) { return OpenedFiles{scenario}; },
          [](const Scenario&) {});
}

void Document::openExample(const QString& name) {
    giveBack();
    if (!path_.isEmpty() || project_.entries.size() > 1) {
        Project project = project_;
        Scenario example = reslot::openExample(name);
        example.name = project.unusedName(example.name);
        project.current = project.entries.size();
        project.entries.push_back({example});
        rearrange(project, true);
    } else {
        check([name](const BackgroundJob::Context&) { return OpenedFiles{reslot::openExample(name)}; },
              recordedAs(tr("Open example")));
    }
    Q_EMIT exampleChosen(name);
}

void Document::borrow(const Scenario& scenario) {
    setAside_ = project();
    draft_ = scenario;
    check([scenario](const BackgroundJob::Context&) { return OpenedFiles{scenario}; },
          [](const Scenario&) {});
}

void Document::endLoan() {
    if (setAside_) {
        project_ = *std::exchange(setAside_, std::nullopt);
        Q_EMIT loanEnded();
    }
}

void Document::giveBack() {
    if (setAside_) {
        goTo(Scenario(project().entries[project().current].scenario));
    }
}

std::shared_ptr<const MovePlan> Document::sheetFor(const Scenario& scenario, const std::stop_token& stop,
                                                   const OnSheet& onSheet) {
    return sheetForToday(prepare(withoutPlans(scenario), stop), adviceMemory_, stop, onSheet);
}

void Document::cancel() {
    job_.cancel();
    settle();
}

void Document::save(const QString& path) {
    const std::size_t before = project().entries.size();
    const bool isOwnFile = !path_.isEmpty() && identityOf(path) == identityOf(path_);
    if (isOwnFile) {
        (setAside_ ? *setAside_ : project_) =
            updateProject(path, [this](const std::optional<Project>& saved) {
                return saved ? mergeProjects(onDisk_, project(), *saved) : project();
            });
    } else { // The user has been asked whether to replace what is there.
        writeProject(project(), path);
    }
    onDisk_ = project();
    path_ = path;
    isRearranged_ = false;
    history_.setClean();
    Q_EMIT saved(path);
    if (const std::size_t added = project().entries.size() - before; added > 0) {
        Q_EMIT merged(static_cast<int>(added));
    }
    Q_EMIT projectChanged();
}

void Document::switchTo(std::size_t entry) {
    giveBack();
    Project project = project_;
    project.current = entry;
    rearrange(project, false);
}

void Document::copyScenario() {
    giveBack();
    Project project = project_;
    ProjectEntry copy = entry();
    copy.scenario.name = project.unusedName(copy.scenario.name);
    project.entries.insert(project.entries.begin() + static_cast<std::ptrdiff_t>(++project.current), copy);
    rearrange(project, true);
}

void Document::removeScenario() {
    giveBack();
    Project project = project_;
    if (project.entries.size() > 1) {
        project.entries.erase(project.entries.begin() + static_cast<std::ptrdiff_t>(project.current));
        project.current = std::min(project.current, project.entries.size() - 1);
        rearrange(project, true);
    }
}

void Document::rearrange(Project project, bool isChange) {
    OpenedFiles files{project.entries[project.current].scenario, path_, std::move(project)};
    check([files = std::move(files)](const BackgroundJob::Context&) { return files; },
          [this, isModified = isChange || isModified()](const Scenario&) { isRearranged_ = isModified; });
}

void Document::keepRun(const Scenario& scenario, const RunRecord& run) {
    for (ProjectEntry& one : project_.entries) {
        if (one.scenario == scenario && one.run != run) {
            one.run = run;
            Q_EMIT projectChanged();
        }
    }
}

void Document::keepPlans(const Scenario& scenario, const std::vector<KeptPlan>& plans) {
    if (ProjectEntry& current = project_.entries[project_.current]; current.scenario.hasDataOf(scenario)) {
        current.plans = plansStillValid(plans, scenario, current.scenario);
        Q_EMIT projectChanged();
    }
}

void Document::keepExperiment(const Experiment& experiment) {
    std::vector<Experiment>& kept = (setAside_ ? *setAside_ : project_).experiments;
    const auto same =
        std::ranges::find_if(kept, [&](const Experiment& one) { return one.hasDesignOf(experiment); });
    if (same != kept.end() && same->results.size() == experiment.results.size()) {
        return;
    }
    if (same != kept.end()) {
        *same = experiment;
    } else {
        kept.push_back(experiment);
    }
    isRearranged_ = true;
    Q_EMIT projectChanged();
}

void Document::keepDraft(std::shared_ptr<const Building> draft) {
    project_.entries[project_.current].draft = std::move(draft);
    isRearranged_ = isRearranged_ || !setAside_;
    Q_EMIT projectChanged();
}

void Document::notePlanEdited() {
    isRearranged_ = isRearranged_ || !setAside_;
    Q_EMIT projectChanged();
}

void Document::check(Source source, Then then, BackgroundJob::Failure onFailure) {
    busy_ = true;
    Q_EMIT checking();
    const auto work = [this, source = std::move(source), then = std::move(then),
                       before = setup_](const BackgroundJob::Context& context) {
        const OpenedFiles files = source(context);
        const std::shared_ptr<const Setup> setup = prepare(files.scenario, context.stop());
        if (before && !files.project) {
            refuseToBlockTheLastRoom(*before, *setup);
        }
        context.post([this, then, files, setup] { accept(setup, files, then); });
    };
    job_.start(work, [this, onFailure = std::move(onFailure)](const std::exception& error) {
        settle();
        if (onFailure) {
            onFailure(error);
        } else {
            Q_EMIT refused(toQt(error.what()));
        }
    });
}

void Document::accept(const std::shared_ptr<const Setup>& setup, const OpenedFiles& files, const Then& then) {
    const Scenario before = entry().scenario;
    if (files.project) {
        project_ = *files.project;
        path_ = files.projectPath;
        onDisk_ = files.onDisk.value_or(onDisk_);
        history_.clear();
    }
    setup_ = setup;
    draft_ = setup->scenario;
    ProjectEntry& current = project_.entries[project_.current];
    if (current.scenario != draft_) {
        current = {draft_, std::nullopt, plansStillValid(current.plans, current.scenario, draft_),
                   current.draft};
    }
    then(before);
    if (files.project) {
        Q_EMIT switched();
    }
    Q_EMIT changed();
    Q_EMIT projectChanged();
    settle();
}

void Document::settle() {
    if (setup_ && setup_->scenario != entry().scenario) {
        return goTo(Scenario(entry().scenario)); // What was to follow a loan has failed.
    }
    draft_ = entry().scenario;
    busy_ = false;
    Q_EMIT settled();
}

} // namespace reslot::ui
