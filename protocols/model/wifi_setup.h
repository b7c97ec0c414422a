#pragma once

#include "protocols/model/controls.h"
#include "protocols/wire/packet.h"

#include <QObject>

namespace lidarscope {

/// A device within Bluetooth range.
struct NearbyDevice
{
    /// A scanner's name is its serial number.
    QString name;
    /// In dBm. Absent for a device that the system only remembers.
    std::optional<int> signal;
    /// It advertises the set-up service. One that does not may still have it.
    bool recognised = false;

    bool operator==(const NearbyDevice &) const = default;
};

enum class WifiSecurity : quint8 { Open, Wep, Wpa, Wpa2, Wpa3, Enterprise };

/// An access point that the device can hear.
struct WifiNetwork
{
    /// Empty if the network hides its name.
    QString ssid;
    QString bssid;
    /// In MHz.
    int frequency = 0;
    /// In dBm.
    int signal = 0;
    WifiSecurity security = WifiSecurity::Open;
    /// In the device's own words.
    QString flags;

    QString bandName() const;
    QString securityName() const;
    bool operator==(const WifiNetwork &) const = default;
};

struct SavedNetwork
{
    int id = 0;
    QString ssid;
    QString bssid;
    /// In the device's own words.
    QString flags;
    bool current = false;

    bool operator==(const SavedNetwork &) const = default;
};

struct WifiStatus
{
    enum class Stage : quint8 { Idle, Searching, Associating, Authenticating, Connected };

    Stage stage = Stage::Idle;
    QString ssid;
    /// A valid IP address, or empty.
    QString address;
    /// The id of the saved network in use.
    std::optional<int> networkId;
    /// All that the device said, under its own keys and in its own order.
    QList<std::pair<QString, QString>> fields;

    bool isOnline() const { return stage == Stage::Connected && !address.isEmpty(); }
    /// One sentence.
    QString summary() const;
    bool operator==(const WifiStatus &) const = default;
};

struct WifiCredentials
{
    QString ssid;
    /// Empty for an open network.
    QString password;
};

/// What is known so far. All but `nearby` belongs to the device that was last connected.
struct WifiState
{
    /// The recognised ones first.
    QList<NearbyDevice> nearby;
    bool connected = false;
    /// The strongest first.
    QList<WifiNetwork> networks;
    QList<SavedNetwork> saved;
    WifiStatus status;
};

/// Puts a device on a WiFi network over Bluetooth. Operations run one after another, and never block.
///
/// No password leaves an implementation other than to the device: not in a packet, an error or the state.
class WifiSetup : public QObject
{
    Q_OBJECT

public:
    enum class Route : quint8 { Usual, Alternative };

    /// Fills `nearby` as devices appear, and ends after a while or when it is cancelled.
    virtual void search(Completion done) = 0;
    /// The device need not have been listed by `search`.
    virtual void connectToDevice(const QString &name, Completion done) = 0;
    virtual void disconnectFromDevice(Completion done) = 0;
    /// Ends the running operation, and those that wait, with an error. The link stays.
    virtual void cancel() = 0;

    virtual void scanNetworks(Completion done) = 0;
    virtual void readStatus(Completion done) = 0;
    virtual void readSaved(Completion done) = 0;
    /// Says why `join` would refuse to send these.
    virtual Status check(const WifiCredentials &credentials) const = 0;
    /// Succeeds only once the device is on that network and has an address. So does `select`.
    virtual void join(const WifiCredentials &credentials, Route route, Completion done) = 0;
    virtual void select(int id, Completion done) = 0;
    virtual void forget(int id, Completion done) = 0;
    /// Has the device keep its saved networks when it is switched off.
    virtual void saveConfiguration(Completion done) = 0;

    /// Explains when a failed join is worth repeating by the alternative route.
    virtual QString alternativeRouteHelp() const = 0;
    virtual const WifiState &state() const = 0;
    /// The address that opens the device over WiFi. Empty while it is not online.
    virtual QString deviceAddress() const = 0;

signals:
    /// `state` may have changed.
    void changed();
    /// The running operation, if there is one, fails with the same error.
    void linkLost(const lidarscope::Error &error);
    void packetSeen(const lidarscope::Packet &packet);
};

} // namespace lidarscope
