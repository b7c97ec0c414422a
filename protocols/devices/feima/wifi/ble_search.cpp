#include "protocols/devices/feima/wifi/ble_search.h"

#include "protocols/devices/feima/wifi/bluez.h"

#if QT_VERSION >= QT_VERSION_CHECK(6, 6, 0)
#include <QPermissions>
#endif

namespace lidarscope::feima_wifi {
namespace {

using Agent = QBluetoothDeviceDiscoveryAgent;

constexpr qsizetype mostDevices = 256;

} // namespace

Naming namingOf(const QString &name, const QBluetoothAddress &address)
{
    // BlueZ calls a device that has no name "AA-BB-…", and Windows "Bluetooth aa:bb:…".
    if (name.isEmpty() || QString(name).replace(u'-', u':') == address.toString())
        return Naming::NotYet;
    if (name.compare(u"Bluetooth "_s + address.toString(), Qt::CaseInsensitive) == 0)
        return Naming::NotInThisSearch;
    return Naming::Named;
}

BleSearch::BleSearch(const QBluetoothUuid &service) : m_service(service)
{
    m_restart.setSingleShot(true);
    m_restart.setInterval(3s);
    m_restart.callOnTimeout(this, [this] {
        stop();
        m_run = std::make_unique<QObject>();
        begin();
    });
}

Error bluetoothNotPermitted()
{
    return {Text::tr("Lidarscope does not have permission to use Bluetooth."),
            {},
            Text::tr("Allow it in the system's privacy settings. On Linux, add your user to the group "
                     "\"bluetooth\" and log in again.")};
}

void BleSearch::start()
{
    stop();
    m_seenLately.clear();
    m_nameless.clear();
    m_error.reset();
    m_run = std::make_unique<QObject>();
    emit changed();
#if QT_VERSION >= QT_VERSION_CHECK(6, 6, 0)
    QBluetoothPermission permission;
    permission.setCommunicationModes(QBluetoothPermission::Access);
    qApp->requestPermission(permission, m_run.get(), [this](const QPermission &answer) {
        if (answer.status() == Qt::PermissionStatus::Granted)
            begin();
        else
            fail(bluetoothNotPermitted());
    });
#else
    begin();
#endif
}

void BleSearch::stop()
{
    m_restart.stop();
    // An agent that is only destroyed leaves the adapter searching.
    if (Agent *agent = std::exchange(m_agent, nullptr))
        agent->stop();
    m_run.reset();
}

QList<NearbyDevice> BleSearch::devices() const
{
    QList<NearbyDevice> devices;
    for (const QBluetoothDeviceInfo &device : m_found) {
        devices.append({device.name(), device.rssi() == 0 ? std::nullopt : std::optional<int>(device.rssi()),
                        device.serviceUuids().contains(m_service)});
    }
    std::ranges::stable_partition(devices, &NearbyDevice::recognised);
    return devices;
}

std::optional<QBluetoothDeviceInfo> BleSearch::find(const QString &name) const
{
    const QString key = name.toCaseFolded();
    return m_seenLately.contains(key) ? std::optional(m_found.value(key)) : std::nullopt;
}

void BleSearch::begin()
{
    m_agent = new Agent(m_run.get());
    m_agent->setLowEnergyDiscoveryTimeout(0);
    connect(m_agent, &Agent::deviceDiscovered, m_run.get(), [this](const auto &device) { take(device); });
    connect(m_agent, &Agent::deviceUpdated, m_run.get(), [this](const auto &device) { take(device); });
    connect(m_agent, &Agent::errorOccurred, m_run.get(), [this](Agent::Error error) { explain(error); });
    m_agent->start(Agent::LowEnergyMethod);
    emit changed();
}

void BleSearch::take(const QBluetoothDeviceInfo &device)
{
    const Naming naming = namingOf(device.name(), device.address());
    // Once for each device, since most nameless ones stay so.
    if (naming == Naming::NotInThisSearch && m_nameless.size() < mostDevices &&
        !m_nameless.contains(device.address().toUInt64())) {
        m_nameless.insert(device.address().toUInt64());
        if (!m_restart.isActive())
            m_restart.start();
    }
    const QString key = device.name().toCaseFolded();
    const bool hasRoom = m_found.size() < mostDevices || m_found.contains(key);
    // A remembered entry must not replace one of the same name that is being heard.
    const bool isStale = device.rssi() == 0 && m_seenLately.contains(key) && m_found.value(key).rssi() != 0;
    if (naming != Naming::Named || !hasRoom || isStale)
        return;
    m_found.insert(key, device);
    m_seenLately.insert(key);
    emit changed();
}

void BleSearch::explain(Agent::Error error)
{
    switch (error) {
    case Agent::PoweredOffError:
        fail({tr("Bluetooth is switched off."),
              {},
              tr("Switch it on in the system's settings, and leave flight mode.")});
        break;
    case Agent::MissingPermissionsError: fail(bluetoothNotPermitted()); break;
    case Agent::InvalidBluetoothAdapterError:
    case Agent::InputOutputError: explainMissingAdapter(); break;
    case Agent::UnsupportedPlatformError:
    case Agent::UnsupportedDiscoveryMethod:
        fail({tr("This system, or this build of Lidarscope, does not support Bluetooth LE.")});
        break;
    default: fail({tr("The Bluetooth search failed: %1").arg(m_agent->errorString())}); break;
    }
}

void BleSearch::explainMissingAdapter()
{
    if (!m_seenLately.isEmpty()) {
        fail({tr("The Bluetooth adapter stopped during the search."), tr("It was switched off or unplugged.")});
        return;
    }
    // Qt reports a refusal and a stopped service as a missing adapter too. BlueZ can tell them apart.
    bluez::askForAccess(m_run.get(), [this](bluez::Access access) {
        if (access == bluez::Access::Denied)
            fail(bluetoothNotPermitted());
        else if (access == bluez::Access::NoService)
            fail({tr("No Bluetooth adapter can be reached."),
                  tr("There is none, or the system's Bluetooth service is not running."),
                  tr("Plug in an adapter, and start the service with \"systemctl start bluetooth\".")});
        else
            fail({Text::tr("This computer has no Bluetooth adapter."),
                  {},
                  Text::tr("Plug in one that supports Bluetooth LE, or enable the built-in one.")});
    });
}

void BleSearch::fail(const Error &error)
{
    m_error = error;
    emit changed();
}

} // namespace lidarscope::feima_wifi
