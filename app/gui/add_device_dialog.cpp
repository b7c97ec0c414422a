#include "app/gui/add_device_dialog.h"

#include "app/gui/found_devices.h"
#include "protocols/devices/address.h"
#include "protocols/devices/detector.h"
#include "protocols/devices/kinds.h"
#include "protocols/links/serial_ports.h"
#include "widgets/forms/setting_editor.h"
#include "widgets/style/notice.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QSpinBox>

namespace lidarscope {

AddDeviceDialog::AddDeviceDialog(ServiceBrowser *browser, QWidget *parent)
    : TabbedInOrder(parent),
      m_kinds(deviceKinds()),
      m_kindList(new QListWidget),
      m_description(wrappedLabel({}, Tone::Muted)),
      m_form(new QFormLayout),
      m_link(new QComboBox),
      m_serialPort(new QComboBox),
      m_serialRow(new QWidget),
      m_detect(new QPushButton(tr("&Detect"))),
      m_baudRate(new QComboBox),
      m_host(new QLineEdit),
      m_port(new QSpinBox),
      m_address(new QLineEdit),
      m_notice(new Notice),
      m_connect(primaryButton(tr("Connect")))
{
    setWindowTitle(tr("Add a device"));
    setAttribute(Qt::WA_DeleteOnClose);
    layOut(browser);
    for (const DeviceKind &each : std::as_const(m_kinds))
        m_kindList->addItem(each.name);

    connect(m_kindList, &QListWidget::currentRowChanged, this, &AddDeviceDialog::showKind);
    connect(m_link, &QComboBox::currentIndexChanged, this, &AddDeviceDialog::showLink);
    connect(m_serialPort, &QComboBox::currentTextChanged, this, &AddDeviceDialog::writeAddress);
    connect(m_baudRate, &QComboBox::currentIndexChanged, this, &AddDeviceDialog::writeAddress);
    connect(m_host, &QLineEdit::textChanged, this, &AddDeviceDialog::writeAddress);
    connect(m_port, &QSpinBox::valueChanged, this, &AddDeviceDialog::writeAddress);
    connect(m_address, &QLineEdit::textChanged, this, &AddDeviceDialog::checkAddress);
    connect(m_address, &QLineEdit::textEdited, this, [this](const QString &address) {
        if (const auto source = parseSource(address.trimmed()))
            fillForm(*source);
    });
    connect(m_detect, &QPushButton::clicked, this, &AddDeviceDialog::detect);
    connect(this, &QDialog::accepted, this, [this] {
        if (const auto source = parseSource(m_address->text().trimmed()))
            emit sourceChosen(*source);
    });
    m_kindList->setCurrentRow(0);

    // A device is often plugged in only once this dialog is open.
    auto *poll = new QTimer(this);
    connect(poll, &QTimer::timeout, this, &AddDeviceDialog::listPorts);
    poll->start(1s);
    listPorts();
}

void AddDeviceDialog::layOut(ServiceBrowser *browser)
{
    m_kindList->setObjectName(u"add.kind"_s);
    m_kindList->setAccessibleName(tr("Kind of device"));
    m_kindList->setFixedWidth(160);
    m_kindList->setStyleSheet(u"QListView::item { padding: 8px; }"_s);
    m_link->setObjectName(u"add.link"_s);
    m_serialPort->setObjectName(u"add.serial"_s);
    m_serialPort->setEditable(true);
    m_serialPort->setInsertPolicy(QComboBox::NoInsert);
    m_serialPort->lineEdit()->setPlaceholderText(tr("No port found: plug one in, or type a path"));
    m_detect->setObjectName(u"add.detect"_s);
    m_detect->setAutoDefault(false);
    m_detect->setToolTip(
        tr("Finds the kind of device and its baud rate on this port. It listens first, and then asks "
           "questions that change nothing."));
    auto *portAndButton = new QHBoxLayout(m_serialRow);
    portAndButton->setContentsMargins({});
    portAndButton->addWidget(m_serialPort, 1);
    portAndButton->addWidget(m_detect);
    m_serialRow->setFocusPolicy(m_serialPort->focusPolicy());
    m_serialRow->setFocusProxy(m_serialPort);
    m_serialPort->setAccessibleName(tr("Serial port"));
    m_notice->setObjectName(u"add.notice"_s);
    m_host->setObjectName(u"add.host"_s);
    m_port->setObjectName(u"add.port"_s);
    m_port->setRange(0, 65535);
    m_address->setObjectName(u"add.address"_s);
    m_address->setToolTip(tr("The same address works on the command line. You can also paste one here."));
    m_connect->setObjectName(u"add.connect"_s);

    m_form->addRow(tr("&Link"), m_link);
    m_form->addRow(tr("&Serial port"), m_serialRow);
    m_form->addRow(tr("&Baud rate"), m_baudRate);
    m_form->addRow(tr("&Host"), m_host);
    m_form->addRow(tr("&Port"), m_port);
    m_form->addRow(tr("&Address"), m_address);
    auto *details = new QVBoxLayout;
    // Outside the form, where Qt 6.4 gives rows no height if a wrapped label and hidden rows come together.
    details->addWidget(m_description);
    details->addLayout(m_form);
    details->addWidget(m_notice);
    details->addStretch();
    auto *panes = new QHBoxLayout;
    panes->setSpacing(16);
    panes->addWidget(m_kindList);
    panes->addLayout(details, 1);

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(m_connect, QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto *column = new QVBoxLayout(this);
    column->addLayout(panes, 1);
    if (browser) {
        auto *found = new FoundDevices(*browser);
        connect(found, &FoundDevices::picked, this, &AddDeviceDialog::showSource);
        connect(found, &FoundDevices::confirmed, m_connect, &QPushButton::click);
        column->addWidget(found);
    }
    column->addWidget(buttons);
    m_connect->setDefault(true);
    resize(660, browser ? 540 : 410);
}

const DeviceKind &AddDeviceDialog::kind() const
{
    return m_kinds[std::max(m_kindList->currentRow(), 0)];
}

Transport AddDeviceDialog::transport() const
{
    return m_link->currentData().value<Transport>();
}

void AddDeviceDialog::showSource(const Source &source)
{
    fillForm(source);
    m_address->setText(formatSource(source));
    checkAddress();
}

void AddDeviceDialog::fillForm(const Source &source)
{
    const auto found = std::ranges::find(m_kinds, source.kind, &DeviceKind::id);
    if (found == m_kinds.end())
        return;
    const QScopedValueRollback filling(m_isFillingForm, true);
    m_kindList->setCurrentRow(static_cast<int>(found - m_kinds.begin()));
    m_link->setCurrentIndex(m_link->findData(QVariant::fromValue(source.transport)));
    if (source.isNetwork()) {
        m_host->setText(source.location);
        m_port->setValue(source.port);
    } else if (source.transport == Transport::Serial) {
        m_serialPort->setCurrentText(m_pathOfPort.key(source.location, source.location));
        m_baudRate->setCurrentIndex(std::max(m_baudRate->findData(source.baudRate()), 0));
    }
    for (SettingEditor *editor : std::as_const(m_options)) {
        const Setting &option = editor->setting();
        editor->setValue(option.accept(source.options.value(option.key)).value_or(option.value));
    }
}

void AddDeviceDialog::showKind()
{
    m_description->setText(kind().description);
    const QSignalBlocker quiet(m_link);
    m_link->clear();
    if (!kind().baudRates.isEmpty())
        m_link->addItem(tr("Serial or USB"), QVariant::fromValue(Transport::Serial));
    for (const NetworkAccess &access : kind().network)
        m_link->addItem(access.transport == Transport::Tcp ? tr("Network, TCP") : tr("Network, UDP"),
                        QVariant::fromValue(access.transport));
    m_link->addItem(tr("Emulated, with no hardware"), QVariant::fromValue(Transport::Demo));

    m_baudRate->clear();
    m_baudRate->addItem(tr("Find it"));
    for (const int rate : kind().baudRates)
        m_baudRate->addItem(QString::number(rate), rate);

    for (SettingEditor *editor : std::exchange(m_options, {}))
        m_form->removeRow(editor);
    for (const Setting &option : kind().addressOptions) {
        if (option.label.isEmpty())
            continue;
        m_options.append(new SettingEditor(option));
        m_form->insertRow(m_form->rowCount() - 1, option.label, m_options.last());
        connect(m_options.last(), &SettingEditor::edited, this, &AddDeviceDialog::writeAddress);
    }
    showLink();
}

void AddDeviceDialog::showLink()
{
    const auto access = std::ranges::find(kind().network, transport(), &NetworkAccess::transport);
    const bool isNetwork = access != kind().network.end();
    m_form->setRowVisible(m_serialRow, transport() == Transport::Serial);
    m_form->setRowVisible(m_baudRate, transport() == Transport::Serial);
    m_form->setRowVisible(m_host, isNetwork);
    m_form->setRowVisible(m_port, isNetwork);
    if (isNetwork) {
        m_host->setText(access->defaultHost);
        m_port->setSpecialValueText(access->findsPort ? tr("Find it") : tr("Not set"));
        m_port->setValue(access->defaultPort);
    }
    writeAddress();
}

void AddDeviceDialog::listPorts()
{
    QMap<QString, QString> paths;
    QStringList texts;
    for (const SerialPortEntry &port : listSerialPorts()) {
        texts += port.description.isEmpty() ? port.path : u"%1 (%2)"_s.arg(port.path, port.description);
        paths.insert(texts.last(), port.path);
    }
    if (paths == m_pathOfPort)
        return;
    const QString chosen = m_serialPort->currentText();
    const bool keepsChoice =
        m_serialPort->currentIndex() > 0 || (!chosen.isEmpty() && !m_pathOfPort.contains(chosen));
    m_pathOfPort = paths;
    {
        const QSignalBlocker quiet(m_serialPort);
        m_serialPort->clear();
        m_serialPort->addItems(texts);
        if (keepsChoice)
            m_serialPort->setCurrentText(chosen);
    }
    if (transport() == Transport::Serial && !m_address->isModified() && !m_detection)
        writeAddress();
}

QString AddDeviceDialog::chosenPort() const
{
    return m_pathOfPort.value(m_serialPort->currentText(), m_serialPort->currentText().trimmed());
}

void AddDeviceDialog::detect()
{
    m_detection = std::make_unique<PortDetection>(chosenPort());
    connect(m_detection.get(), &PortDetection::finished, this, &AddDeviceDialog::showDetected);
    m_detect->setEnabled(false);
    m_connect->setEnabled(false);
    m_notice->sayBusy(tr("Looking for a device on %1.").arg(chosenPort()));
}

void AddDeviceDialog::showDetected(const Result<Source> &found)
{
    // This runs inside its signal.
    m_detection.release()->deleteLater();
    if (found)
        showSource(*found);
    else
        checkAddress();
    m_notice->say(found.map([](const Source &) { return Outcome(); }),
                  found ? describeDetected(kind(), found->baudRate()) : QString());
}

void AddDeviceDialog::writeAddress()
{
    if (m_isFillingForm)
        return;
    Source source{.kind = kind().id, .transport = transport()};
    if (source.transport == Transport::Serial) {
        source.location = chosenPort();
        if (m_baudRate->currentData().isValid())
            source.options.insert(u"baud"_s, m_baudRate->currentText());
    } else if (source.isNetwork()) {
        source.location = m_host->text().trimmed();
        source.port = static_cast<quint16>(m_port->value());
    }
    for (const SettingEditor *editor : std::as_const(m_options)) {
        if (editor->value() != editor->setting().value && !editor->value().toString().isEmpty())
            source.options.insert(editor->setting().key, editor->value().toString());
    }
    const bool isComplete = source.transport == Transport::Demo || !source.location.isEmpty();
    m_address->setText(isComplete ? formatSource(source) : QString());
    checkAddress();
}

void AddDeviceDialog::checkAddress()
{
    // Any other choice ends a search.
    m_detection.reset();
    m_detect->setEnabled(!chosenPort().isEmpty());
    const QString address = m_address->text().trimmed();
    const auto source = parseSource(address);
    m_connect->setEnabled(source && !address.isEmpty());
    m_notice->say(statusIconFor(Severity::Warning), source ? QString() : source.error().text());
}

} // namespace lidarscope
