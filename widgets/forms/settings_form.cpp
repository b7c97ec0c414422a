#include "widgets/forms/settings_form.h"

#include "protocols/model/device_status.h"
#include "widgets/forms/setting_editor.h"
#include "widgets/style/notice.h"
#include "widgets/style/questions.h"

#include <QGridLayout>
#include <QPushButton>
#include <QScrollArea>

namespace lidarscope {
namespace {

QList<Setting> withoutValues(QList<Setting> settings)
{
    for (Setting &setting : settings)
        setting.value.clear();
    return settings;
}

/// Such a list would be cut off beside its label.
bool hasLongChoices(const Setting &setting, const QFontMetrics &metrics)
{
    return std::ranges::any_of(setting.choices, [&](const Choice &choice) {
        return metrics.horizontalAdvance(setting.display(choice.value)) > 18 * metrics.horizontalAdvance(u'x');
    });
}

} // namespace

SettingsForm::SettingsForm()
    : m_fields(new QWidget),
      m_grid(new QGridLayout),
      m_notice(new Notice),
      m_summary(new ElidedLabel(Tone::Warning)),
      m_revert(new QPushButton(tr("Revert"))),
      m_apply(primaryButton(tr("Apply")))
{
    m_notice->setObjectName(u"settings.notice"_s);
    m_summary->setObjectName(u"settings.summary"_s);
    m_revert->setObjectName(u"settings.revert"_s);
    m_apply->setObjectName(u"settings.apply"_s);
    m_revert->setToolTip(tr("Bring back the values that the device holds"));
    m_apply->setShortcut(Qt::CTRL | Qt::Key_Return);
    m_apply->setToolTip(tr("Write the changes to the device, and read them back (%1)")
                            .arg(m_apply->shortcut().toString(QKeySequence::NativeText)));
    m_grid->setVerticalSpacing(4);
    m_grid->setColumnStretch(0, 1);
    m_grid->setColumnStretch(2, 1);
    m_grid->setColumnMinimumWidth(1, 10);
    auto *fields = new QVBoxLayout(m_fields);
    fields->setContentsMargins(12, 4, 12, 4);
    fields->addLayout(m_grid);
    fields->addStretch();

    auto *buttons = new QHBoxLayout;
    buttons->setContentsMargins(12, 6, 12, 8);
    buttons->setSpacing(6);
    buttons->addWidget(m_summary, 1);
    buttons->addWidget(m_revert);
    buttons->addWidget(m_apply);
    QVBoxLayout *column = tightColumn(this);
    column->addWidget(scrolling(m_fields), 1);
    column->addWidget(m_notice);
    column->addLayout(buttons);

    connect(m_revert, &QPushButton::clicked, this, [this] {
        m_edits.clear();
        m_notice->clear();
        showValues();
    });
    connect(m_apply, &QPushButton::clicked, this,
            [this] { askBeforeCuttingLink(this, linkWarnings(m_settings, m_edits), [this] { apply(); }); });
    rebuild();
    refresh();
}

void SettingsForm::setSettings(const QList<Setting> &settings)
{
    if (settings == m_settings)
        return;
    const bool sameShape = withoutValues(settings) == withoutValues(m_settings);
    m_settings = settings;
    m_edits.removeIf([this](const Values::iterator &edit) {
        const Setting *setting = findByKey(m_settings, edit.key());
        return !setting || setting->value == edit.value();
    });
    if (!sameShape)
        rebuild();
    showValues();
}

void SettingsForm::setConnected(bool connected)
{
    if (std::exchange(m_connected, connected) != connected)
        refresh();
}

void SettingsForm::rebuild()
{
    deleteItems(m_grid);
    m_rows.clear();
    int line = 0;
    if (m_settings.isEmpty())
        m_grid->addWidget(wrappedLabel(tr("Settings appear here once a device has answered."), Tone::Muted),
                          line++, 0, 1, 3);
    QString group;
    for (const Setting &setting : std::as_const(m_settings)) {
        if (std::exchange(group, setting.group) != setting.group)
            m_grid->addWidget(headingLabel(group), line++, 0, 1, 3);
        const Row row{wrappedLabel(setting.label), plainLabel({}, Tone::Warning), new SettingEditor(setting)};
        row.label->setBuddy(row.editor);
        row.label->setToolTip(row.editor->toolTip());
        row.mark->setObjectName(setting.key + u".mark"_s);
        connect(row.editor, &SettingEditor::edited, this, [this, index = m_rows.size()] { noteEdit(index); });
        m_grid->addWidget(row.label, line, 0);
        m_grid->addWidget(row.mark, line, 1);
        if (hasLongChoices(setting, fontMetrics()))
            m_grid->addWidget(row.editor, ++line, 0, 1, 3);
        else
            m_grid->addWidget(row.editor, line, 2);
        ++line;
        m_rows.append(row);
    }
}

void SettingsForm::noteEdit(qsizetype index)
{
    const Setting &setting = m_settings[index];
    const QVariant value = m_rows[index].editor->value();
    if (value == setting.value || !value.isValid())
        m_edits.remove(setting.key);
    else
        m_edits.insert(setting.key, value);
    m_notice->clear();
    refresh();
}

void SettingsForm::showValues()
{
    for (qsizetype index = 0; index < m_rows.size(); ++index) {
        const QVariant value = m_edits.value(m_settings[index].key, m_settings[index].value);
        // Setting it again would move the cursor of someone who is typing.
        if (m_rows[index].editor->value() != value)
            m_rows[index].editor->setValue(value);
    }
    refresh();
}

void SettingsForm::refresh()
{
    for (qsizetype index = 0; index < m_rows.size(); ++index) {
        const Setting &setting = m_settings[index];
        const bool edited = m_edits.contains(setting.key);
        setTone(m_rows[index].label, edited ? Tone::Warning : Tone::Text);
        m_rows[index].mark->setText(edited ? u"●"_s : QString());
        m_rows[index].mark->setToolTip(edited && !setting.secret
                                           ? plainTip(tr("Changed from %1").arg(setting.display(setting.value)))
                                           : QString());
    }
    m_summary->setText(hasEdits() ? tr("● %n changed", nullptr, static_cast<int>(m_edits.size())) : QString());
    m_fields->setEnabled(m_connected && !m_applying);
    m_apply->setEnabled(hasEdits() && m_connected && !m_applying);
    m_revert->setEnabled(hasEdits() && !m_applying);
}

void SettingsForm::apply()
{
    m_applying = true;
    m_notice->sayBusy(tr("Writing, and reading back…"));
    refresh();
    emit applyRequested(m_edits);
}

void SettingsForm::finishApplying(const Result<Outcome> &result)
{
    m_applying = false;
    if (result)
        m_edits.clear();
    m_notice->say(result, tr("Applied, and read back from the device."));
    showValues();
}

} // namespace lidarscope
