#include "protocols/devices/feima/wifi/ble_link.h"

#include "protocols/base/logging.h"
#include "protocols/devices/feima/wifi/ble_search.h"

namespace lidarscope::feima_wifi {
namespace {

using Controller = QLowEnergyController;

constexpr int writeHeaderSize = 3;

QString shortName(quint16 uuid)
{
    return QString::number(uuid, 16);
}

} // namespace

BleLink::BleLink(const QBluetoothDeviceInfo &device, const QBluetoothUuid &service)
    : m_name(printable(device.name())), m_serviceUuid(service), m_controller(Controller::createCentral(device))
{
    connect(m_controller.get(), &Controller::connected, m_controller.get(), &Controller::discoverServices);
    connect(m_controller.get(), &Controller::discoveryFinished, this, &BleLink::openService);
    connect(m_controller.get(), &Controller::errorOccurred, this, &BleLink::takeFailure);
    connect(m_controller.get(), &Controller::disconnected, this,
            [this] { takeFailure(Controller::RemoteHostClosedError); });
    connect(m_controller.get(), &Controller::stateChanged, this, &BleLink::changed);
}

BleLink::~BleLink()
{
    m_controller->disconnect(this);
    if (m_service)
        m_service->disconnect(this);
    // The system would keep the link, and a connected scanner is hidden from everyone else.
    m_controller->disconnectFromDevice();
}

void BleLink::open()
{
    bluez::askIfClassic(m_controller->remoteAddress(), this,
                        [this](bluez::UsesClassic answer) { m_usesClassic = answer; });
    qCDebug(bluetoothLog) << "Connecting to" << m_name;
    m_controller->connectToDevice();
}

Error BleLink::explainNoConnection(const QString &seen) const
{
    const QString causes = Text::tr("It is switched off, out of range, or connected to a phone.");
    const QString remedies = Text::tr("Move closer, close the vendor's app, and try again.");
    const QString cure = tr("Set \"ControllerMode = le\" in /etc/bluetooth/main.conf, and run \"systemctl restart "
                            "bluetooth\". Headsets and other classic devices then stop working.");
    switch (m_usesClassic) {
    case bluez::UsesClassic::Yes:
        return {seen, tr("It advertises classic Bluetooth too, and Linux prefers that to Bluetooth LE."),
                cure + u' ' + tr("If that is set already: %1").arg(remedies)};
    case bluez::UsesClassic::Perhaps:
        return {seen, causes + u' ' + tr("Or Linux tries classic Bluetooth in place of Bluetooth LE."),
                remedies + u' ' + tr("If it still fails: %1").arg(cure)};
    case bluez::UsesClassic::No: break;
    }
    return {seen, causes, remedies};
}

void BleLink::close()
{
    m_open = false;
    m_closing = true;
    m_controller->disconnectFromDevice();
}

Status BleLink::read(quint16 characteristic)
{
    // The vendor lists no characteristic as readable, so the property is not asked for.
    return prepare(characteristic).map([this](const auto &found) { m_service->readCharacteristic(found); });
}

Status BleLink::write(quint16 characteristic, const QByteArray &value)
{
    const auto found = prepare(characteristic);
    if (!found)
        return failure(found.error());
    m_lastWritten = characteristic;
    if (found->properties().testFlag(QLowEnergyCharacteristic::Write)) {
        m_service->writeCharacteristic(*found, value, QLowEnergyService::WriteWithResponse);
        return {};
    }
    const int room = m_controller->mtu() - writeHeaderSize;
    if (room > 0 && value.size() > room) {
        return failure(tr("The command is longer than the %1 bytes that this Bluetooth link carries.").arg(room),
                       {}, tr("Use a network with a shorter name and password, or another Bluetooth adapter."));
    }
    m_answer = QByteArray();
    m_service->writeCharacteristic(*found, value, QLowEnergyService::WriteWithoutResponse);
    return {};
}

Result<QLowEnergyCharacteristic> BleLink::prepare(quint16 characteristic)
{
    m_answer.reset();
    if (m_lateRefusal)
        return failure(*std::exchange(m_lateRefusal, std::nullopt));
    const QLowEnergyCharacteristic found = m_service->characteristic(QBluetoothUuid(characteristic));
    if (!found.isValid()) {
        return failure(
            tr("%1 does not have the Bluetooth characteristic %2.").arg(m_name, shortName(characteristic)),
            tr("Its firmware differs from the vendor's description."));
    }
    m_asked = characteristic;
    return found;
}

void BleLink::openService()
{
    m_service = m_controller->createServiceObject(m_serviceUuid, m_controller.get());
    if (!m_service) {
        fail({tr("%1 does not offer WiFi set-up over Bluetooth.").arg(m_name),
              tr("It is not a scanner, or is a model that makes its own hotspot."),
              tr("Check the serial number on the scanner's label.")});
        return;
    }
    connect(m_service, &QLowEnergyService::stateChanged, this, [this](QLowEnergyService::ServiceState state) {
        if (state == QLowEnergyService::RemoteServiceDiscovered) {
            m_open = true;
            emit changed();
        }
    });
    connect(m_service, &QLowEnergyService::characteristicRead, this, &BleLink::takeAnswer);
    connect(m_service, &QLowEnergyService::characteristicWritten, this,
            [this](const QLowEnergyCharacteristic &characteristic) { takeAnswer(characteristic, {}); });
    connect(m_service, &QLowEnergyService::errorOccurred, this, &BleLink::takeRefusal);
    m_service->discoverDetails(QLowEnergyService::SkipValueDiscovery);
}

void BleLink::takeAnswer(const QLowEnergyCharacteristic &characteristic, const QByteArray &value)
{
    if (m_answer || characteristic.uuid() != QBluetoothUuid(m_asked))
        return;
    m_answer = value;
    emit changed();
}

void BleLink::takeRefusal(QLowEnergyService::ServiceError error)
{
    const QString seen = error == QLowEnergyService::CharacteristicWriteError
                             ? tr("%1 refused a write to %2.").arg(m_name, shortName(m_lastWritten))
                             : tr("%1 refused a read of %2.").arg(m_name, shortName(m_asked));
    const Error refusal{seen, tr("It may want to be paired first, or the link may be too small for the command."),
                        tr("Pair it in the system's Bluetooth settings, then try again.")};
    if (m_answer)
        m_lateRefusal = refusal;
    else
        m_answer = failure(refusal);
    emit changed();
}

void BleLink::takeFailure(Controller::Error error)
{
    if (error == Controller::MissingPermissionsError) {
        fail(bluetoothNotPermitted());
    } else if (m_open) {
        fail({tr("The Bluetooth link to %1 was lost.").arg(m_name),
              tr("The scanner went out of range or restarted, or Bluetooth was switched off."),
              tr("Connect again and look at its status: it may have carried out the last command.")});
    } else {
        fail(explainNoConnection(tr("%1 did not accept a Bluetooth connection.").arg(m_name)));
    }
}

void BleLink::fail(const Error &error)
{
    if (m_error || m_closing)
        return;
    qCDebug(bluetoothLog) << error.seen;
    m_open = false;
    m_error = error;
    emit changed();
}

} // namespace lidarscope::feima_wifi
