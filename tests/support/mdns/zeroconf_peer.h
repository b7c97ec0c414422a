#pragma once

#include "protocols/base/result.h"

#include <QProcess>

namespace lidarscope::testing {

/// python3-zeroconf. Making one outside the private network ends the process.
class ZeroconfPeer
{
public:
    /// Fails with a reason to skip.
    static Status isAvailable();

    /// `arguments` are those of zeroconf_peer.py, between spaces. If their address is not a loopback one, the peer
    /// is a host of its own on a new interface, where this process has the address ending in .1.
    explicit ZeroconfPeer(const QString &arguments);
    Q_DISABLE_COPY_MOVE(ZeroconfPeer)
    ~ZeroconfPeer();

    /// Runs the event loop until it has printed `line`.
    bool says(const QString &line);
    void leave() { m_process.closeWriteChannel(); }

private:
    QProcess m_process;
    QString m_output;
};

} // namespace lidarscope::testing
