// Why a device is silent or its data is lost, as far as that is the same for every kind.
#include "protocols/devices/common/connection.h"

namespace lidarscope {

Error Connection::nothingAnswered(const QString &device, const QList<int> &baudRates) const
{
    const bool bytesArrived = status().received.bytes > m_bytesBeforeAttempt;
    // A device that is still away is no news.
    if (m_hasAnswered && !bytesArrived)
        return stoppedAnswering();
    QStringList rates;
    for (const int rate : baudRates)
        rates += QString::number(rate);
    const QString where = source().endpoint();
    const QString seen = where.isEmpty() ? tr("No %1 answered.").arg(device)
                         : rates.isEmpty()
                             ? tr("No %1 answered at %2.").arg(device, where)
                             : tr("The port %1 opened, but no %2 answered at any of these baud rates: %3.")
                                   .arg(where, device, rates.join(u", "_s));
    for (const auto &channel : m_channels) {
        if (const QString sender = m_setup.host->otherSenderOf(channel->firstReads(), source()); !sender.isEmpty())
            return {seen, tr("Bytes do arrive, but they are in the protocol of %1.").arg(sender),
                    tr("Open it as %1.").arg(sender)};
    }
    if (rates.isEmpty() && bytesArrived)
        return {seen, tr("Bytes do arrive, but they are not this protocol."),
                tr("Check the kind of device and the port number.")};
    if (rates.isEmpty())
        return m_setup.host->explainSilence(
            source(), {seen, tr("Nothing arrives at all."),
                       tr("Check the address, that the device is powered, and that no firewall is in the way.")});
    const QString detect = tr("To find the kind of device and its baud rate, open auto:%1.").arg(where);
    if (bytesArrived)
        return {seen, tr("Bytes do arrive, but they are not this protocol, or are sent at another baud rate."),
                detect};
    return {seen, tr("Nothing arrives at all."),
            tr("Check that this is the right port, and that the device is connected and powered.") + u' ' +
                detect};
}

Error Connection::stoppedAnswering() const
{
    return m_setup.host->explainSilence(source(),
                                        {tr("The device has stopped answering."),
                                         tr("It has lost its power or its link, or is restarting."),
                                         source().isNetwork() ? tr("Check its power, and the cable or WiFi.")
                                                              : tr("Check its power and its cable.")});
}

void Connection::reportLoss()
{
    const QString key = u"loss"_s;
    if (m_setup.decoder->takeLoss())
        noteLoss();
    m_lossWatch.tick();
    if (!m_lossWatch.isLasting())
        withdraw(key);
    else if (const int size = m_lossWatch.overflowedBuffer(); size > 0)
        raise(
            {key,
             Severity::Warning,
             {tr("Datagrams reach this computer, and are dropped there."),
              tr("Its receive buffer of %1 KiB overflows.").arg(size >> 10),
              tr("Allow a larger one with \"sudo sysctl net.core.rmem_max=16777216\" and connect again, or close "
                 "programs that keep the processor busy.")}});
    else
        raise({key, Severity::Warning, explainLoss()});
}

Error Connection::explainLoss() const
{
    const QString seen = tr("Some measurements are damaged or lost on the way, and are left out.");
    if (source().transport == Transport::Serial)
        return {seen, tr("The serial line drops or changes bytes."),
                tr("Check the cable and its plugs, keep it away from motors, and try another USB socket.")};
    if (source().transport == Transport::Udp)
        return {seen, tr("The network loses or damages datagrams."),
                tr("Use a direct cable, or move closer if it is WiFi.")};
    return {seen, tr("This link loses nothing itself, so the device or a converter in between sends them so."),
            tr("Look at the damaged packets in the inspector, and restart the device.")};
}

} // namespace lidarscope
