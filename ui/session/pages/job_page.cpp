#include "ui/session/pages/job_page.h"

#include "core/io/files/files.h"
#include "core/scenario/proposal.h"

#include <QHideEvent>

namespace reslot::ui {

JobPage::JobPage(Document& document, QWidget* parent)
    : Page(parent), document_(document), veil_(new Veil(*this)) {
    connect(&document, &Document::settled, this, &JobPage::followDocument);
}

bool JobPage::areResultsFor(const Scenario& scenario) const {
    if (!followed_) {
        return false;
    }
    Dependencies read = followed_->dependenciesSoFar();
    if (isBusy_) { // Work that is under way may yet read any setting.
        read.settings = scenarioSettings();
    }
    return read.areSameIn(scenario) && haveSameResults(read.scenario, scenario) &&
           movesByBacktestFor(scenario) == movesByBacktest_;
}

std::size_t JobPage::movesByBacktestFor(const Scenario& scenario) const {
    const std::shared_ptr<const FewerFirstMoves> fewer =
        showsTheMoveSheet() ? document_.adviceMemory().fewerFirstMoves.known({}, scenario) : nullptr;
    return fewer ? fewer->moves : 0;
}

void JobPage::followDocument() {
    if (!isVisible() || !document_.setup() || document_.isBusy()) {
        return;
    }
    const Scenario scenario =
        followsPlans() ? document_.setup()->scenario : withoutPlans(document_.setup()->scenario);
    if (areResultsFor(scenario)) {
        followWithoutWork();
        return;
    }
    // After a change of setting the old results stay until there are new ones, so that the two can be
    // compared.
    if (!veil_->isHidden() || scenario.name != shownName_) {
        veil_->drop(activity() + u'…');
    }
    shownName_ = scenario.name;
    movesByBacktest_ = movesByBacktestFor(scenario);
    const Scenario recorded = followed_.emplace(scenario).scenario();
    isBusy_ = true;
    Q_EMIT progressed(activity(), 0, 0);
    job_.start(
        [this, work = workFor(recorded)](const BackgroundJob::Context& context) {
            work(context);
            context.post([this] { endWork(); });
        },
        [this](const std::exception& error) {
            endWork();
            veil_->drop(tr("This cannot be simulated as it is.") + u'\n' + toQt(error.what()));
            Q_EMIT failed(toQt(error.what()));
        });
}

void JobPage::reportProgress(const BackgroundJob::Context& context, const QString& doing, std::size_t done,
                             std::size_t total) {
    context.post([this, doing, done, total] {
        Q_EMIT progressed(doing, static_cast<int>(done), static_cast<int>(total));
    });
}

void JobPage::endWork() {
    isBusy_ = false;
    Q_EMIT idle();
}

void JobPage::stop() {
    if (isBusy_) {
        job_.cancel();
        followed_.reset();
        veil_->setText(tr("Stopped. F5 simulates again."));
        endWork();
    }
}

void JobPage::showEvent(QShowEvent* /*event*/) {
    followDocument();
}

void JobPage::hideEvent(QHideEvent* event) {
    if (!event->spontaneous()) { // Work goes on in a window that is minimised.
        stop();
    }
}

void JobPage::startAgain() {
    followed_.reset();
    followDocument();
}

} // namespace reslot::ui
