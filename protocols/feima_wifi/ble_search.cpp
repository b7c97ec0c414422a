#include "protocols/feima_wifi/ble_search.h"

#if QT_VERSION >= QT_VERSION_CHECK(6, 6, 0)
#include <QPermissions>
#endif
#ifdef Q_OS_LINUX
#include <QDBusConnection>
#include <QDBusPendingCallWatcher>
#endif

namespace lidarscope::feima_wifi {
namespace {

using Agent = QBluetoothDeviceDiscoveryAgent;

constexpr qsizetype mostDevices = 256;

Error noAdapter()
{
    return {Text::tr("This computer has no Bluetooth adapter."),
            {},
            Text::tr("Plug in one that supports Bluetooth LE, or enable the built-in one.")};
}

} // namespace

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
    // BlueZ calls a device that has no name by its address.
    const bool isNameless =
        device.name().isEmpty() || device.name().replace(u'-', u':') == device.address().toString();
    const QString key = device.name().toCaseFolded();
    const bool hasRoom = m_found.size() < mostDevices || m_found.contains(key);
    // A remembered entry must not replace one of the same name that is being heard.
    const bool isStale = device.rssi() == 0 && m_seenLately.contains(key) && m_found.value(key).rssi() != 0;
    if (isNameless || !hasRoom || isStale)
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
#ifdef Q_OS_LINUX
    // Qt reports a refusal and a stopped service as a missing adapter too. BlueZ can tell them apart.
    const auto question = QDBusMessage::createMethodCall(
        u"org.bluez"_s, u"/"_s, u"org.freedesktop.DBus.ObjectManager"_s, u"GetManagedObjects"_s);
    const QDBusPendingCall call = QDBusConnection::systemBus().asyncCall(question);
    const auto conclude = [this, call] {
        if (call.error().type() == QDBusError::AccessDenied)
            fail(bluetoothNotPermitted());
        else if (call.isError())
            fail({tr("No Bluetooth adapter can be reached."),
                  tr("There is none, or the system's Bluetooth service is not running."),
                  tr("Plug in an adapter, and start the service with \"systemctl start bluetooth\".")});
        else
            fail(noAdapter());
    };
    // Without a bus the call has failed already, and a watcher would stay silent.
    if (call.isFinished())
        conclude();
    else
        connect(new QDBusPendingCallWatcher(call, m_run.get()), &QDBusPendingCallWatcher::finished, m_run.get(),
                conclude);
#else
    fail(noAdapter());
#endif
}

void BleSearch::fail(const Error &error)
{
    m_error = error;
    emit changed();
}

} // namespace lidarscope::feima_wifi
