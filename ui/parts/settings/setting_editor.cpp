#include "ui/parts/settings/setting_editor.h"

#include "core/io/files/files.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/spacing.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/elided_label.h"
#include "ui/kit/widgets/jump_slider.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QRegularExpression>

namespace reslot::ui {
namespace {

/// Shows no more decimals than the value has, and groups thousands.
/// A number out of range can be typed, so that it can be refused with a reason.
class NumberBox final : public QDoubleSpinBox {
public:
    std::function<void(double)> onOutOfRange;

    double valueFromText(const QString& text) const override {
        return QDoubleSpinBox::valueFromText(withOwnDecimalPoint(text));
    }

    void fixup(QString& text) const override {
        text = withOwnDecimalPoint(text);
        QDoubleSpinBox::fixup(text);
    }

    QValidator::State validate(QString& text, int& position) const override {
        if (QString own = withOwnDecimalPoint(text); own != text) {
            int end = position;
            return QDoubleSpinBox::validate(own, end) == QValidator::Acceptable ? QValidator::Acceptable
                                                                                : QValidator::Intermediate;
        }
        const QString typed = text;
        const QValidator::State state = QDoubleSpinBox::validate(text, position);
        if (state != QValidator::Invalid || !numberIn(typed)) {
            return state;
        }
        text = typed;
        return QValidator::Intermediate;
    }

    QString textFromValue(double value) const override {
        QLocale grouping = locale();
        grouping.setNumberOptions(QLocale::DefaultNumberOptions);
        return grouping.toString(value, 'f', QLocale::FloatingPointShortest);
    }

private:
    /// "18,50" is 18.5 in any language, since thousands are grouped by three digits.
    QString withOwnDecimalPoint(const QString& text) const {
        static const QRegularExpression decimals(QStringLiteral(R"(^(-?\d+)[.,](\d{0,2}(?:\s.*)?)$)"));
        return QString(text).replace(decimals, "\\1" + locale().decimalPoint() + "\\2");
    }

    std::optional<double> numberIn(QString text) const {
        text = withOwnDecimalPoint(text);
        bool isNumber = false;
        const double number =
            locale().toDouble(text.remove(suffix()).remove(locale().groupSeparator()), &isNumber);
        return isNumber ? std::optional(number) : std::nullopt;
    }

    void keyPressEvent(QKeyEvent* event) override {
        const bool enters = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
        if (const std::optional<double> typed = numberIn(text());
            enters && typed && (*typed < minimum() || *typed > maximum())) {
            onOutOfRange(*typed);
        }
        QDoubleSpinBox::keyPressEvent(event);
        if (enters) {
            clearFocus(); // Or it would keep Undo and Space for itself.
        }
    }
};

double numberIn(const SettingValue& value) {
    return std::holds_alternative<int>(value) ? std::get<int>(value) : std::get<double>(value);
}

/// About a hundredth of the slider's range, or a tenth of the default.
double stepFor(const Setting& setting) {
    const double fine =
        setting.sliderEnd > 0 ? (setting.sliderEnd - setting.least) / 100 : numberIn(setting.initial) / 20;
    return roundStepAbove(std::max(fine, std::holds_alternative<int>(setting.initial) ? 1 : 0.01));
}

} // namespace

SettingEditor::SettingEditor(const Setting& setting, Form form, QWidget* parent)
    : QWidget(parent), setting_(setting), form_(form) {
    setToolTip(plainToolTip(translated(setting.help)));
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setVerticalSpacing(0);
    grid->setHorizontalSpacing(spacing::tight);
    QWidget* control = nullptr;
    if (std::holds_alternative<bool>(setting.initial)) {
        control = makeSwitch();
    } else if (setting.isText()) {
        control = makeText();
    } else {
        control = setting.isChoice() ? makeChoice() : makeNumber(*grid);
    }
    const bool onlyShows = qobject_cast<QLabel*>(control) != nullptr;
    control->setObjectName(toQt(setting.key) + (onlyShows ? "Value" : ""));
    control->setAccessibleName(translated(setting.label));
    control->setAccessibleDescription(translated(setting.help));

    control->setFocusPolicy(onlyShows ? Qt::NoFocus : Qt::StrongFocus);
    control->installEventFilter(this);
    grid->addWidget(new ElidedLabel(translated(setting.label)), 0, 0);
    grid->addWidget(control, 0, 1, Qt::AlignRight);
    grid->setColumnStretch(0, 1);
    control_ = control;
    fitControls();
}

void SettingEditor::addButton(QWidget* button) {
    qobject_cast<QGridLayout*>(layout())->addWidget(button, 0, 2);
}

void SettingEditor::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange && control_ != nullptr) {
        fitControls();
    }
}

void SettingEditor::fitControls() {
    if (!std::holds_alternative<bool>(setting_.initial) && control_->focusPolicy() != Qt::NoFocus) {
        control_->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * (setting_.isChoice() ? 19 : 15));
    }
    if (names_ != nullptr) {
        names_->setFixedWidth(control_->width());
    }
}

void SettingEditor::showValue(const SettingValue& value) {
    const QSignalBlocker blocker(this);
    show_(value);
    if (names_ != nullptr) {
        names_->setCurrentIndex(std::get<int>(value) - 1);
    }
}

void SettingEditor::nameNumbers(const QStringList& names) {
    if (names_ == nullptr) {
        names_ = new QComboBox;
        names_->setObjectName(control_->objectName() + "Names");
        names_->setAccessibleName(control_->accessibleName());
        names_->setFixedWidth(control_->width());
        names_->setFocusPolicy(Qt::StrongFocus);
        names_->installEventFilter(this);
        qobject_cast<QGridLayout*>(layout())->addWidget(names_, 0, 1);
        connect(names_, &QComboBox::activated, this, [this](int index) { Q_EMIT edited(index + 1); });
    }
    names_->clear();
    names_->addItems(names);
    names_->setVisible(!names.isEmpty());
    control_->setVisible(names.isEmpty());
}

/// Scrolling the panel must not change whatever happens to pass under the pointer.
bool SettingEditor::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Wheel && !qobject_cast<QWidget*>(watched)->hasFocus()) {
        event->ignore();
        return true;
    }
    return false;
}

QWidget* SettingEditor::makeSwitch() {
    auto* box = new QCheckBox;
    connect(box, &QCheckBox::toggled, this, [this](bool on) { Q_EMIT edited(on); });
    show_ = [box](const SettingValue& value) { box->setChecked(std::get<bool>(value)); };
    return box;
}

QWidget* SettingEditor::makeText() {
    auto* box = new QLineEdit;
    box->setMaxLength(std::numeric_limits<int>::max());
    box->setPlaceholderText(translated(setting_.zeroMeans));
    connect(box, &QLineEdit::editingFinished, this, [this, box] {
        if (box->isModified()) {
            box->setModified(false);
            Q_EMIT edited(box->text().trimmed().toStdString());
        }
    });
    connect(box, &QLineEdit::returnPressed, box, &QWidget::clearFocus, Qt::QueuedConnection);
    show_ = [box](const SettingValue& value) {
        if (!box->isModified()) {
            box->setText(toQt(std::get<std::string_view>(value)));
            box->setCursorPosition(0);
        }
    };
    return box;
}

QWidget* SettingEditor::makeChoice() {
    auto* box = new QComboBox;
    const std::span<const Choice> choices = setting_.choices;
    for (const Choice& choice : choices) {
        box->addItem(translated(choice.label), toQt(choice.key));
        box->setItemData(box->count() - 1,
                         choice.help.empty() ? QString() : plainToolTip(translated(choice.help)),
                         Qt::ToolTipRole);
    }
    connect(box, &QComboBox::currentIndexChanged, this,
            [this, choices](int index) { Q_EMIT edited(choices[index].key); });
    show_ = [box](const SettingValue& value) {
        box->setCurrentIndex(box->findData(toQt(std::get<std::string_view>(value))));
    };
    return box;
}

QWidget* SettingEditor::makeNumber(QGridLayout& grid) {
    const double step = stepFor(setting_);
    auto* box = new NumberBox;
    box->setDecimals(std::holds_alternative<int>(setting_.initial) ? 0 : 3);
    box->setRange(setting_.least, setting_.most);
    box->setSingleStep(step);
    box->setSuffix(setting_.unit.empty() ? QString() : ' ' + translated(setting_.unit));
    box->setSpecialValueText(translated(setting_.zeroMeans));
    box->setAlignment(Qt::AlignRight);
    box->setKeyboardTracking(false);
    box->onOutOfRange = [this](double value) { Q_EMIT edited(value); };
    connect(box, &QDoubleSpinBox::valueChanged, this, [this](double value) { Q_EMIT edited(value); });
    if (setting_.sliderEnd == 0 || form_ == Form::OneLine) {
        show_ = [box](const SettingValue& value) { box->setValue(numberIn(value)); };
        return box;
    }
    auto* slider = new JumpSlider;
    slider->setObjectName(toQt(setting_.key) + "Slider");
    slider->setAccessibleName(translated(setting_.label));
    slider->setFocusPolicy(form_ == Form::Slider ? Qt::TabFocus
                                                 : Qt::NoFocus); // A box does the same from the keyboard.
    slider->setRange(static_cast<int>(setting_.least / step), qRound(setting_.sliderEnd / step));
    grid.addWidget(slider, 1, 0, 1, 2);
    connect(slider, &QSlider::valueChanged, box,
            [box, step](int position) { box->setValue(position * step); });
    const auto followBox = [box, slider, step] {
        const QSignalBlocker blocker(slider);
        if (!slider->isSliderDown()) {
            slider->setValue(qRound(box->value() / step));
        }
    };
    connect(slider, &QSlider::sliderReleased, this, followBox);
    show_ = [box, followBox](const SettingValue& value) {
        box->setValue(numberIn(value));
        followBox();
    };
    if (form_ == Form::Full) {
        return box;
    }
    // The box stays, out of sight, to round the value and put it into words.
    box->setParent(this);
    box->hide();
    QLabel* reading = plainLabel(box->text());
    reading->setFont(styled(font(), TextStyle::SmallHeading));
    connect(box, &QDoubleSpinBox::textChanged, reading, &QLabel::setText);
    return reading;
}

} // namespace reslot::ui
