#include "ui/parts/settings/settings_section.h"

#include "ui/kit/theme/format.h"
#include "ui/kit/theme/icons.h"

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
    button->setIcon(iconNamed("caret-right-fill"));
    content->hide();
    QObject::connect(button, &QToolButton::clicked, content, [button, content] {
        content->setVisible(content->isHidden());
        button->setIcon(iconNamed(content->isHidden() ? "caret-right-fill" : "caret-down-fill"));
    });
    return button;
}

} // namespace

SettingsSection::SettingsSection(const QString& title, QWidget* parent)
    : QWidget(parent), body_(new QWidget), common_(tightColumn(nullptr)), rare_(new QWidget) {
    heading_ = foldingButton(title, body_);
    heading_->setFont(scaled(font(), 1.05, true));
    heading_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    more_ = foldingButton(tr("More"), rare_);
    more_->setAccessibleName(tr("More settings: %1").arg(title));
    more_->setFont(scaled(font(), 0.9));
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
}

void SettingsSection::setOpen(bool open) {
    if (open == body_->isHidden()) {
        Q_EMIT heading_->clicked(); // click() does nothing while the panel is disabled.
    }
}

void SettingsSection::showValues(const Settings& values, const std::function<bool(const Setting&)>& applies) {
    bool any = false;
    bool anyRare = false;
    for (SettingEditor* editor : editors_) {
        const bool shown = applies(editor->setting());
        editor->setVisible(shown);
        editor->showValue(values.value(editor->setting()));
        any = any || shown;
        anyRare = anyRare || (shown && editor->setting().rare);
    }
    more_->setVisible(anyRare);
    setVisible(any);
}

} // namespace reslot::ui
