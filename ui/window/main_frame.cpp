#include "core/project/catalogue/setting_groups.h"
#include "ui/kit/theme/spacing.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/parts/settings/settings_panel.h"
#include "ui/views/floor/floor_page.h"
#include "ui/views/learn/lesson_bar.h"
#include "ui/window/activity.h"
#include "ui/window/basis_bar.h"
#include "ui/window/escape_key.h"
#include "ui/window/main_window.h"
#include "ui/window/notes_banner.h"
#include "ui/window/page_tabs.h"
#include "ui/window/place_rail.h"

#include <QPushButton>
#include <QStackedWidget>

namespace reslot::ui {
namespace {

QPushButton* buttonFor(QAction& action, const QString& name) {
    auto* button = new QPushButton(action.iconText());
    button->setObjectName(name);
    button->setToolTip(action.toolTip());
    button->setCheckable(action.isCheckable());
    QObject::connect(button, &QPushButton::clicked, &action, &QAction::trigger);
    QObject::connect(&action, &QAction::toggled, button, &QPushButton::setChecked);
    QObject::connect(&action, &QAction::enabledChanged, button, &QPushButton::setEnabled);
    return button;
}

} // namespace

void MainWindow::layOut() {
    rail_ = new PlaceRail(*menu_);
    tabs_ = new PageTabs(document_, {scenarios_.comparison(), studies_});
    header_ = columnOf({makeTopBar(), tabs_}, 0);
    header_->layout()->setSpacing(spacing::tight);
    QWidget* content =
        columnOf({header_, errors_, lesson_, notes_, wayBack_, barOf({stack_, settings_}, 0)}, 5);
    content->layout()->setContentsMargins(spacing::roomy, spacing::usual, spacing::roomy, spacing::usual);
    QWidget* all = barOf({rail_, content}, 1);
    all->layout()->setSpacing(0);
    setCentralWidget(all);

    connect(rail_, &PlaceRail::placeChosen, this, [this](Place place) {
        const std::vector<PageKind> kinds = pageKinds();
        const auto first =
            static_cast<int>(std::ranges::find(kinds, place, &PageKind::place) - kinds.begin());
        stack_->setCurrentIndex(latestPages_.contains(place) ? latestPages_.at(place) : first);
        // At the very start of a run the two floors look the same.
        if (stack_->currentWidget() == pages_.floor &&
            (!playback().isReady() || (playback().wave() == 0 && playback().time() == 0)) &&
            !lesson_->isVisible()) {
            playback().playOpening();
        }
    });
    connect(tabs_, &PageTabs::pageChosen, stack_, &QStackedWidget::setCurrentIndex);
    connect(settings_, &SettingsPanel::closeRequested, showsSettings_, &QAction::toggle);
    onEscape(*this, [this] { escape(); });
}

QWidget* MainWindow::makeTopBar() {
    auto* basis = new BasisBar(document_);
    connect(basis, &BasisBar::answersRequested, this, [this] { showPage("operation"); });
    auto* activity = new Activity(document_, run_);
    for (int index = 0; index < stack_->count(); ++index) {
        activity->watch(page(index));
    }
    QWidget* bar = barOf({scenarios_.makeTitle(files_.openers()), basis, activity}, 1);
    QPushButton* undo = buttonFor(*undo_, "undoButton");
    bar->layout()->addWidget(undo);
    undo->hide();
    connect(undo_, &QAction::enabledChanged, undo, &QWidget::setVisible);
    bar->layout()->addWidget(buttonFor(*present_, "presentButton"));
    bar->layout()->addWidget(buttonFor(*showsSettings_, "settingsButton"));
    bar->layout()->addWidget(files_.makeButtons());
    return bar;
}

void MainWindow::showOrHideSettings() {
    showsSettings_->setEnabled(currentPage().hasSettings());
    if (!showsSettings_->isChecked() && settings_->isAncestorOf(focusWidget())) {
        currentPage().setFocus();
    }
    settings_->setVisible(showsSettings_->isChecked() && !presentation_ && currentPage().hasSettings());
}

void MainWindow::escape() {
    if (presentation_) {
        setPresenting(false);
    } else if (settings_->isVisible()) {
        showsSettings_->setChecked(false);
    } else if (lesson_->isVisible()) {
        lesson_->leave();
    }
}

/// A lesson may point at a setting, or at a part of the view that is folded away.
void MainWindow::uncover(const QString& name) {
    if (const QWidget* part = currentPage().findChild<QWidget*>(name)) {
        currentPage().uncover(*part);
    } else if (const Setting* setting = findSetting(scenarioSettings(), name.toStdString())) {
        showsSettings_->setChecked(true);
        settings_->reveal(*setting);
    }
}

} // namespace reslot::ui
