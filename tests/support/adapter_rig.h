#pragma once

#include "protocols/devices/common/adapter.h"
#include "protocols/devices/local_host.h"
#include "tests/support/reports.h"

namespace lidarscope::testing {

/// An adapter on real links, with all that it has reported.
class AdapterRig : public Reports
{
public:
    /// Ends the process if `address` is not one.
    explicit AdapterRig(const QString &address);
    AdapterRig(const Source &source, LinkFactory links,
               std::shared_ptr<Host> host = std::make_shared<LocalHost>());

    Result<Outcome> connect();
    /// Connects, then starts streaming.
    Result<Outcome> stream();
    Result<Outcome> disconnect();
    Result<Outcome> apply(const Values &changes);
    Result<Outcome> run(const QString &action, const Values &arguments = {});

    QVariant setting(const QString &key) const;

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

/// A decoder with no device.
struct DecoderRig : Reports
{
    explicit DecoderRig(const QString &kind);
    void replay(const Traffic &traffic);

    MeasurementSource source;
    std::unique_ptr<Decoder> decoder;
};

/// A decoder that has been fed `traffic` as from a recording, up to the end.
std::unique_ptr<DecoderRig> replayed(const QString &kind, const QList<Traffic> &traffic);

/// A file, read to its end as the command line reads it.
struct FileRig : Reports
{
    explicit FileRig(const QString &path, const QString &kind = {});

    QString error;
    std::unique_ptr<MeasurementSource> source;
};

} // namespace lidarscope::testing
