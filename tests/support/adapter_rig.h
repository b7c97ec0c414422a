#pragma once

#include "protocols/devices/common/device_kind.h"
#include "protocols/devices/local_host.h"
#include "protocols/wire/traffic.h"

namespace lidarscope::testing {

/// An adapter on real links, with all that it has reported.
class AdapterRig
{
public:
    /// Ends the process if `address` is not one.
    explicit AdapterRig(const QString &address, const QString &protocol = {});
    AdapterRig(const Source &source, LinkFactory links,
               std::shared_ptr<Host> host = std::make_shared<LocalHost>());
    Q_DISABLE_COPY_MOVE(AdapterRig)
    ~AdapterRig() = default;

    Result<Outcome> connect();
    /// Connects, then starts streaming.
    Result<Outcome> stream();
    Result<Outcome> disconnect();
    Result<Outcome> apply(const Values &changes);
    Result<Outcome> run(const QString &action, const Values &arguments = {});

    const DeviceStatus &status() const { return adapter->status(); }
    QVariant setting(const QString &key) const;
    /// The texts of all present findings.
    QString findings() const;
    /// The bytes of each packet that the host has sent.
    QList<QByteArray> sent() const;

    QList<Packet> packets;
    QList<ScanPtr> scans;
    QList<CloudPtr> clouds;
    QList<ImagePtr> images;
    QList<Pose> poses;
    std::unique_ptr<Adapter> adapter;
};

/// An emulator behind a real loopback socket or pseudo-terminal.
class ServedEmulator
{
public:
    /// `Transport::Serial` means a pseudo-terminal. Ends the process if it cannot serve.
    ServedEmulator(const QString &kind, Transport transport, const EmulatorSetup &setup = {}, quint16 port = 0);

    /// With `options`, such as "baud=115200", added to it.
    QString address(const QString &options = {}) const;
    template <typename T>
    T &as() const
    {
        return dynamic_cast<T &>(*emulator);
    }

    std::unique_ptr<Emulator> emulator;
    Source source;
};

/// An adapter on an emulator of its own.
class EmulatedRig : public ServedEmulator, public AdapterRig
{
public:
    /// `options` go into the adapter's address.
    EmulatedRig(const QString &kind, Transport transport, const EmulatorSetup &setup = {},
                const QString &options = {})
        : ServedEmulator(kind, transport, setup), AdapterRig(address(options))
    {}
};

/// An adapter that has been fed `traffic` as from a recording, up to the end.
std::unique_ptr<AdapterRig> replayed(const QString &kind, const QList<Traffic> &traffic);

} // namespace lidarscope::testing
