#pragma once

#include "protocols/devices/common/device_kind.h"

namespace lidarscope {

/// Stands for the kind in the address of a serial port whose device is to be detected.
inline constexpr QLatin1StringView autoKind{"auto"};

QString describeDetected(const DeviceKind &kind, int baudRate);

/// Finds the kind and baud rate of the device on one serial port: by listening, and then by harmless queries.
///
/// It is an adapter, so it waits for a missing port and explains a failure as any other does. Once it is
/// connected, it has closed the port, and `source` names what it found.
class Detector : public Adapter
{
    Q_OBJECT

public:
    Detector(AdapterSetup setup, QList<DeviceKind> kinds);

    Controls controls() const override { return {}; }

protected:
    Fault interpret(const Packet &packet) override;
    void updateReadings() override {}

    Step handshake() override;

private:
    struct Guess
    {
        const DeviceKind *kind = nullptr;
        int baudRate = 0;

        bool isLikeliest() const { return baudRate == kind->serialProbe->likeliestRate; }
    };

    QList<Guess> guesses() const;
    Task<std::optional<Guess>> listen();
    Task<std::optional<Guess>> ask();
    bool tuneTo(int baudRate);
    Task<bool> hears(Guess guess);
    Error nothingFound() const;

    QList<DeviceKind> m_kinds;
    Channel *m_channel;
    /// Since the rate was last set.
    QByteArray m_heard;
    bool m_heardAnything = false;
};

} // namespace lidarscope
