#pragma once

#include "protocols/links/serial_ports.h"

namespace lidarscope {

using PortLister = std::function<QList<SerialPortEntry>()>;

/// Remembers which USB adapter a device was on, and finds it again under whatever name it comes back with.
class PortFollower
{
public:
    explicit PortFollower(PortLister listPorts) : m_listPorts(std::move(listPorts)) {}

    void noteConnection(const QString &path);
    void noteDisappearance();
    void forget() { m_known.reset(); }
    /// The port to open in place of `path`. It fails rather than name the port of another adapter.
    Result<QString> locate(const QString &path) const;

private:
    struct Known
    {
        QString path;
        std::optional<UsbIdentity> usb;
        /// Many adapters have no serial number, or all the same one.
        bool isUnique = false;
    };

    void lookForTwins(const QList<SerialPortEntry> &ports);

    PortLister m_listPorts;
    std::optional<Known> m_known;
};

} // namespace lidarscope
