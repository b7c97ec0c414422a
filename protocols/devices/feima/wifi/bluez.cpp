#include "protocols/devices/feima/wifi/bluez.h"

#ifdef Q_OS_LINUX
#include <QDBusArgument>
#include <QDBusConnection>
#include <QDBusPendingCallWatcher>
#endif

namespace lidarscope::feima_wifi::bluez {

UsesClassic usesClassic(const QString &addressType, const QByteArray &advertisingFlags)
{
    // BlueZ prefers classic Bluetooth for a public address, unless the device advertises that it has none.
    constexpr char classicNotSupported = 0x04;
    if (addressType != u"public")
        return UsesClassic::No;
    if (advertisingFlags.isEmpty())
        return UsesClassic::Perhaps;
    return (advertisingFlags.front() & classicNotSupported) != 0 ? UsesClassic::No : UsesClassic::Yes;
}

#ifdef Q_OS_LINUX

namespace {

void listObjects(QObject *context, const std::function<void(const QDBusMessage &)> &answer)
{
    const auto question = QDBusMessage::createMethodCall(
        u"org.bluez"_s, u"/"_s, u"org.freedesktop.DBus.ObjectManager"_s, u"GetManagedObjects"_s);
    const QDBusPendingCall call = QDBusConnection::systemBus().asyncCall(question);
    // Without a bus the call has failed already, and a watcher would stay silent.
    if (call.isFinished())
        answer(call.reply());
    else
        QObject::connect(new QDBusPendingCallWatcher(call, context), &QDBusPendingCallWatcher::finished, context,
                         [call, answer] { answer(call.reply()); });
}

} // namespace

void askForAccess(QObject *context, const std::function<void(Access)> &answer)
{
    listObjects(context, [answer](const QDBusMessage &reply) {
        if (reply.type() == QDBusMessage::ReplyMessage)
            answer(Access::Granted);
        else
            answer(QDBusError(reply).type() == QDBusError::AccessDenied ? Access::Denied : Access::NoService);
    });
}

void askIfClassic(const QBluetoothAddress &device, QObject *context,
                  const std::function<void(UsesClassic)> &answer)
{
    listObjects(context, [device, answer](const QDBusMessage &reply) {
        using Objects = QMap<QDBusObjectPath, QMap<QString, QVariantMap>>;
        const Objects objects =
            reply.signature() == u"a{oa{sa{sv}}}" ? qdbus_cast<Objects>(reply.arguments().first()) : Objects();
        UsesClassic found = UsesClassic::No;
        for (const auto &interfaces : objects) {
            const QVariantMap properties = interfaces.value(u"org.bluez.Device1"_s);
            if (properties.value(u"Address"_s).toString() == device.toString())
                found = usesClassic(properties.value(u"AddressType"_s).toString(),
                                    properties.value(u"AdvertisingFlags"_s).toByteArray());
        }
        answer(found);
    });
}

#else

void askForAccess(QObject *, const std::function<void(Access)> &answer)
{
    answer(Access::Granted);
}

void askIfClassic(const QBluetoothAddress &, QObject *, const std::function<void(UsesClassic)> &answer)
{
    answer(UsesClassic::No);
}

#endif

} // namespace lidarscope::feima_wifi::bluez
