#include "protocols/links/serial_link.h"

#include "protocols/links/serial_ports.h"
#include "protocols/links/terminal_rate.h"

#include <QFileInfo>
#include <QScopedValueRollback>

#include <cerrno>

namespace lidarscope {

SerialLink::SerialLink(QString path) : m_path(std::move(path))
{
    constexpr qint64 readBufferSize = 1 << 20;
    // QSerialPort would look for a relative path under /dev.
    const QFileInfo file(m_path);
    m_port.setPortName(m_path.contains(u'/') ? file.absoluteFilePath() : m_path);
    m_port.setBaudRate(QSerialPort::Baud115200);
    m_port.setReadBufferSize(readBufferSize);
    connect(&m_port, &QSerialPort::readyRead, this, [this] { emit received(m_port.readAll(), steadyNow()); });
    connect(&m_port, &QSerialPort::errorOccurred, this, &SerialLink::handleError);
}

void SerialLink::open()
{
    if (m_port.open(QIODevice::ReadWrite))
        emit opened();
    else
        emit failed(whyNotOpened());
}

void SerialLink::close()
{
    const QScopedValueRollback quiet(m_configuring, true);
    if (m_port.isOpen())
        m_port.close();
}

Error SerialLink::whyNotOpened() const
{
    const QFileInfo file(m_path);
    const bool isMissing =
        m_path.contains(u'/') ? !file.exists() : m_port.error() == QSerialPort::DeviceNotFoundError;
    if (isMissing)
        return {tr("There is no serial port at %1.").arg(m_path),
                tr("The device is unplugged, or has another port name."),
                tr("Plug it in, or choose another port.")};
    // A container refuses a device that it was not given, whatever the file's mode.
    const bool isRefused = m_port.errorString() == qt_error_string(EPERM);
    if (file.exists() && (isRefused || !file.isReadable() || !file.isWritable()))
        return {tr("You have no permission to open %1.").arg(m_path),
                {},
                tr("Join the group that owns it (%1) and log in again, or add a udev rule. In a container, grant "
                   "access to the device.")
                    .arg(file.group())};
    // Qt reports a port that another program holds in the same way as a forbidden one.
    if (m_port.error() == QSerialPort::PermissionError)
        return {tr("%1 is busy.").arg(m_path), tr("Another program or tab has it open."), tr("Close it there.")};
    return {tr("%1 cannot be used as a serial port: %2.").arg(m_path, m_port.errorString()),
            {},
            tr("Choose another port.")};
}

void SerialLink::handleError(QSerialPort::SerialPortError error)
{
    if (error == QSerialPort::NoError || !m_port.isOpen() || m_configuring)
        return;
    emit failed(portHasGone(m_path));
}

void SerialLink::send(const QByteArray &bytes)
{
    constexpr qint64 longestBacklog = 1 << 16;
    if (m_port.bytesToWrite() > longestBacklog) {
        emit failed({tr("The port %1 takes no more data.").arg(m_path), tr("Its driver or the adapter has hung."),
                     tr("Unplug it and plug it back in.")});
        return;
    }
    m_port.write(bytes);
    m_port.flush();
}

bool SerialLink::setBaudRate(int rate)
{
    const QScopedValueRollback quiet(m_configuring, true);
    return m_port.setBaudRate(rate) || setTerminalRate(m_port, rate);
}

void SerialLink::setDtr(bool asserted)
{
    const QScopedValueRollback quiet(m_configuring, true);
    m_port.setDataTerminalReady(asserted);
}

} // namespace lidarscope
