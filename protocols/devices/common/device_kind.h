#pragma once

#include "protocols/devices/common/connection.h"
#include "protocols/devices/common/emulator.h"
#include "protocols/model/composer.h"

namespace lidarscope {

struct NetworkAccess
{
    Transport transport = Transport::Udp;
    /// What stands before "://" in an address.
    QString scheme;
    QString defaultHost;
    quint16 defaultPort = 0;
    /// What such a device announces by mDNS, if it does: "_slam._tcp", for one.
    QString serviceType;
    /// An address may leave the port out, and the adapter then searches for it.
    bool findsPort = false;
};

struct NamedFault
{
    QString name;
    QString description;
};

/// Turns the packets of a stream into rows of CSV, in the device's own units and order.
struct SampleTable
{
    QByteArray header;
    std::function<QByteArray(const Packet &)> rowsOf;
};

/// The channels that carry HTTP and WebSocket messages, for reading a capture.
struct WebChannels
{
    quint8 http = 0;
    quint8 webSocket = 0;
};

/// How to tell a kind on a serial port without changing anything in whatever device is there.
struct SerialProbe
{
    struct Query
    {
        int baudRate = 0;
        QByteArray bytes;
    };

    /// The rate that is tried first.
    int likeliestRate = 0;
    /// What makes a device at that rate answer, to be sent in order.
    std::function<QList<Query>(int baudRate)> queriesAt;
    /// Whether this is its answer, or a piece of its stream.
    std::function<bool(const QByteArray &heard)> recognises;
};

/// All that the rest of the program knows of one family of devices.
struct DeviceKind
{
    /// The name in addresses and JSON. Never translated.
    QString id;
    QString name;
    QString description;
    ViewSet views;

    /// Empty if it has no serial port.
    QList<int> baudRates;
    /// The first is the one that its emulator serves by default.
    QList<NetworkAccess> network;
    /// What may follow "?" in an address, beside `baud`.
    QList<Setting> addressOptions;
    QList<Setting> emulatorOptions;
    /// Those that the window's demo puts into its address.
    QMap<QString, QString> demoOptions;
    QList<NamedFault> faults;

    std::function<Framers()> makeFramers;
    std::function<std::unique_ptr<Decoder>(MeasurementSource &)> makeDecoder;
    /// It gets the decoder that `makeDecoder` has made.
    std::function<std::unique_ptr<Connection>(ConnectionSetup)> makeConnection;
    std::function<Result<std::unique_ptr<Emulator>>(const EmulatorSetup &)> makeEmulator;
    /// Optional.
    std::function<SampleTable()> makeSampleTable;
    std::function<Composer(const DeviceStatus &)> makeComposer;
    /// Optional. Names a valid packet that later ones cannot be read without, or that tells what the device is,
    /// and gives nothing for the rest. The latest of each name starts a recording, and follows a seek. A request
    /// with a name is kept together with the next named packet on its channel.
    std::function<QString(const Packet &)> contextName;
    std::optional<WebChannels> webChannels;
    std::optional<SerialProbe> serialProbe;
};

template <typename KindsDecoder>
std::unique_ptr<Decoder> newDecoder(MeasurementSource &source)
{
    return std::make_unique<KindsDecoder>(source);
}

template <typename KindsConnection, typename KindsDecoder>
std::unique_ptr<Connection> newConnection(const ConnectionSetup &setup)
{
    return std::make_unique<KindsConnection>(setup, dynamic_cast<KindsDecoder &>(*setup.decoder));
}

} // namespace lidarscope
