#include "app/workspace/workspace.h"

#include "protocols/devices/address.h"

namespace lidarscope {

Session *Workspace::find(const Source &source) const
{
    const auto found = std::ranges::find_if(m_open, [&](const Session *session) {
        const Source &own = session->state().source;
        return own == source || (!source.isLive() && source.kind.isEmpty() && own.location == source.location);
    });
    return found == m_open.end() ? nullptr : *found;
}

Session &Workspace::open(const Source &source)
{
    auto *session = new Session(source, this);
    m_open += session;
    connect(session, &Session::closed, this, [this, session](const Outcome &outcome) {
        m_closing.removeOne(session);
        session->deleteLater();
        emit closed(session->state().source, outcome);
    });
    session->connectToDevice();
    return *session;
}

void Workspace::close(Session &session)
{
    if (m_open.removeOne(&session))
        m_closing += &session;
    session.close();
}

void Workspace::closeAllAndWait()
{
    // All are told first, so that no device runs on while another is waited for.
    while (!m_open.isEmpty())
        close(*m_open.first());
    for (Session *session : std::as_const(m_closing))
        session->closeAndWait();
}

QList<Session *> Workspace::devicesLike(Session &session) const
{
    QList<Session *> devices = m_open;
    devices.removeIf([&session](const Session *other) {
        const Source &source = other->state().source;
        return other == &session || source.kind != session.state().source.kind || !source.isLive();
    });
    std::ranges::sort(devices, {}, [](const Session *device) { return formatSource(device->state().source); });
    devices.prepend(&session);
    return devices;
}

} // namespace lidarscope
