#pragma once

#include "protocols/model/wifi_setup.h"

#include <QBluetoothDeviceDiscoveryAgent>
#include <QBluetoothDeviceInfo>
#include <QSet>
#include <QTimer>

namespace lidarscope::feima_wifi {

Error bluetoothNotPermitted();

/// A device's name often comes in a later packet than its address.
enum class Naming : quint8 {
    Named,
    NotYet,
    /// On Windows, Qt takes the name only when a search first sees the device.
    NotInThisSearch,
};
Naming namingOf(const QString &name, const QBluetoothAddress &address);

/// Lists the Bluetooth LE devices in range that have a name.
class BleSearch : public QObject
{
    Q_OBJECT

public:
    /// Devices that advertise `service` count as recognised.
    explicit BleSearch(const QBluetoothUuid &service);

    void clear() { m_found.clear(); }
    void start();
    void stop();
    /// Whether the system has let the search begin. Until then it may be asking the user.
    bool hasBegun() const { return m_agent != nullptr; }
    const std::optional<Error> &error() const { return m_error; }
    QList<NearbyDevice> devices() const;
    /// Only among those that the latest search has seen. Ignores case.
    std::optional<QBluetoothDeviceInfo> find(const QString &name) const;

signals:
    void changed();

private:
    void begin();
    void take(const QBluetoothDeviceInfo &device);
    void explain(QBluetoothDeviceDiscoveryAgent::Error error);
    void explainMissingAdapter();
    void fail(const Error &error);

    QBluetoothUuid m_service;
    /// The context of all that belongs to one search, so that nothing of it arrives after `stop`.
    std::unique_ptr<QObject> m_run;
    QBluetoothDeviceDiscoveryAgent *m_agent = nullptr;
    QMap<QString, QBluetoothDeviceInfo> m_found;
    QSet<QString> m_seenLately;
    /// The addresses for whose names the search has been started again, or soon will be.
    QSet<quint64> m_nameless;
    QTimer m_restart;
    std::optional<Error> m_error;
};

} // namespace lidarscope::feima_wifi
