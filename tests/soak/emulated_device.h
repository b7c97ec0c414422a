#pragma once

#include "protocols/model/source.h"

#include <QProcess>
#include <QTemporaryDir>

namespace lidarscope::soak {

struct DevicePlan
{
    /// As `lidarscope-cli emulate` takes it, such as "rplidar+tcp".
    QString scheme;
    /// Empty for a pseudo-terminal. 0 picks a free one.
    std::optional<quint16> port;
    QStringList emulatorOptions;
    QMap<QString, QString> addressOptions;
    /// It shows the next of these each time that it is switched on.
    QStringList faults;
};

/// An emulator that keeps its address when it is switched off and on. It has a process of its own, so it neither
/// stalls with the window nor counts towards its memory.
class EmulatedDevice
{
public:
    /// Devices of one kind that run at once need different numbers, from 1 to 3.
    EmulatedDevice(DevicePlan plan, int number);
    ~EmulatedDevice();
    Q_DISABLE_COPY_MOVE(EmulatedDevice)

    Status switchOn();
    /// Without warning, as when the power fails.
    void switchOff();
    /// Known once it has been on.
    const Source &source() const { return m_source; }

private:
    QStringList nextArguments();
    QString terminalLink() const { return m_folder.filePath(u"tty"_s); }

    DevicePlan m_plan;
    QString m_host;
    QTemporaryDir m_folder;
    QProcess m_process;
    Source m_source;
    qsizetype m_starts = 0;
};

} // namespace lidarscope::soak
