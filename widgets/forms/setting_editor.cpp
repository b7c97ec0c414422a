#include "widgets/forms/setting_editor.h"

#include "widgets/style/parts.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QSlider>
#include <QWheelEvent>

namespace lidarscope {
namespace {

/// Scrolling through a form must not change the values that pass under the pointer.
template <typename Control>
class WheelSafe : public Control
{
public:
    WheelSafe() { this->setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent *event) override
    {
        if (this->hasFocus())
            Control::wheelEvent(event);
        else
            event->ignore();
    }
};

} // namespace

SettingEditor::SettingEditor(Setting setting) : m_setting(std::move(setting))
{
    auto *row = new QHBoxLayout(this);
    row->setContentsMargins({});
    QWidget *control = nullptr;
    switch (m_setting.type) {
    case Setting::Type::Switch: control = makeSwitch(); break;
    case Setting::Type::Choice: control = makeChoice(); break;
    case Setting::Type::Integer:
    case Setting::Type::Decimal: control = makeNumber(); break;
    case Setting::Type::Text: control = makeText(); break;
    }
    control->setObjectName(m_setting.key);
    control->setAccessibleName(u"%1 %2"_s.arg(m_setting.group, m_setting.label).trimmed());
    row->addWidget(control);
    setFocusProxy(control);

    QStringList tips{m_setting.unavailable, m_setting.help};
    if (m_setting.type == Setting::Type::Integer || m_setting.type == Setting::Type::Decimal)
        tips +=
            tr("From %1 to %2.").arg(m_setting.display(m_setting.minimum), m_setting.display(m_setting.maximum));
    setToolTip(plainTip(tips.join(u' ').trimmed()));
    setEnabled(m_setting.unavailable.isEmpty());
    setValue(m_setting.value);
}

void SettingEditor::setValue(const QVariant &value)
{
    const QSignalBlocker quiet(this);
    m_write(value);
}

QWidget *SettingEditor::makeSwitch()
{
    auto *box = new QCheckBox;
    connect(box, &QCheckBox::clicked, this, [this, box] {
        box->setTristate(false);
        emit edited();
    });
    m_read = [box] { return box->checkState() == Qt::PartiallyChecked ? QVariant() : QVariant(box->isChecked()); };
    m_write = [box](const QVariant &value) {
        box->setCheckState(!value.isValid() ? Qt::PartiallyChecked : value.toBool() ? Qt::Checked : Qt::Unchecked);
        box->setTristate(!value.isValid());
    };
    return box;
}

QWidget *SettingEditor::makeChoice()
{
    auto *box = new WheelSafe<QComboBox>;
    box->setPlaceholderText(tr("unknown"));
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMaxVisibleItems(20);
    if (!m_setting.unsetLabel.isEmpty())
        box->addItem(m_setting.unsetLabel);
    for (const Choice &choice : std::as_const(m_setting.choices))
        box->addItem(m_setting.display(choice.value), choice.value);
    connect(box, &QComboBox::currentIndexChanged, this, &SettingEditor::edited);
    m_read = [box] { return box->currentData(); };
    m_write = [this, box](const QVariant &value) {
        // A device may hold a value that is not on offer, and that must show as it is.
        if (value.isValid() && box->findData(value) < 0)
            box->addItem(m_setting.display(value), value);
        box->setCurrentIndex(box->findData(value));
    };
    return box;
}

QWidget *SettingEditor::makeNumber()
{
    const bool whole = m_setting.type == Setting::Type::Integer;
    auto *box = new WheelSafe<QDoubleSpinBox>;
    box->setDecimals(whole ? 0 : m_setting.decimals);
    box->setSingleStep(whole || m_setting.maximum - m_setting.minimum > 20 ? 1 : 0.1);
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    box->setMinimumWidth(70);
    box->setSuffix(withUnit({}, m_setting.unit));
    connect(box, &QDoubleSpinBox::valueChanged, this, &SettingEditor::edited);

    // The box rounds, so until it is changed the value is the one that it was given.
    const auto given = std::make_shared<std::pair<double, QVariant>>();
    m_read = [box, whole, given] {
        if (box->value() == given->first)
            return given->second;
        return whole ? QVariant(qRound64(box->value())) : QVariant(box->value());
    };
    m_write = [this, box, given](const QVariant &value) {
        const double number = value.isValid() ? value.toDouble() : m_setting.minimum - 1;
        box->setSpecialValueText(value.isValid() ? m_setting.unsetLabel : tr("unknown"));
        box->setRange(std::min(m_setting.minimum, number), std::max(m_setting.maximum, number));
        box->setValue(number);
        *given = {box->value(), value};
    };
    if (m_setting.slider) {
        auto *slider = new WheelSafe<QSlider>;
        slider->setOrientation(Qt::Horizontal);
        slider->setAccessibleName(m_setting.label);
        slider->setRange(qRound(m_setting.minimum), qRound(m_setting.maximum));
        connect(slider, &QSlider::valueChanged, box, [box](int position) { box->setValue(position); });
        connect(box, &QDoubleSpinBox::valueChanged, slider, [slider](double number) {
            const QSignalBlocker quiet(slider);
            slider->setValue(qRound(number));
        });
        layout()->addWidget(slider);
        box->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
        box->setFixedWidth(70);
    }
    return box;
}

QWidget *SettingEditor::makeText()
{
    auto *edit = new QLineEdit;
    if (m_setting.secret) {
        edit->setEchoMode(QLineEdit::Password);
        edit->setPlaceholderText(tr("not shown"));
    }
    if (m_setting.maximum > 0)
        edit->setMaxLength(qRound(m_setting.maximum));
    connect(edit, &QLineEdit::textEdited, this, &SettingEditor::edited);
    const auto wasUnknown = std::make_shared<bool>(true);
    m_read = [edit, wasUnknown] {
        return *wasUnknown && edit->text().isEmpty() ? QVariant() : QVariant(edit->text());
    };
    m_write = [edit, wasUnknown](const QVariant &value) {
        *wasUnknown = !value.isValid();
        edit->setText(value.toString());
    };
    return edit;
}

} // namespace lidarscope
