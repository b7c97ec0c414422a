#include "tests/support/bluez/mock_bluez.h"

#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusMetaType>
#include <QDBusVirtualObject>
#include <QStandardPaths>

namespace lidarscope::testing {
namespace {

using Interfaces = QMap<QString, QVariantMap>;
using Objects = QMap<QDBusObjectPath, Interfaces>;

const QString bluezName = u"org.bluez"_s;
const QString adapterPath = u"/org/bluez/hci0"_s;
const QString scannerPath = adapterPath + u"/dev_50_41_1C_B5_3B_C3"_s;
const QString deviceInterface = u"org.bluez.Device1"_s;

constexpr auto busConfiguration = R"(<busconfig>
<listen>%1</listen>
<policy context="default">
<allow own="*"/><allow send_destination="*"/><allow receive_sender="*"/>
</policy>
</busconfig>)";

QDBusConnection mockConnection()
{
    return QDBusConnection(u"mock BlueZ"_s);
}

QString longUuid(const QString &digits)
{
    return u"0000%1-0000-1000-8000-00805f9b34fb"_s.arg(digits);
}

QVariant pathValue(const QString &path)
{
    return QVariant::fromValue(QDBusObjectPath(path));
}

} // namespace

class BluezService : public QDBusVirtualObject
{
public:
    QString introspect(const QString &) const override { return {}; }

    bool handleMessage(const QDBusMessage &call, const QDBusConnection &) override
    {
        const QVariantList arguments = call.arguments();
        const QString method = call.member();
        const auto properties = [&] {
            return objects().value(QDBusObjectPath(call.path())).value(arguments.value(0).toString());
        };
        if (world.adapter == BluetoothWorld::Adapter::Forbidden)
            refuse(call, u"org.freedesktop.DBus.Error.AccessDenied"_s);
        else if (method == u"GetManagedObjects")
            answer(call, QVariant::fromValue(objects()));
        else if (method == u"GetAll")
            answer(call, properties());
        else if (method == u"Get" && properties().contains(arguments.value(1).toString()))
            answer(call, QVariant::fromValue(QDBusVariant(properties().value(arguments.value(1).toString()))));
        else if (method.contains(u"Discovery"))
            controlDiscovery(call);
        else if (method == u"Connect" || method == u"Disconnect")
            controlLink(call);
        else if (method == u"ReadValue" || method == u"WriteValue")
            transfer(call);
        else
            refuse(call, u"org.freedesktop.DBus.Error.InvalidArgs"_s);
        return true;
    }

    BluetoothWorld world;

private:
    static void answer(const QDBusMessage &call, const QVariant &value = {})
    {
        mockConnection().send(value.isValid() ? call.createReply(value) : call.createReply());
    }

    static void refuse(const QDBusMessage &call, const QString &error = u"org.bluez.Error.Failed"_s)
    {
        mockConnection().send(call.createErrorReply(error, u"Refused by the mock"_s));
    }

    static void announceChange(const QString &path, const QVariantMap &changes)
    {
        auto signal =
            QDBusMessage::createSignal(path, u"org.freedesktop.DBus.Properties"_s, u"PropertiesChanged"_s);
        mockConnection().send(signal << deviceInterface << changes << QStringList());
    }

    void dropLink()
    {
        if (const QString path = std::exchange(world.connected, {}); !path.isEmpty())
            announceChange(path, {{u"ServicesResolved"_s, false}, {u"Connected"_s, false}});
    }

    Objects devices() const
    {
        Objects all;
        const auto add = [&](QString address, const QString &name, short signal, const QStringList &uuids) {
            const QString path = adapterPath + u"/dev_"_s + QString(address).replace(u':', u'_');
            all[QDBusObjectPath(path)][deviceInterface] = {
                {u"Address"_s, address},
                {u"Alias"_s, name.isEmpty() ? QString(address).replace(u':', u'-') : name},
                {u"Adapter"_s, pathValue(adapterPath)},
                {u"RSSI"_s, QVariant::fromValue(signal)},
                {u"UUIDs"_s, uuids},
                {u"Connected"_s, world.connected == path},
                {u"ServicesResolved"_s, world.connected == path}};
        };
        add(u"50:41:1C:B5:3B:C3"_s, world.firstName.isEmpty() ? world.scanner.serial : world.firstName, -48,
            {longUuid(u"6a01"_s)});
        all[QDBusObjectPath(scannerPath)][deviceInterface].insert(world.scannerProperties);
        add(u"10:20:30:40:50:60"_s, u"Headset"_s, -70, {longUuid(u"110b"_s)});
        add(u"70:11:22:33:44:55"_s, {}, -90, {});
        return all;
    }

    Objects objects() const
    {
        Objects all;
        if (world.adapter == BluetoothWorld::Adapter::Missing)
            return all;
        all[QDBusObjectPath(adapterPath)][u"org.bluez.Adapter1"_s] = {
            {u"Address"_s, u"00:1A:7D:DA:71:13"_s},
            {u"Powered"_s, world.adapter == BluetoothWorld::Adapter::On},
            {u"Discovering"_s, world.discovering}};
        if (world.hasDiscovered)
            all.insert(devices());
        if (world.connected != scannerPath)
            return all;

        const QString servicePath = scannerPath + u"/service0010"_s;
        all[QDBusObjectPath(servicePath)][u"org.bluez.GattService1"_s] = {
            {u"UUID"_s, longUuid(u"6a01"_s)}, {u"Primary"_s, true}, {u"Device"_s, pathValue(scannerPath)}};
        for (const QString &digits : u"6a02 6a03 6a04 6a05 6a06"_s.split(u' ')) {
            all[QDBusObjectPath(servicePath + u"/char"_s + digits)][u"org.bluez.GattCharacteristic1"_s] = {
                {u"UUID"_s, longUuid(digits)}, {u"Service"_s, pathValue(servicePath)}, {u"Flags"_s, world.flags}};
        }
        return all;
    }

    void controlDiscovery(const QDBusMessage &call)
    {
        if (call.member() != u"SetDiscoveryFilter")
            world.discovering = call.member() == u"StartDiscovery";
        if (call.member() == u"StopDiscovery")
            world.firstName.clear();
        answer(call);
        if (!world.discovering || std::exchange(world.hasDiscovered, true))
            return;
        const Objects found = devices();
        for (const auto &[path, interfaces] : found.asKeyValueRange()) {
            auto signal =
                QDBusMessage::createSignal(u"/"_s, u"org.freedesktop.DBus.ObjectManager"_s, u"InterfacesAdded"_s);
            mockConnection().send(signal << QVariant::fromValue(path) << QVariant::fromValue(interfaces));
        }
    }

    void controlLink(const QDBusMessage &call)
    {
        if (call.member() == u"Disconnect") {
            dropLink();
            answer(call);
        } else if (world.acceptsConnections) {
            world.connected = call.path();
            announceChange(call.path(), {{u"Connected"_s, true}});
            answer(call);
            announceChange(call.path(), {{u"ServicesResolved"_s, true}});
        } else {
            refuse(call);
        }
    }

    void transfer(const QDBusMessage &call)
    {
        const QString characteristic = call.path().right(4);
        const bool isRead = call.member() == u"ReadValue";
        if (world.connected != scannerPath || (!isRead && world.refusesWrites)) {
            refuse(call);
        } else if (!isRead) {
            const QByteArray value = call.arguments().value(0).toByteArray();
            const auto options = qdbus_cast<QVariantMap>(call.arguments().value(1));
            world.scanner.write({characteristic, value, options.value(u"type"_s).toString() == u"request"});
            answer(call);
            if (world.dropsLinkAfterCredentials && value.startsWith("ssid="))
                dropLink();
        } else if (world.dropsLinkAtRead) {
            dropLink();
        } else {
            answer(call, world.scanner.read(characteristic));
        }
    }
};

MockBluez::MockBluez() = default;

MockBluez::~MockBluez()
{
    mockConnection().unregisterObject(u"/"_s, QDBusConnection::UnregisterTree);
    m_thread.quit();
    m_thread.wait();
    m_daemon.kill();
    m_daemon.waitForFinished();
}

Status MockBluez::start()
{
    const QString daemon = QStandardPaths::findExecutable(u"dbus-daemon"_s);
    if (QSysInfo::kernelType() != u"linux" || daemon.isEmpty())
        return failure(u"The mock BlueZ needs Linux and dbus-daemon."_s);
    const QString address = qEnvironmentVariable("DBUS_SYSTEM_BUS_ADDRESS");
    const QString configuration =
        m_folder.save(u"bus.conf"_s, QString::fromLatin1(busConfiguration).arg(address).toUtf8());
    m_daemon.start(daemon, {u"--config-file"_s, configuration, u"--nofork"_s, u"--print-address"_s});
    if (!m_daemon.waitForReadyRead())
        qFatal("dbus-daemon did not start: %s", m_daemon.readAllStandardError().constData());

    // Qt would otherwise look for a real bluetoothd, and without one try kernel sockets.
    qputenv("BLUETOOTH_FORCE_DBUS_LE_VERSION", "5.66");
    qDBusRegisterMetaType<Interfaces>();
    qDBusRegisterMetaType<Objects>();
    m_service = std::make_unique<BluezService>();
    QDBusConnection::connectToBus(address, u"mock BlueZ"_s)
        .registerVirtualObject(u"/"_s, m_service.get(), QDBusConnection::SubPath);
    m_service->moveToThread(&m_thread);
    m_thread.start();
    setServiceRunning(true);
    return {};
}

void MockBluez::change(const std::function<void(BluetoothWorld &)> &edit)
{
    QMetaObject::invokeMethod(m_service.get(), [&] { edit(m_service->world); }, Qt::BlockingQueuedConnection);
}

BluetoothWorld MockBluez::world()
{
    BluetoothWorld copy;
    change([&copy](const BluetoothWorld &world) { copy = world; });
    return copy;
}

void MockBluez::setServiceRunning(bool running)
{
    if (!(running ? mockConnection().registerService(bluezName) : mockConnection().unregisterService(bluezName)))
        qFatal("The mock could not take or give up the name of BlueZ");
}

} // namespace lidarscope::testing
