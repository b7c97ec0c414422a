#pragma once

#include "app/workspace/session.h"

namespace lidarscope {

/// The open sources. However it ends, their devices are stopped first.
class Workspace : public QObject
{
    Q_OBJECT

public:
    ~Workspace() override { closeAllAndWait(); }

    /// Null unless that source is open.
    Session *find(const Source &source) const;
    /// Makes a session, and connects it.
    Session &open(const Source &source);
    void close(Session &session);
    void closeAllAndWait();
    /// `session`, and then the other live devices of its kind, by address.
    QList<Session *> devicesLike(Session &session) const;
    /// Whether no source is open, or still being stopped.
    bool isEmpty() const { return m_open.isEmpty() && m_closing.isEmpty(); }

signals:
    /// The outcome may hold a last word about the device.
    void closed(const lidarscope::Source &source, const lidarscope::Outcome &outcome);

private:
    QList<Session *> m_open;
    QList<Session *> m_closing;
};

} // namespace lidarscope
