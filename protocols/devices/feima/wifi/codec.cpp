#include "protocols/devices/feima/wifi/codec.h"

#include <QHostAddress>
#include <QRegularExpression>

namespace lidarscope::feima_wifi {
namespace {

constexpr qsizetype longestAttribute = 512;
constexpr qsizetype longestSsid = 32;
constexpr qsizetype shortestPassphrase = 8;
constexpr qsizetype longestPassphrase = 63;

/// Patterns see one character for each byte, so that a name is decoded only once it has been cut out.
QRegularExpressionMatch matchBytes(const QRegularExpression &pattern, const QByteArray &bytes)
{
    return pattern.match(QString::fromLatin1(bytes));
}

QString ssidFrom(const QString &bytes)
{
    // Some hidden networks send a name of NUL bytes.
    const QString name = unescape(bytes.toLatin1());
    return name.count(QChar()) == name.size() ? QString() : name;
}

WifiSecurity securityOf(const QString &flags)
{
    const auto has = [&flags](const char16_t *word) { return flags.contains(QStringView(word)); };
    if (has(u"PSK"))
        return has(u"WPA2") || has(u"RSN") ? WifiSecurity::Wpa2 : WifiSecurity::Wpa;
    if (has(u"SAE"))
        return WifiSecurity::Wpa3;
    if (has(u"EAP"))
        return WifiSecurity::Enterprise;
    return has(u"WEP") ? WifiSecurity::Wep : WifiSecurity::Open;
}

WifiStatus::Stage stageOf(const QString &state)
{
    using enum WifiStatus::Stage;
    if (state == u"COMPLETED")
        return Connected;
    if (state.endsWith(u"_HANDSHAKE"))
        return Authenticating;
    if (state.startsWith(u"ASSOCIAT") || state == u"AUTHENTICATING")
        return Associating;
    return state == u"SCANNING" ? Searching : Idle;
}

QString validAddress(const QString &text)
{
    // QHostAddress alone would also take "192.168.3", which is an address that has been cut.
    const QHostAddress address(text);
    const bool usable = address.protocol() == QAbstractSocket::IPv4Protocol && address.toString() == text &&
                        address != QHostAddress::AnyIPv4 && !address.isMulticast() && !address.isBroadcast();
    return usable ? text : QString();
}

bool hasControlCharacter(const QString &text)
{
    return printable(text) != text;
}

Status checkSsid(const QString &ssid)
{
    const QString rename = Text::tr("Rename the network, or use another.");
    if (ssid.isEmpty())
        return failure(Text::tr("The network has no name."), {}, Text::tr("Type its name (SSID)."));
    if (ssid.contains(QChar::ReplacementCharacter))
        return failure(Text::tr("The network's name is not UTF-8, which is all that the scanner takes."), {},
                       rename);
    if (ssid.toUtf8().size() > longestSsid)
        return failure(
            Text::tr("The network's name is longer than the %1 bytes that WiFi allows.").arg(longestSsid));
    if (hasControlCharacter(ssid) || ssid.contains(u"passwd=") || ssid.contains(u" ssid=")) {
        return failure(Text::tr("The scanner cannot be given this network name."),
                       Text::tr("Its command has no quoting, so a name cannot hold a control character, "
                                "\"passwd=\" or \" ssid=\"."),
                       rename);
    }
    return {};
}

Status checkPassword(const QString &password)
{
    static const QRegularExpression rawKey(uR"(\A[0-9a-fA-F]{64}\z)"_s);
    if (hasControlCharacter(password) || password.contains(u"passwd=") || password.contains(u" ssid=")) {
        return failure(Text::tr("The scanner cannot be given this password."),
                       Text::tr("Its command has no quoting, so a password cannot hold a control character, "
                                "\"passwd=\" or \" ssid=\"."),
                       Text::tr("Change the network's password, or use another network."));
    }
    const qsizetype size = password.toUtf8().size();
    if (size != 0 && (size < shortestPassphrase || size > longestPassphrase) && !rawKey.match(password).hasMatch())
        return failure(Text::tr("A WiFi password has 8 to 63 characters, or 64 hexadecimal digits."));
    return {};
}

template <typename Row>
QList<Row> rowsOf(QByteArrayView value, std::optional<Row> (*parse)(const QByteArray &))
{
    QList<Row> rows;
    for (const Line &line : wholeLines(value)) {
        if (const auto row = parse(line.text))
            rows.append(*row);
    }
    return rows;
}

bool endsLine(char byte)
{
    return byte == '\n' || byte == '\r' || byte == '\0';
}

} // namespace

bool isCutShort(QByteArrayView value)
{
    return value.size() >= longestAttribute && !endsLine(value.back());
}

QList<Line> wholeLines(QByteArrayView value)
{
    QList<Line> lines;
    for (auto start = value.begin(); start != value.end();) {
        const auto end = std::find_if(start, value.end(), endsLine);
        // No attribute holds a longer line, and the patterns of the rows take more than linear time.
        if (end != start && end - start <= longestAttribute && (end != value.end() || !isCutShort(value)))
            lines.append({QByteArray(start, end - start), start - value.begin()});
        start = std::find_if_not(end, value.end(), endsLine);
    }
    return lines;
}

QString unescape(QByteArrayView text)
{
    static const QRegularExpression escape(uR"(\\(?:x([0-9a-fA-F]{2})|(["\\enrt])))"_s);
    const QString letters = u"\"\\enrt"_s;
    const QByteArray meanings = "\"\\\x1b\n\r\t";
    QByteArray bytes;
    qsizetype done = 0;
    for (const QRegularExpressionMatch &match : escape.globalMatch(QString::fromLatin1(text))) {
        bytes.append(text.sliced(done, match.capturedStart() - done));
        bytes.append(match.hasCaptured(1) ? static_cast<char>(match.captured(1).toInt(nullptr, 16))
                                          : meanings.at(letters.indexOf(match.captured(2))));
        done = match.capturedEnd();
    }
    bytes.append(text.sliced(done));
    return QString::fromUtf8(QByteArrayView(bytes));
}

std::optional<WifiNetwork> parseNetwork(const QByteArray &line)
{
    // After a tab, spaces belong to the name. Between spaces, they cannot be told from padding.
    static const QRegularExpression row(
        uR"(^ *((?:[0-9a-fA-F]{2}:){5}[0-9a-fA-F]{2})[ \t]+(\d{1,5})[ \t]+(-?\d{1,3}))"
        uR"((?|\t([^\t]*)\t(.*)|[ \t]+((?:\[[^\]]*\])+)(?:[ \t]+(.*?))? *)$)"_s);
    const auto match = matchBytes(row, line);
    if (!match.hasMatch())
        return std::nullopt;
    return WifiNetwork{ssidFrom(match.captured(5)),   match.captured(1),
                       match.captured(2).toInt(),     match.captured(3).toInt(),
                       securityOf(match.captured(4)), match.captured(4)};
}

std::optional<SavedNetwork> parseSavedNetwork(const QByteArray &line)
{
    static const QRegularExpression row(
        uR"(^ *(\d{1,9})(?|\t([^\t]*)\t|[ \t]+(.*?)[ \t]+))"
        uR"((any|(?:[0-9a-fA-F]{2}:){5}[0-9a-fA-F]{2})[ \t]*((?:\[[^\]]*\])*)[ \t]*$)"_s);
    const auto match = matchBytes(row, line);
    if (!match.hasMatch())
        return std::nullopt;
    return SavedNetwork{match.captured(1).toInt(), ssidFrom(match.captured(2)), match.captured(3),
                        match.captured(4), match.captured(4).contains(u"[CURRENT]")};
}

std::optional<std::pair<QString, QString>> parseStatusField(const QByteArray &line)
{
    const qsizetype equals = line.indexOf('=');
    if (equals <= 0)
        return std::nullopt;
    return std::pair(QString::fromUtf8(line.first(equals).trimmed()), unescape(line.sliced(equals + 1)));
}

QList<WifiNetwork> parseNetworks(QByteArrayView value)
{
    QList<WifiNetwork> networks = rowsOf(value, parseNetwork);
    std::ranges::stable_sort(networks, std::greater(), &WifiNetwork::signal);
    return networks;
}

QList<SavedNetwork> parseSavedNetworks(QByteArrayView value)
{
    return rowsOf(value, parseSavedNetwork);
}

Result<WifiStatus> parseStatus(QByteArrayView value)
{
    WifiStatus status{.fields = rowsOf(value, parseStatusField)};
    const QHash<QString, QString> values(status.fields.cbegin(), status.fields.cend());
    if (!values.contains(u"wpa_state"_s)) {
        return failure(Text::tr("The scanner's WiFi status does not say what state it is in."),
                       Text::tr("Its WiFi may still be starting."), Text::tr("Try again in a moment."));
    }
    status.stage = stageOf(values.value(u"wpa_state"_s).trimmed());
    status.ssid = values.value(u"ssid"_s);
    status.address = validAddress(values.value(u"ip_address"_s).trimmed());
    bool hasId = false;
    if (const int id = values.value(u"id"_s).toInt(&hasId); hasId)
        status.networkId = id;
    return status;
}

Result<QByteArray> joinCommand(const WifiCredentials &credentials)
{
    return checkSsid(credentials.ssid).and_then([&] { return checkPassword(credentials.password); }).map([&] {
        return u"ssid=%1 passwd=%2"_s.arg(credentials.ssid, credentials.password).toUtf8();
    });
}

QByteArray maskPasswords(const QByteArray &value)
{
    static const QRegularExpression secret(uR"((passwd=|^(?:password|passphrase|psk)=)[^\r\n]+)"_s,
                                           QRegularExpression::MultilineOption);
    return QString::fromLatin1(value).replace(secret, uR"(\1********)"_s).toLatin1();
}

} // namespace lidarscope::feima_wifi
