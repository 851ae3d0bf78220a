#include "ui/window/page_tabs.h"

#include "ui/kit/theme/icons.h"
#include "ui/kit/widgets/action_button.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/parts/settings/pinned_settings.h"

#include <QTabBar>

namespace reslot::ui {

PageTabs::PageTabs(Document& document, const QList<QAction*>& labDialogs, QWidget* parent)
    : QWidget(parent), tabs_(new QTabBar), labButtons_(barOf({}, 0)),
      pins_(new PinnedSettings(document, PinnedSettings::Shape::Row)) {
    tabs_->setObjectName("pageTabs");
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    tabs_->setUsesScrollButtons(false);
    tabs_->setFont(styled(font(), TextStyle::Heading));
    for (const PageKind& kind : pageKinds()) {
        const int tab = tabs_->addTab(kind.icon.isEmpty() ? QIcon() : iconNamed(kind.icon), kind.label);
        tabs_->setTabToolTip(tab, kind.help);
    }
    for (QAction* dialog : labDialogs) {
        addButtonFor(*labButtons_, *dialog)->setAutoRaise(false);
    }
    labButtons_->setFont(styled(font(), TextStyle::Small));
    fill(*this, {barOf({tabs_, labButtons_, pins_}, 2)}, 0);
    connect(tabs_, &QTabBar::currentChanged, this, &PageTabs::pageChosen);
}

void PageTabs::showPage(int index, const Page& page) {
    const std::vector<PageKind> kinds = pageKinds();
    const Place place = kinds.at(index).place;
    const QSignalBlocker blocker(tabs_);
    for (int tab = 0; tab < tabs_->count(); ++tab) {
        tabs_->setTabVisible(tab, kinds.at(tab).place == place);
    }
    tabs_->setCurrentIndex(index);
    tabs_->setIconSize(tabs_->iconSize()); // Only this makes Qt lay the tabs out again in every case.
    labButtons_->setVisible(place == Place::Lab);
    pins_->setUse(page.hasSettings() && !page.showsPins() ? std::optional(page.use()) : std::nullopt);
    // Watch keeps the room for its floors, and has a switch of its own.
    setVisible(place != Place::Watch && std::ranges::count(kinds, place, &PageKind::place) > 1);
}

} // namespace reslot::ui
