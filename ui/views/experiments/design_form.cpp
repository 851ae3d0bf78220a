#include "ui/views/experiments/design_form.h"

#include "core/io/files/files.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/widgets/action_button.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QCompleter>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>
#include <QToolButton>

namespace reslot::ui {
namespace {

QString levelsInWords(Factor factor) {
    for (std::size_t level = 0; level < factor.levels.size(); ++level) {
        factor.levels[level] = factor.labelOf(level);
    }
    return toQt(factor.text());
}

/// In the order of simulationKinds().
constexpr std::array<std::array<std::string_view, 2>, simulationKindChoices.size()> firstFactors{
    {{"policy", "moves_per_tour"},
     {"routing", "hold_back"},
     {"fill_minutes", "narrow_aisles"},
     {"period_days", "foresight"},
     {"station_pickers", "overlap"},
     {"routing", "hold_back"},
     {"zone_picking", "volume"}}};

/// Typing narrows the list to the entries that hold those letters.
void makeFilterable(QComboBox& box) {
    box.setEditable(true);
    box.setInsertPolicy(QComboBox::NoInsert);
    box.completer()->setCompletionMode(QCompleter::PopupCompletion);
    box.completer()->setFilterMode(Qt::MatchContains);
    box.lineEdit()->setPlaceholderText(DesignForm::tr("Type to find a setting"));
    box.setToolTip(box.lineEdit()->placeholderText());
    // What stands in the box must be the setting that is varied.
    QObject::connect(
        box.lineEdit(), &QLineEdit::editingFinished, &box,
        [&box] { box.setEditText(box.itemText(box.currentIndex())); }, Qt::QueuedConnection);
}

} // namespace

DesignForm::DesignForm(const Document& document, QWidget* parent)
    : QWidget(parent), document_(document), kind_(new QComboBox), replications_(new QSpinBox),
      add_(new QToolButton) {
    kind_->setObjectName("experimentKind");
    for (const Choice& choice : simulationKindChoices) {
        kind_->addItem(translated(choice.label));
        kind_->setItemData(kind_->count() - 1, plainToolTip(translated(choice.help)), Qt::ToolTipRole);
    }
    replications_->setObjectName("experimentReplications");
    replications_->setRange(1, static_cast<int>(setting::replications.most));
    replications_->setValue(std::get<int>(setting::replications.initial));
    replications_->setToolTip(plainToolTip(translated(setting::replications.help)));
    add_->setText(tr("Vary another setting"));
    auto* top = new QHBoxLayout;
    for (const auto& [text, control] : {std::pair<QString, QWidget*>(tr("Simulate"), kind_),
                                        std::pair<QString, QWidget*>(tr("Replications"), replications_)}) {
        auto* label = new QLabel(text);
        label->setBuddy(control);
        control->setAccessibleName(text);
        top->addWidget(label);
        top->addWidget(control);
        top->addSpacing(10);
    }
    top->addStretch();
    top->addWidget(add_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(4);
    column->addLayout(top);

    connect(kind_, &QComboBox::activated, this, &DesignForm::suggest);
    connect(kind_, &QComboBox::currentIndexChanged, this, &DesignForm::kindChanged);
    connect(replications_, &QSpinBox::valueChanged, this, &DesignForm::edited);
    connect(add_, &QToolButton::clicked, this, &DesignForm::addUnusedSetting);
}

const SimulationKind& DesignForm::kind() const {
    return simulationKinds()[kind_->currentIndex()];
}

void DesignForm::suggest() {
    removeRows();
    for (const std::string_view key : firstFactors.at(kind_->currentIndex())) {
        addRow(Factor::around(kind().settingCalled(key), document_.scenario().settings));
    }
}

void DesignForm::showDesign(const Experiment& experiment) {
    removeRows();
    kind_->setCurrentIndex(static_cast<int>(experiment.kind - simulationKinds().data()));
    replications_->setValue(static_cast<int>(experiment.replications));
    std::ranges::for_each(experiment.factors, [this](const Factor& factor) { addRow(factor); });
}

Experiment DesignForm::experiment() const {
    Experiment made{document_.scenario(), &kind(), {}, static_cast<std::size_t>(replications_->value())};
    for (const Row& row : rows_) {
        made.factors.push_back(
            Factor::parse(kind().settingCalled(row.setting->currentData().toString().toStdString()),
                          row.levels->text().toStdString()));
    }
    made.check();
    return made;
}

void DesignForm::addRow(const Factor& factor) {
    const Row row = rows_.emplace_back(Row{new QWidget, new QComboBox, new QLineEdit(levelsInWords(factor))});
    row.setting->setAccessibleName(tr("Setting to vary"));
    row.setting->setMaxVisibleItems(20);
    row.setting->setObjectName(QStringLiteral("varied%1").arg(rows_.size()));
    makeFilterable(*row.setting);
    row.levels->setAccessibleName(tr("Its levels"));
    row.levels->setObjectName(QStringLiteral("levels%1").arg(rows_.size()));
    row.levels->setPlaceholderText(tr("Levels, such as 2, 4, 8 or 1..9"));
    row.levels->setToolTip(tr("Levels with commas between them, or a range such as 1..9 or 10..50:10"));
    for (const Setting* one : kind().settings()) {
        const auto group = std::ranges::find_if(settingGroups(), [one](const SettingGroup& some) {
            return std::ranges::count(some.settings, one) > 0;
        });
        const bool isGrouped = group != settingGroups().end();
        if (!isGrouped || group->appliesTo(document_.scenario()) || one == factor.setting) {
            row.setting->addItem(
                (isGrouped && group->title != one->label ? translated(group->title) + ": " : QString()) +
                    translated(one->label),
                toQt(one->key));
            row.setting->setItemData(row.setting->count() - 1, plainToolTip(translated(one->help)),
                                     Qt::ToolTipRole);
        }
    }
    row.setting->setCurrentIndex(row.setting->findData(toQt(factor.setting->key)));
    auto* line = new QHBoxLayout(row.holder);
    line->setContentsMargins(0, 0, 0, 0);
    line->addWidget(row.setting);
    line->addWidget(row.levels, 1);
    addActionButton(*row.holder, "x-lg", tr("Do not vary this"), {}, [this, holder = row.holder] {
        removeRow(holder);
    })->setIconSize({12, 12});
    layout()->addWidget(row.holder);
    connect(row.setting, &QComboBox::activated, this, [this, row] {
        row.levels->setText(levelsInWords(
            Factor::around(kind().settingCalled(row.setting->currentData().toString().toStdString()),
                           document_.scenario().settings)));
        Q_EMIT edited();
    });
    connect(row.levels, &QLineEdit::textEdited, this, &DesignForm::edited);
    add_->setEnabled(rows_.size() < Experiment::mostFactors);
    Q_EMIT edited();
}

void DesignForm::addUnusedSetting() {
    for (const Setting* one : kind().settings()) {
        if (!one->rare && std::ranges::none_of(rows_, [one](const Row& row) {
                return row.setting->currentData() == toQt(one->key);
            })) {
            addRow(Factor::around(*one, document_.scenario().settings));
            rows_.back().setting->lineEdit()->selectAll();
            return rows_.back().setting->setFocus();
        }
    }
}

void DesignForm::removeRow(const QWidget* holder) {
    const auto row = std::ranges::find(rows_, holder, &Row::holder);
    row->holder->hide();
    row->holder->deleteLater();
    rows_.erase(row);
    add_->setEnabled(true);
    Q_EMIT edited();
}

void DesignForm::removeRows() {
    while (!rows_.empty()) {
        removeRow(rows_.back().holder);
    }
}

} // namespace reslot::ui
