#pragma once

#include "protocols/devices/feima/wifi/bluez.h"

#include <QLowEnergyController>

namespace lidarscope::feima_wifi {

/// One GATT service of one device. It moves bytes, and is opened once.
class BleLink : public QObject
{
    Q_OBJECT

public:
    BleLink(const QBluetoothDeviceInfo &device, const QBluetoothUuid &service);
    ~BleLink() override;

    void open();
    void close();
    bool isOpen() const { return m_open; }
    bool isClosed() const { return m_controller->state() == QLowEnergyController::UnconnectedState; }
    /// Why the link failed or was lost. It is of no more use then.
    const std::optional<Error> &error() const { return m_error; }
    /// What was `seen` of a connection that did not come about, with its likely causes.
    Error explainNoConnection(const QString &seen) const;

    /// Both start a request, or say why they cannot. A write is never split.
    Status read(quint16 characteristic);
    Status write(quint16 characteristic, const QByteArray &value);
    /// The answer to the last request, once there is one. A write without response counts as answered at once, and
    /// its failure becomes the answer to the next request.
    const std::optional<Result<QByteArray>> &answer() const { return m_answer; }

signals:
    void changed();

private:
    Result<QLowEnergyCharacteristic> prepare(quint16 characteristic);
    void openService();
    void takeAnswer(const QLowEnergyCharacteristic &characteristic, const QByteArray &value);
    void takeRefusal(QLowEnergyService::ServiceError error);
    void takeFailure(QLowEnergyController::Error error);
    void fail(const Error &error);

    QString m_name;
    QBluetoothUuid m_serviceUuid;
    std::unique_ptr<QLowEnergyController> m_controller;
    QLowEnergyService *m_service = nullptr;
    bluez::UsesClassic m_usesClassic = bluez::UsesClassic::No;
    bool m_open = false;
    bool m_closing = false;
    std::optional<Error> m_error;
    quint16 m_asked = 0;
    quint16 m_lastWritten = 0;
    std::optional<Result<QByteArray>> m_answer;
    std::optional<Error> m_lateRefusal;
};

} // namespace lidarscope::feima_wifi
