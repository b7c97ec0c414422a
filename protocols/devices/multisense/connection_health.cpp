// The part of the connection that watches a unit, and says what is wrong with it.
#include "protocols/devices/multisense/connection.h"
#include "protocols/devices/multisense/packet_types.h"

namespace lidarscope::multisense {
namespace {

constexpr auto patience = MultisenseDecoder::patience;
constexpr int ticksPerPoll = 4;
/// Counted in ticks rather than time, so that a stall of this computer is not taken for the unit's silence.
constexpr int ticksUntilDead = 16;

/// The cause and the remedy.
std::pair<QString, QString> whyNoDataArrives(const Unit &unit)
{
    constexpr quint32 plainMtu = 1500;
    if (unit.mtu && *unit.mtu <= plainMtu)
        return {Text::tr("It sends its data to another program that has asked since, or has stopped sending."),
                Text::tr("Close other programs that use it, then stop and start it here.")};
    return {Text::tr("Its replies are small, but its data comes in jumbo frames, which this link may drop."),
            unit.dialect == Dialect::Rev7
                ? Text::tr("Raise the MTU of this computer's interface, and of any switch, to 9000.")
                : Text::tr("Raise the MTU of this computer's interface, and of any switch, to 9000, or lower the "
                           "unit's MTU to 1500.")};
}

} // namespace

void MultisenseConnection::notice(const Packet &packet)
{
    if (!packet.ok())
        return;
    m_silentTicks = 0;
    const auto message = messageIn(*packet.type, packet.bytes);
    if (!message)
        return;
    m_arrived.insert({dialect(), message->topic()});
    if (message->topic() == Topic::Ack)
        m_acks[topicOf(dialect(), message->asAck().command)] = message->asAck();
    if (message->topic() == Topic::Status)
        lookForRestart();
}

void MultisenseConnection::lookForRestart()
{
    const qint64 before = std::exchange(m_uptime, unit().status->uptime.seconds);
    // The seconds of `rev7` come round after 18 hours.
    const bool cameRound = dialect() == Dialect::Rev7 && before > 0xFF00;
    if (status().isConnected() && m_uptime + 2 < before && !cameRound)
        loseConnection({tr("The device has restarted."), tr("Its power was interrupted, or is too weak."),
                        tr("Check its supply and cable.")});
}

void MultisenseConnection::supervise()
{
    if (++m_silentTicks > ticksUntilDead) {
        loseConnection(stoppedAnswering());
        return;
    }
    if (++m_ticks % ticksPerPoll == 0) {
        send(makeMessage(dialect(), Topic::GetStatus));
        if (!unit().status)
            send(makeMessage(dialect(), Topic::GetVersion));
    }
    if (steadyNow() - std::max(m_decoder->lastScan(), m_decoder->lastImage()) > 1500ms)
        setStreaming(false);
    diagnose();
}

Error MultisenseConnection::explainLoss() const
{
    return {tr("Some messages arrive damaged or with fragments missing, and are left out."),
            tr("The link is slower than a gigabit, or this computer does not keep up."),
            tr("Use a direct gigabit cable, or lower the frame rate or resolution.")};
}

void MultisenseConnection::diagnose()
{
    const auto isRecent = [](Instant time) { return steadyNow() - time < patience; };
    // A part's bit is clear while its stream is stopped, so it counts only in a report from well after the start.
    const auto isDue = [&](Instant started, Instant at) {
        return status().isConnected() && at - started > patience;
    };
    const UnitStatus bits =
        unit().status.value_or(UnitStatus{.generalOk = 1, .laserOk = 1, .motorOk = 1, .camerasOk = 1});
    const bool camerasOn = m_started.cameras != CameraMode::Off;
    const bool spindleDue =
        m_started.spindle && m_started.lidar && isDue(m_lidarStartedAt, m_decoder->lastStatus());
    const bool laserFails = m_started.lidar && isDue(m_lidarStartedAt, m_decoder->lastStatus()) && !bits.laserOk;
    const bool camerasFail = camerasOn && isDue(m_camerasStartedAt, m_decoder->lastStatus()) && !bits.camerasOk;
    const bool standsStill =
        isRecent(m_decoder->lastScan()) && std::abs(m_decoder->measuredRpm()) < std::abs(m_spindleSpeed) / 10;
    const bool motorFails = spindleDue && (!bits.motorOk || standsStill);

    const QString restart = tr("Check the supply's voltage and current limit, then power-cycle the unit.");
    report({finding::laser,
            Severity::Warning,
            {tr("The lidar was started, but the unit reports its laser as not working."), {}, restart}},
           laserFails);
    report({finding::cameras,
            Severity::Warning,
            {tr("The cameras were started, but the unit reports them as not working."), {}, restart}},
           camerasFail);
    report({finding::spindle,
            Severity::Warning,
            {tr("The spindle does not turn as it was told to."),
             tr("It is blocked, or its motor has too little power."),
             tr("Check that the lidar can turn freely, and check the supply.")}},
           motorFails);
    m_decoder->updateHealth();

    const auto [cause, remedy] = whyNoDataArrives(unit());
    report({u"no-scans"_s, Severity::Warning, {tr("The unit answers, but no whole scan arrives."), cause, remedy}},
           m_started.lidar && isDue(m_lidarStartedAt, steadyNow()) && !isRecent(m_decoder->lastScan()) &&
               bits.laserOk);
    report(
        {u"no-images"_s, Severity::Warning, {tr("The unit answers, but no whole image arrives."), cause, remedy}},
        camerasOn && isDue(m_camerasStartedAt, steadyNow()) && !isRecent(m_decoder->lastImage()) &&
            bits.camerasOk);
}

} // namespace lidarscope::multisense
