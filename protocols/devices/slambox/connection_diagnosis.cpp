// Why a device that answers sends too little.
#include "protocols/devices/slambox/connection.h"
#include "protocols/links/serial_line.h"

namespace lidarscope::slambox {
namespace {

constexpr auto dataMissingAfter = 3s;

} // namespace

void SlamboxConnection::measureLineLoad()
{
    constexpr double fullShare = 0.9;
    const double seconds = toSeconds(steadyNow() - m_loadMeasuredAt);
    if (isSerial() && seconds >= 2) {
        const quint64 total = channel().bytesReceived();
        const auto bytes = static_cast<double>(total - std::exchange(m_bytesAtLoadMeasure, total));
        m_lineIsFull = bytes / seconds >= fullShare * bytesPerSecondAt(m_baudRate);
        m_loadMeasuredAt = steadyNow();
    }
    if (m_lineIsFull)
        noteLoss();
}

Error SlamboxConnection::explainLoss() const
{
    if (m_lineIsFull)
        return baudRateTooLow(m_baudRate, tr("Raise serial.baud in the settings, or connect over Ethernet."));
    return Connection::explainLoss();
}

void SlamboxConnection::explainMissingData()
{
    const QString key = u"no-data"_s;
    const auto isMissing = [this](Instant last) {
        return steadyNow() - std::max(last, m_connectedAt) > dataMissingAfter;
    };
    const auto ethernet = m_configuration.find(Section::Ethernet);
    if (!isMissing(m_decoder->lastCloud()) || m_lineIsFull) {
        withdraw(key);
    } else if (isMissing(m_decoder->lastPose())) {
        setStreaming(false);
        raise({key,
               Severity::Warning,
               {tr("The device answers, but sends no data."),
                tr("Its LiDAR is not connected, or is not the type that is set."),
                tr("Check the LiDAR's cable and power, and the LiDAR type in the settings.")}});
    } else if (isSerial() && ethernet != m_configuration.end() && ethernet->second.enabled) {
        raise({key,
               Severity::Warning,
               {tr("Poses arrive, but no points."),
                tr("While Ethernet is on, the device sends its clouds only there."),
                tr("Connect over UDP, or turn Ethernet off in the settings.")}});
    } else {
        raise({key,
               Severity::Warning,
               {tr("Poses arrive, but no points."), tr("Clouds are large packets, which a link loses first."),
                isSerial() ? tr("Try a higher baud rate.")
                           : tr("Check that no firewall or VPN drops IP fragments, and that the MTU is 1500 or "
                                "more all the way.")}});
    }
}

} // namespace lidarscope::slambox
