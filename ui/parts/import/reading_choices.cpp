#include "ui/parts/import/reading_choices.h"

#include "core/io/files/files.h"
#include "core/io/text/reading_settings.h"
#include "ui/kit/theme/format.h"
#include "ui/parts/settings/setting_editor.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLineEdit>

namespace reslot::ui {

ReadingChoices::ReadingChoices(QWidget* parent) : QWidget(parent) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setHorizontalSpacing(30);
    grid->setVerticalSpacing(2);
    for (const Setting* one : SettingList{&setting::dateOrder, &setting::only, &setting::encoding,
                                          &setting::without, &setting::pickSign, &setting::exclude}) {
        const auto place = static_cast<int>(editors_.size());
        SettingEditor* editor = editors_.emplace_back(new SettingEditor(*one));
        if (auto* text = editor->findChild<QLineEdit*>()) {
            text->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 32);
        }
        grid->addWidget(editor, place / 2, place % 2);
        grid->setColumnStretch(place % 2, 1);
        connect(editor, &SettingEditor::edited, this,
                [this, one](const SettingValue& value) { Q_EMIT chosen(one, value); });
    }
}

void ReadingChoices::showValues(const Settings& reading) {
    for (SettingEditor* editor : editors_) {
        editor->showValue(reading.value(editor->setting()));
    }
}

DecisionBoxes::DecisionBoxes(QWidget* parent) : QWidget(parent) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 0, 0, 0);
    column->setSpacing(2);
    for (const SwitchSetting* decision : setting::decisions) {
        auto* box = new QCheckBox(translated(decision->label));
        box->setObjectName(toQt(decision->key));
        box->setToolTip(plainToolTip(translated(decision->help)));
        column->addWidget(box);
        box->hide();
        boxes_.emplace(decision, box);
        connect(box, &QCheckBox::clicked, this,
                [this, decision](bool isOn) { Q_EMIT chosen(decision, isOn); });
    }
    column->addStretch();
}

void DecisionBoxes::showValues(const Settings& reading) {
    for (const auto& [decision, box] : boxes_) {
        box->setChecked(reading[*decision]);
    }
    reveal({});
}

void DecisionBoxes::reveal(const std::set<const Setting*>& taken) {
    for (const auto& [decision, box] : boxes_) {
        if (taken.contains(decision) || !box->isChecked()) {
            box->show();
        }
    }
}

} // namespace reslot::ui
