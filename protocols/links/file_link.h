#pragma once

#include "protocols/links/link.h"

#include <QFile>
#include <QTimer>

namespace lidarscope {

/// Reads a raw dump of a device's output, a block at each turn of the event loop, and sends nothing.
class FileLink : public Link
{
    Q_OBJECT

public:
    explicit FileLink(const QString &path);

    void open() override;
    void close() override { m_pump.stop(); }
    void send(const QByteArray &) override {}

private:
    void readBlock();

    QFile m_file;
    QTimer m_pump;
    /// A dump holds no times, so all of it gets this one.
    Timestamp m_openedAt;
};

} // namespace lidarscope
