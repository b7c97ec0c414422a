#pragma once

#include "protocols/model/wifi_setup.h"

/// The text that a Feima scanner takes and gives over Bluetooth LE, most of which is wpa_supplicant's.
namespace lidarscope::feima_wifi {

inline constexpr quint16 serviceUuid = 0x6a01;

enum class Characteristic : quint16 {
    Scan = 0x6a02,
    Status = 0x6a03,
    Credentials = 0x6a04,
    Control = 0x6a05,
    Saved = 0x6a06,
};

struct Line
{
    QByteArray text;
    qsizetype offset = 0;
};

/// Whether the value fills a Bluetooth attribute and ends in the middle of a line.
bool isCutShort(QByteArrayView value);
/// Leaves out empty lines, overlong ones and one that is cut short.
QList<Line> wholeLines(QByteArrayView value);
/// Undoes wpa_supplicant's escapes, then reads UTF-8.
QString unescape(QByteArrayView text);

// These take one line, and give nothing for a heading or a damaged row.
std::optional<WifiNetwork> parseNetwork(const QByteArray &line);
std::optional<SavedNetwork> parseSavedNetwork(const QByteArray &line);
std::optional<std::pair<QString, QString>> parseStatusField(const QByteArray &line);

/// The strongest first.
QList<WifiNetwork> parseNetworks(QByteArrayView value);
QList<SavedNetwork> parseSavedNetworks(QByteArrayView value);
/// Fails if the value does not give the state of the connection.
Result<WifiStatus> parseStatus(QByteArrayView value);

/// Fails for credentials that WiFi does not allow, or that the command cannot carry.
Result<QByteArray> joinCommand(const WifiCredentials &credentials);
/// Puts a mask of fixed length in place of every password.
QByteArray maskPasswords(const QByteArray &value);

} // namespace lidarscope::feima_wifi
