#pragma once

#include "protocols/devices/common/emulation/port_emulator.h"
#include "protocols/devices/common/emulation/scan_sequence.h"
#include "protocols/devices/slambox/cloud_message.h"
#include "protocols/devices/slambox/settings.h"

#include <QDeadlineTimer>

namespace lidarscope::slambox {

class SlamboxEmulator : public PortEmulator
{
    Q_OBJECT

public:
    static QList<NamedFault> knownFaults();
    static QList<Setting> options();

    SlamboxEmulator(const EmulatorSetup &setup, std::unique_ptr<ScanSequence> sequence);

    SectionConfig configuration(Section section) const { return m_configuration.at(section); }

protected:
    void answer(const Frame &request) override;
    void started() override;

private:
    bool isSerial() const { return line().transport == Transport::Serial; }
    bool reachesTheHost() const;
    void acknowledge(Mode mode, Ack::Status status = Ack::Status::Ok);
    void change(Section section, const SectionConfig &config);
    void moveLink();
    void answerConsole(const QString &line);
    void sendScan();
    void sendOdometry(const TimedScan &scan, Stamp stamp);
    void sendCloud(const TimedScan &scan, Stamp stamp);

    std::unique_ptr<ScanSequence> m_sequence;
    QString m_frameId;
    QString m_compression;
    int m_rays;
    Configuration m_configuration;
    /// The rate in use, which a stored one may not be yet.
    int m_baudRate = 0;
    bool m_configured = false;
    bool m_awake = false;
    QDeadlineTimer m_subscription;
    QTimer m_pace;
    double m_epoch = 0;
    std::optional<TimedScan> m_previous;
    quint64 m_scanCount = 0;
};

} // namespace lidarscope::slambox
