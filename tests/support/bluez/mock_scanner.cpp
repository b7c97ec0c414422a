#include "tests/support/bluez/mock_scanner.h"

#include "tests/support/hand_made.h"

namespace lidarscope::testing {
namespace {

using namespace Qt::StringLiterals;

QByteArray bssidOf(qsizetype index)
{
    return "9c:9d:7e:89:3c:" + QByteArray(1, static_cast<char>(0xa0 + index)).toHex();
}

} // namespace

MockScanner::MockScanner()
    : serial(u"SLAM2-24070135"_s),
      accessPoints{{"Site Office", "correct horse", "127.0.0.11", 5240, -36},
                   {"Depot", "depot-key-1", "127.0.0.12", 2412, -58},
                   {"Café 测绘", "", "127.0.0.13", 2462, -71},
                   {"Backstage", "not-listed", "127.0.0.14", 5745, -64, true},
                   {"No DHCP", "lease-less", "", 2437, -83}},
      takesCredentialsAt(u"6a04"_s),
      statuses{"wpa_state=INACTIVE\naddress=50:41:1c:b5:3b:c2\n"}
{}

void MockScanner::startOn(int index)
{
    saved = {index};
    current = 0;
    statuses = {status(0, "COMPLETED", true)};
}

void MockScanner::write(const Write &request)
{
    writes.append(request);
    const QByteArray &value = request.value;
    const qsizetype split = value.indexOf(" passwd=");
    const bool isControl = obeysControl && request.characteristic == u"6a05";
    const int id = value.split(' ').last().toInt();
    if (request.characteristic == u"6a02" && value == "SCAN")
        hasScanned = true;
    else if (request.characteristic == takesCredentialsAt && value.startsWith("ssid=") && split > 0)
        join(value.mid(5, split - 5), value.mid(split + 8));
    else if (isControl && value.startsWith("SELECT_NETWORK ") && saved.value(id, -1) >= 0)
        select(id);
    else if (isControl && value.startsWith("REMOVE_NETWORK ") && saved.value(id, -1) >= 0)
        saved[id] = -1;
}

QByteArray MockScanner::read(const QString &characteristic)
{
    if (characteristic == u"6a02")
        return scanTable();
    if (characteristic == u"6a06")
        return savedTable();
    return statuses.size() > 1 ? statuses.takeFirst() : statuses.first();
}

QByteArrayList MockScanner::valuesWrittenTo(const QString &characteristic) const
{
    QByteArrayList values;
    for (const Write &each : writes) {
        if (each.characteristic == characteristic)
            values.append(each.value);
    }
    return values;
}

void MockScanner::join(const QByteArray &ssid, const QByteArray &password)
{
    const auto found = std::ranges::find(accessPoints, ssid, &AccessPoint::ssid);
    if (found == accessPoints.end()) {
        statuses = {"wpa_state=SCANNING\n"};
        return;
    }
    saved.append(static_cast<int>(found - accessPoints.begin()));
    const int id = static_cast<int>(saved.size()) - 1;
    if (found->password == password) {
        select(id);
        return;
    }
    current = -1;
    statuses = {status(id, "4WAY_HANDSHAKE", false), "wpa_state=DISCONNECTED\n", "wpa_state=SCANNING\n"};
}

void MockScanner::select(int id)
{
    current = id;
    statuses = {statuses.last(), status(id, "4WAY_HANDSHAKE", false), status(id, "COMPLETED", false),
                status(id, "COMPLETED", true)};
    if (joinsAtOnce || accessPoints.at(saved.at(id)).lease.isEmpty())
        statuses = {statuses.last()};
}

QByteArray MockScanner::status(int id, const QByteArray &state, bool withAddress) const
{
    const AccessPoint &point = accessPoints.at(saved.at(id));
    QByteArray text = "bssid=" + bssidOf(saved.at(id)) + "\nfreq=" + QByteArray::number(point.frequency) +
                      "\nssid=" + escapedForWifi(point.ssid) + "\nid=" + QByteArray::number(id) +
                      "\nmode=station\nwpa_state=" + state + '\n';
    if (withAddress && !point.lease.isEmpty())
        text += "ip_address=" + point.lease + '\n';
    return text + "address=50:41:1c:b5:3b:c2\n";
}

QByteArray MockScanner::scanTable() const
{
    QByteArray table = "bssid / frequency / signal level / flags / ssid\n";
    for (qsizetype index = 0; hasScanned && index < accessPoints.size(); ++index) {
        const AccessPoint &point = accessPoints.at(index);
        const QByteArrayList cells{bssidOf(index), QByteArray::number(point.frequency),
                                   QByteArray::number(point.signal),
                                   point.password.isEmpty() ? "[ESS]" : "[WPA2-PSK-CCMP][ESS]",
                                   point.hidden ? QByteArray() : escapedForWifi(point.ssid)};
        table += cells.join('\t') + '\n';
    }
    return table.left(512);
}

QByteArray MockScanner::savedTable() const
{
    QByteArray table = "network id / ssid / bssid / flags\n";
    for (qsizetype id = 0; id < saved.size(); ++id) {
        if (saved.at(id) >= 0) {
            table += QByteArray::number(id) + '\t' + escapedForWifi(accessPoints.at(saved.at(id)).ssid) +
                     "\tany\t" + (id == current ? "[CURRENT]\n" : "\n");
        }
    }
    return table;
}

} // namespace lidarscope::testing
