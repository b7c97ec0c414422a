#pragma once

#include "protocols/links/link.h"

#include <QSerialPort>

namespace lidarscope {

/// A serial port at 8N1 with no flow control.
class SerialLink : public Link
{
    Q_OBJECT

public:
    explicit SerialLink(QString path);

    void open() override;
    void close() override;
    void send(const QByteArray &bytes) override;
    bool setBaudRate(int rate) override;
    void setDtr(bool asserted) override;

private:
    Error whyNotOpened() const;
    void handleError(QSerialPort::SerialPortError error);

    QString m_path;
    QSerialPort m_port;
    bool m_configuring = false;
};

} // namespace lidarscope
