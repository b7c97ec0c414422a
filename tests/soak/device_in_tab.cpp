#include "tests/soak/device_in_tab.h"

#include "protocols/devices/address.h"
#include "tests/support/gui/clicks.h"
#include "tests/support/waiting.h"
#include "widgets/inspector/inspector.h"

#include <QAbstractButton>
#include <QTabBar>
#include <QTabWidget>

namespace lidarscope::soak {

using testing::eventually;

Status DeviceInTab::open()
{
    if (const Status started = m_device.switchOn(); !started)
        return failure(started.error());
    m_tab = m_window->openSource(m_device.source());
    m_audit.emplace(session());
    QObject::connect(&session(), &Session::updated, &*m_audit, [this](const SessionUpdate &update) {
        if (update.map)
            m_mapPoints = static_cast<qint64>(update.map->pointCount()) +
                          static_cast<qint64>(countPoints(update.map->recent));
    });
    if (!eventually([this] { return m_audit->hasStarted(); }))
        return failure(u"The recording of %1 did not start."_s.arg(name()));
    return waitFor(DeviceState::Streaming);
}

Status DeviceInTab::close(Figures &figures)
{
    const int index = tabs().indexOf(std::exchange(m_tab, nullptr));
    testing::click(tabs().tabBar()->tabButton(index, QTabBar::RightSide));
    const bool ended = eventually([this] {
        if (auto *confirm = m_window->findChild<QAbstractButton *>(u"confirm"_s); confirm && confirm->isVisible())
            confirm->click();
        return m_audit->hasEnded();
    });
    if (!ended)
        return failure(u"The tab of %1 did not close."_s.arg(name()));
    m_device.switchOff();
    ++figures.tabsClosed;
    figures.packets += m_audit->packetsSeen();
    figures.recordedBytes += m_audit->bytesOnDisk();
    for (const QString &flaw : m_audit->flaws())
        figures.recordingFlaws += u"%1: %2"_s.arg(name(), flaw);
    return {};
}

void DeviceInTab::bringToFront()
{
    tabs().setCurrentWidget(m_tab);
}

Status DeviceInTab::waitFor(DeviceState state) const
{
    if (eventually([&] { return m_tab->status().state == state; }))
        return {};
    QStringList said{stateName(m_tab->status().state)};
    for (const Finding &finding : m_tab->status().findings)
        said += finding.message.text();
    return failure(
        u"%1 did not come to \"%2\". Its tab says: %3"_s.arg(name(), stateName(state), said.join(u'\n')));
}

void DeviceInTab::addStoresTo(Stores &stores) const
{
    // Its entries in the inspector and in the session's history, the header of a QByteArray, that of the
    // allocator, and rounding.
    constexpr qint64 bytesAroundPacket = 2 * sizeof(Packet) + 32;
    constexpr qint64 bytesInMapPoint = 24;
    // With room for the recent points, and for a map that is being coarsened.
    constexpr qint64 mostMapPoints = 11'000'000;
    const PacketLog &log = m_tab->findChild<Inspector *>()->log();
    qint64 loggedBytes = 0;
    for (const Packet &packet : log.packets())
        loggedBytes += packet.bytes.size();
    stores.bytes += loggedBytes + std::ssize(log.packets()) * bytesAroundPacket + m_mapPoints * bytesInMapPoint;
    stores.mapPoints += m_mapPoints;
    stores.fullLogs += log.dropped() > 0 ? 1 : 0;
    if (loggedBytes > PacketLog::mostBytes || log.packets().size() > PacketLog::mostPackets ||
        m_mapPoints > mostMapPoints)
        ++stores.overBudget;
}

QTabWidget &DeviceInTab::tabs() const
{
    return *testing::shown<QTabWidget>(*m_window, u"tabs"_s);
}

QString DeviceInTab::name() const
{
    return formatSource(m_device.source());
}

} // namespace lidarscope::soak
