#include "ui/parts/settings/pinned_settings.h"

#include "ui/kit/theme/spacing.h"
#include "ui/kit/theme/typeface.h"
#include "ui/parts/settings/pins.h"

#include <QGridLayout>

namespace reslot::ui {

PinnedSettings::PinnedSettings(Document& document, Shape shape, QWidget* parent)
    : QWidget(parent), document_(document), shape_(shape), grid_(new QGridLayout(this)) {
    setObjectName("pinnedSettings");
    setFont(styled(font(), TextStyle::Small));
    grid_->setContentsMargins(0, 0, 0, 0);
    grid_->setHorizontalSpacing(2 * spacing::usual);
    grid_->setVerticalSpacing(2);
    if (shape == Shape::Row) {
        grid_->setColumnStretch(0, 1);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    }
    connect(&Pins::ofThisUser(), &Pins::changed, this, &PinnedSettings::showScenario);
    connect(&document, &Document::settled, this, &PinnedSettings::showScenario);
    // A change made while files are being read would cancel the reading.
    connect(&document, &Document::readingFiles, this, [this] { setEnabled(false); });
}

void PinnedSettings::setUse(std::optional<Use> use) {
    if (std::exchange(use_, use) != use) {
        showScenario();
    }
}

void PinnedSettings::showScenario() {
    const Scenario& scenario = document_.scenario();
    if (const SettingList pins = use_ ? Pins::of(*use_, scenario) : SettingList(); pins != shown_) {
        makeEditors(pins);
    }
    for (SettingEditor* editor : editors_) {
        editor->showValue(scenario.settings.value(editor->setting()));
    }
    setEnabled(document_.setup() != nullptr);
}

void PinnedSettings::makeEditors(const SettingList& pins) {
    constexpr int inAColumn = 3;
    shown_ = pins;
    for (SettingEditor* editor : std::exchange(editors_, {})) {
        editor->hide();
        editor->deleteLater(); // It may be its own change that has made it pointless.
    }
    for (const Setting* setting : pins) {
        const auto place = static_cast<int>(editors_.size());
        SettingEditor* editor = editors_.emplace_back(new SettingEditor(
            *setting, shape_ == Shape::Row ? SettingEditor::Form::OneLine : SettingEditor::Form::Slider));
        if (shape_ == Shape::Row) {
            grid_->addWidget(editor, 0, place + 1);
        } else {
            editor->setMinimumWidth(32 * fontMetrics().horizontalAdvance(u'0'));
            grid_->addWidget(editor, place % inAColumn, place / inAColumn);
        }
        connect(editor, &SettingEditor::edited, this,
                [this, setting](const SettingValue& value) { document_.change(*setting, value); });
    }
    hideWhatDoesNotFit();
}

void PinnedSettings::resizeEvent(QResizeEvent* /*event*/) {
    hideWhatDoesNotFit();
}

void PinnedSettings::hideWhatDoesNotFit() {
    int needed = 0;
    for (SettingEditor* editor : editors_) {
        needed += editor->sizeHint().width() + grid_->horizontalSpacing();
        editor->setVisible(shape_ == Shape::Columns || needed <= width());
    }
}

} // namespace reslot::ui
