#include "protocols/devices/address.h"

#include "protocols/devices/detector.h"
#include "protocols/devices/kinds.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QUrl>

namespace lidarscope {
namespace {

QList<Setting> optionsFor(const DeviceKind &kind, Transport transport)
{
    QList<Setting> options = kind.addressOptions;
    if (transport == Transport::Serial)
        options.append({.key = u"baud"_s, .type = Setting::Type::Integer, .minimum = 50, .maximum = 12'000'000});
    if (transport == Transport::Demo)
        options << kind.emulatorOptions << Setting{.key = u"fault"_s} << Setting{.key = u"source"_s};
    return options;
}

Result<Source> withOptions(Source source, const DeviceKind &kind, const QString &query)
{
    Values given;
    for (const QString &pair : query.split(u'&', Qt::SkipEmptyParts))
        given.insert(pair.section(u'=', 0, 0), QUrl::fromPercentEncoding(pair.section(u'=', 1).toUtf8()));
    const auto accepted = acceptValues(optionsFor(kind, source.transport), given);
    if (!accepted)
        return failure(accepted.error());
    for (const auto &[key, value] : accepted->asKeyValueRange())
        source.options.insert(key, value.toString());
    QStringList faults;
    for (const NamedFault &fault : kind.faults)
        faults += fault.name;
    for (const QString &name : source.options.value(u"fault"_s).split(u',', Qt::SkipEmptyParts)) {
        if (!faults.contains(name))
            return failure(Text::tr("The %1 emulator has no fault \"%2\".").arg(kind.name, printable(name)), {},
                           Text::tr("Choose from: %1.").arg(faults.join(u", "_s)));
    }
    source.kind = kind.id;
    return source;
}

Result<Source> parseNetwork(const QString &scheme, const QString &authority, const QString &query)
{
    QStringList schemes;
    for (const DeviceKind &kind : deviceKinds()) {
        for (const NetworkAccess &access : kind.network) {
            schemes += access.scheme + u"://"_s;
            if (access.scheme != scheme)
                continue;
            const QUrl url(u"//"_s + authority, QUrl::StrictMode);
            const int port = url.port(access.defaultPort);
            if (!url.isValid() || url.host().isEmpty() || url.path().size() > 1 || !url.userInfo().isEmpty() ||
                url.port() == 0 || (port == 0 && !access.findsPort))
                return failure(
                    Text::tr("\"%1\" is not a host with a port from 1 to 65535.").arg(printable(authority)), {},
                    Text::tr("Write it as %1://HOST:PORT.").arg(scheme));
            return withOptions(
                {.transport = access.transport, .location = url.host(), .port = static_cast<quint16>(port)}, kind,
                query);
        }
    }
    return failure(Text::tr("No kind of device has addresses that start with %1://.").arg(scheme), {},
                   Text::tr("Choose from: %1.").arg(schemes.join(u", "_s)));
}

Result<Source> parseSerial(const DeviceKind &kind, const QString &path, const QString &query)
{
    if (path.isEmpty())
        return failure(Text::tr("The address names no serial port."), {},
                       Text::tr("Write it as %1:/dev/ttyUSB0 or %1:COM3.").arg(kind.id));
    return withOptions({.transport = Transport::Serial, .location = path}, kind, query);
}

Result<Source> parseLocal(const QString &scheme, const QString &rest, const QString &query)
{
    if (scheme == autoKind)
        return parseSerial({.id = autoKind}, rest, query);
    const bool isDemo = scheme == u"demo";
    const auto kind = findKind(isDemo ? rest : scheme);
    if (!kind)
        return failure(kind.error());
    if (isDemo)
        return withOptions({.transport = Transport::Demo}, *kind, query);
    if (kind->baudRates.isEmpty())
        return failure(Text::tr("%1 has no serial port.").arg(kind->name), {},
                       Text::tr("Write it as %1://HOST:PORT.").arg(kind->network.first().scheme));
    return parseSerial(*kind, rest, query);
}

} // namespace

Result<Source> parseSource(const QString &address, const QString &protocol)
{
    // A scheme has two letters or more, so that a drive letter is none.
    static const QRegularExpression pattern(uR"(^([A-Za-z][A-Za-z+]+):(//)?([^?]*)(?:\?(.*))?$)"_s);
    const QRegularExpressionMatch match = pattern.match(address);
    if (match.hasMatch() && !QFileInfo::exists(address)) {
        const QString scheme = match.captured(1).toLower();
        return match.hasCaptured(2) ? parseNetwork(scheme, match.captured(3), match.captured(4))
                                    : parseLocal(scheme, match.captured(3), match.captured(4));
    }
    if (protocol.isEmpty() || isFileKind(protocol.toLower()))
        return Source{.kind = protocol.toLower(), .location = address};
    return findKind(protocol).map(
        [&](const DeviceKind &kind) { return Source{.kind = kind.id, .location = address}; });
}

QString formatSource(const Source &source)
{
    if (source.transport == Transport::File)
        return source.location;
    QString address =
        source.transport == Transport::Demo ? u"demo:"_s + source.kind : source.kind + u':' + source.location;
    const DeviceKind kind = findKind(source.kind).value_or(DeviceKind());
    for (const NetworkAccess &access : kind.network) {
        if (access.transport == source.transport)
            address = access.scheme + u"://"_s + source.endpoint();
    }
    QStringList options;
    for (const auto &[key, value] : source.options.asKeyValueRange())
        options += key + u'=' + QString::fromLatin1(QUrl::toPercentEncoding(value, "/,:"));
    return options.isEmpty() ? address : address + u'?' + options.join(u'&');
}

} // namespace lidarscope
