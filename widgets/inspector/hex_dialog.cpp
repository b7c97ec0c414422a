#include "widgets/inspector/hex_dialog.h"

#include "protocols/base/hex_text.h"
#include "widgets/forms/setting_editor.h"
#include "widgets/inspector/inspector.h"
#include "widgets/style/notice.h"
#include "widgets/style/questions.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QPointer>
#include <QPushButton>

namespace lidarscope {

HexDialog::HexDialog(Composer composer, const QStringList &channels, Send send, QWidget *parent)
    : TabbedInOrder(parent),
      m_composer(std::move(composer)),
      m_send(std::move(send)),
      m_form(new QComboBox),
      m_direction(new QComboBox),
      m_channel(new QComboBox),
      m_fieldRows(new QFormLayout),
      m_hex(new QPlainTextEdit),
      m_decoded(new Inspector),
      m_notice(new Notice),
      m_sendButton(primaryButton(tr("Send")))
{
    setWindowTitle(m_send ? tr("Decode or send a packet") : tr("Decode a packet"));
    resize(1200, 520);
    m_notice->setObjectName(u"hex.notice"_s);
    m_sendButton->setObjectName(u"hex.send"_s);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(m_sendButton, QDialogButtonBox::ActionRole);
    m_sendButton->setVisible(static_cast<bool>(m_send));
    m_sendButton->setAutoDefault(false);
    buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);
    auto *column = new QVBoxLayout(this);
    column->addWidget(makeInputs(channels));
    column->addWidget(m_decoded, 1);
    column->addWidget(m_notice);
    column->addWidget(buttons);
    m_decoded->setChannelNames(channels);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_sendButton, &QPushButton::clicked, this, &HexDialog::askToSend);
    connect(m_form, &QComboBox::currentIndexChanged, this, &HexDialog::showForm);
    connect(m_direction, &QComboBox::currentIndexChanged, this, &HexDialog::decode);
    connect(m_channel, &QComboBox::currentIndexChanged, this, &HexDialog::decode);
    connect(m_hex, &QPlainTextEdit::textChanged, this, [this] {
        // Editing what a form has built makes it raw hex.
        m_form->setCurrentIndex(0);
        decode();
    });
    m_hex->setFocus();
    decode();
}

QWidget *HexDialog::makeInputs(const QStringList &channels)
{
    m_form->setObjectName(u"hex.form"_s);
    m_form->addItem(tr("Raw hex"));
    for (const PacketForm &form : std::as_const(m_composer.forms))
        m_form->addItem(form.name);
    m_direction->setObjectName(u"hex.direction"_s);
    m_direction->addItems({tr("From the device"), tr("To the device")});
    m_channel->setObjectName(u"hex.channel"_s);
    m_channel->addItems(channels);
    m_hex->setObjectName(u"hex.text"_s);
    m_hex->setAccessibleName(tr("Bytes in hex"));
    m_hex->setPlaceholderText(tr("Paste or type hex, or choose a packet to build it from its fields."));
    m_hex->setFont(fixedFont());
    m_hex->setTabChangesFocus(true);

    auto *choices = new QFormLayout;
    choices->addRow(tr("Packet"), m_form);
    choices->addRow(tr("Direction"), m_direction);
    choices->addRow(tr("Channel"), m_channel);
    choices->addRow(m_fieldRows);
    auto *inputs = new QWidget;
    auto *row = new QHBoxLayout(inputs);
    row->setContentsMargins({});
    row->addLayout(choices, 1);
    row->addWidget(m_hex, 2);
    return inputs;
}

const PacketForm *HexDialog::chosenForm() const
{
    return m_form->currentIndex() > 0 ? &m_composer.forms[m_form->currentIndex() - 1] : nullptr;
}

quint8 HexDialog::channel() const
{
    return static_cast<quint8>(std::max(m_channel->currentIndex(), 0));
}

Direction HexDialog::direction() const
{
    return static_cast<Direction>(m_direction->currentIndex());
}

void HexDialog::showForm()
{
    m_editors.clear();
    while (m_fieldRows->rowCount() > 0)
        m_fieldRows->removeRow(0);
    const PacketForm *form = chosenForm();
    m_direction->setEnabled(!form);
    if (form) {
        for (const Setting &field : form->fields) {
            m_editors.append(new SettingEditor(field));
            m_fieldRows->addRow(plainLabel(field.label), m_editors.last());
            connect(m_editors.last(), &SettingEditor::edited, this, &HexDialog::decode);
        }
        m_direction->setCurrentIndex(static_cast<int>(Direction::ToDevice));
        m_channel->setCurrentIndex(form->channel);
    }
    decode();
}

Result<QByteArray> HexDialog::bytes() const
{
    const PacketForm *form = chosenForm();
    if (!form)
        return bytesFromHex(m_hex->toPlainText());
    Values typed;
    for (const SettingEditor *editor : m_editors)
        typed.insert(editor->setting().key, editor->value());
    return acceptValues(form->fields, typed).map(form->build);
}

void HexDialog::decode()
{
    m_decoded->clear();
    m_notice->clear();
    m_sendButton->setEnabled(false);
    const auto given = bytes();
    if (!given) {
        m_notice->say(statusIconFor(Severity::Failure), given.error().text());
        return;
    }
    if (chosenForm()) {
        const QSignalBlocker notTyped(m_hex);
        m_hex->setPlainText(QString::fromLatin1(given->toHex(' ')));
    } else if (given->isEmpty()) {
        return;
    }
    PacketLog log;
    for (Packet packet : packetsIn(*given, m_composer.framersOf(channel()), direction())) {
        packet.channel = channel();
        log.append(std::move(packet));
    }
    m_decoded->append(std::move(log));
    if (!m_send || direction() != Direction::ToDevice)
        return;
    const auto warning = m_composer.review(channel(), *given);
    m_sendButton->setEnabled(warning.has_value());
    if (!warning)
        m_notice->say(statusIconFor(Severity::Note), warning.error().text());
}

void HexDialog::askToSend()
{
    const auto given = bytes();
    const auto warning =
        given.and_then([this](const QByteArray &each) { return m_composer.review(channel(), each); });
    if (!warning)
        return;
    const auto send = [this, chosen = channel(), agreed = *given] {
        m_notice->sayBusy(tr("Sending…"));
        m_send(chosen, agreed, [alive = QPointer(this), size = agreed.size()](const Result<Outcome> &result) {
            if (alive)
                alive->m_notice->say(result, tr("Sent %1 B. Any answer is in the packet list.").arg(size));
        });
    };
    if (warning->isEmpty())
        send();
    else
        askFirst(this, tr("Send a packet"), *warning, tr("Send"), send);
}

} // namespace lidarscope
