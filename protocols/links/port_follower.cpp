#include "protocols/links/port_follower.h"

#include <QFileInfo>

namespace lidarscope {

void PortFollower::noteConnection(const QString &path)
{
    const QList<SerialPortEntry> ports = m_listPorts();
    const auto listed = std::ranges::find(ports, callOutPath(path), &SerialPortEntry::path);
    // A link such as those in /dev/serial/by-id is not listed, and follows its adapter by itself.
    const auto usb = listed == ports.end() ? std::nullopt : listed->usb;
    const bool hadTwin = m_known && !m_known->isUnique;
    m_known = {callOutPath(path), usb, usb && !usb->serialNumber.isEmpty() && !hadTwin};
    lookForTwins(ports);
}

void PortFollower::noteDisappearance()
{
    if (m_known)
        lookForTwins(m_listPorts());
}

void PortFollower::lookForTwins(const QList<SerialPortEntry> &ports)
{
    for (const SerialPortEntry &port : ports) {
        if (port.usb == m_known->usb && port.path != m_known->path)
            m_known->isUnique = false;
    }
}

Result<QString> PortFollower::locate(const QString &path) const
{
    if (!m_known)
        return path;
    if (!m_known->usb) {
        if (path.contains(u'/') && !QFileInfo::exists(path))
            return failure(portHasGone(path));
        return path;
    }
    QStringList alike;
    bool isTaken = false;
    for (const SerialPortEntry &port : m_listPorts()) {
        if (port.usb == m_known->usb)
            alike += port.path;
        else
            isTaken |= port.path == callOutPath(path);
    }
    if (alike.contains(callOutPath(path)))
        return path;
    if (alike.size() == 1 && m_known->isUnique)
        return alike.first();
    Error gone = portHasGone(path);
    if (!alike.isEmpty())
        gone.remedy +=
            u' ' +
            Text::tr(
                "Adapters of this make cannot be told apart, so if it is now one of these, open that port: %1.")
                .arg(alike.join(u", "_s));
    else if (isTaken)
        gone.remedy += u' ' + Text::tr("Another adapter now has that name: to use it, disconnect and connect.");
    return failure(gone);
}

} // namespace lidarscope
