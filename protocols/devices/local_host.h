#pragma once

#include "protocols/devices/common/host.h"
#include "protocols/links/port_follower.h"

namespace lidarscope {

/// Answers an adapter from this computer's serial ports and network interfaces, and from the kinds that there are.
class LocalHost : public Host
{
public:
    explicit LocalHost(PortLister listPorts = listSerialPorts) : m_follower(std::move(listPorts)) {}

    void noteConnection(const Source &source) override;
    void noteDisappearance() override { m_follower.noteDisappearance(); }
    void forgetDevice() override { m_follower.forget(); }
    Result<Source> locate(const Source &source) override;
    Error explainSilence(const Source &source, const Error &silence) const override;
    QString otherSenderOf(const QList<QByteArray> &reads, const Source &source) const override;

private:
    PortFollower m_follower;
};

} // namespace lidarscope
