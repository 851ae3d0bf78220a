#include "ui/parts/settings/settings_section.h"

#include "core/io/files/files.h"
#include "ui/kit/theme/colours.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/theme/typeface.h"

#include <QToolButton>
#include <QVBoxLayout>

namespace reslot::ui {
namespace {

QVBoxLayout* tightColumn(QWidget* owner) {
    auto* column = new QVBoxLayout(owner);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(4);
    return column;
}

/// A flat button with a caret that shows and hides `content`. It starts closed.
QToolButton* foldingButton(const QString& text, QWidget* content) {
    auto* button = new QToolButton;
    button->setText(text);
    button->setAutoRaise(true);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setIconSize({10, 10});
    button->setIcon(iconNamed("chevron-right"));
    content->hide();
    QObject::connect(button, &QToolButton::clicked, content, [button, content] {
        content->setVisible(content->isHidden());
        button->setIcon(iconNamed(content->isHidden() ? "chevron-right" : "chevron-down"));
    });
    return button;
}

} // namespace

SettingsSection::SettingsSection(const QString& title, QWidget* parent)
    : QWidget(parent), body_(new QWidget), common_(tightColumn(nullptr)), rare_(new QWidget) {
    heading_ = foldingButton(title, body_);
    heading_->setFont(styled(font(), TextStyle::Heading));
    heading_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    more_ = foldingButton(tr("More"), rare_);
    more_->setAccessibleName(tr("More settings: %1").arg(title));
    more_->setFont(styled(font(), TextStyle::Small));
    tightColumn(rare_);

    QVBoxLayout* inside = tightColumn(body_);
    inside->setContentsMargins(6, 0, 0, 6);
    inside->addLayout(common_);
    inside->addWidget(more_);
    inside->addWidget(rare_);
    QVBoxLayout* column = tightColumn(this);
    column->addWidget(heading_);
    column->addWidget(body_);
}

void SettingsSection::addNote(QWidget* note) {
    common_->insertWidget(0, note);
}

void SettingsSection::add(const Setting& setting) {
    SettingEditor* editor = editors_.emplace_back(new SettingEditor(setting));
    (setting.rare ? rare_->layout() : common_)->addWidget(editor);
    connect(editor, &SettingEditor::edited, this,
            [this, &setting](const SettingValue& value) { Q_EMIT edited(setting, value); });
    QToolButton* pin = pins_.emplace_back(new QToolButton);
    pin->setObjectName(toQt(setting.key) + "Pin");
    pin->setAccessibleName(tr("Pin: %1").arg(translated(setting.label)));
    pin->setToolTip(tr("Keep this setting beside the picture"));
    pin->setAutoRaise(true);
    pin->setCheckable(true);
    pin->setIcon(iconNamed("pin-angle", Colours::of(palette()).baseline));
    pin->setIconSize({12, 12});
    editor->addButton(pin);
    connect(pin, &QToolButton::clicked, this, [this, &setting] { Q_EMIT pinToggled(setting); });
}

void SettingsSection::openAll() {
    setOpen(true);
    if (rare_->isHidden()) {
        Q_EMIT more_->clicked();
    }
}

void SettingsSection::setOpen(bool open) {
    if (open == body_->isHidden()) {
        Q_EMIT heading_->clicked(); // click() does nothing while the panel is disabled.
    }
}

void SettingsSection::showValues(const Settings& values, const SettingList& shown,
                                 const SettingList& pinned) {
    bool any = false;
    bool anyRare = false;
    for (std::size_t row = 0; row < editors_.size(); ++row) {
        const Setting& setting = editors_[row]->setting();
        const bool isShown = std::ranges::count(shown, &setting) > 0;
        editors_[row]->setVisible(isShown);
        editors_[row]->showValue(values.value(setting));
        pins_[row]->setChecked(std::ranges::count(pinned, &setting) > 0);
        any = any || isShown;
        anyRare = anyRare || (isShown && setting.rare);
    }
    more_->setVisible(anyRare);
    setVisible(any);
}

} // namespace reslot::ui
