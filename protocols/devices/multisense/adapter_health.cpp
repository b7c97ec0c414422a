// The part of the adapter that watches a unit, and says what is wrong with it.
#include "protocols/devices/multisense/adapter.h"

namespace lidarscope::multisense {
namespace {

/// How long a stream may take to start, and may then pause.
constexpr auto patience = 3s;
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

void MultisenseAdapter::supervise()
{
    if (++m_silentTicks > ticksUntilDead) {
        loseConnection(stoppedAnswering());
        return;
    }
    if (++m_ticks % ticksPerPoll == 0) {
        send(makeMessage(dialect(), Topic::GetStatus));
        if (!m_unit.status)
            send(makeMessage(dialect(), Topic::GetVersion));
    }
    if (now() - std::max(m_lastScan, m_lastImage) > 1500ms)
        setStreaming(false);
    diagnose();
}

Error MultisenseAdapter::explainLoss() const
{
    return {tr("Some messages arrive damaged or with fragments missing, and are left out."),
            tr("The link is slower than a gigabit, or this computer does not keep up."),
            tr("Use a direct gigabit cable, or lower the frame rate or resolution.")};
}

void MultisenseAdapter::diagnose()
{
    const auto isRecent = [this](Timestamp time) { return clock() - time < patience; };
    // A part's bit is clear while its stream is stopped, so it counts only in a report from well after the start.
    const auto isDue = [&](Timestamp started, Timestamp at) {
        return status().isConnected() && at - started > patience;
    };
    const UnitStatus bits =
        m_unit.status.value_or(UnitStatus{.generalOk = 1, .laserOk = 1, .motorOk = 1, .camerasOk = 1});
    const bool camerasOn = m_started.cameras != CameraMode::Off;
    const bool spindleDue = m_started.spindle && m_started.lidar && isDue(m_lidarStartedAt, m_lastStatus);
    const bool laserFails = m_started.lidar && isDue(m_lidarStartedAt, m_lastStatus) && !bits.laserOk;
    const bool camerasFail = camerasOn && isDue(m_camerasStartedAt, m_lastStatus) && !bits.camerasOk;
    const bool standsStill = isRecent(m_lastScan) && std::abs(m_measuredRpm) < std::abs(m_spindleSpeed) / 10;
    const bool motorFails = spindleDue && (!bits.motorOk || standsStill);

    const QString restart = tr("Check the supply's voltage and current limit, then power-cycle the unit.");
    report({u"unit"_s, Severity::Failure, {tr("The unit reports a fault."), {}, restart}}, !bits.generalOk);
    report({u"laser"_s,
            Severity::Warning,
            {tr("The lidar was started, but the unit reports its laser as not working."), {}, restart}},
           laserFails);
    report({u"cameras"_s,
            Severity::Warning,
            {tr("The cameras were started, but the unit reports them as not working."), {}, restart}},
           camerasFail);
    report({u"spindle"_s,
            Severity::Warning,
            {tr("The spindle does not turn as it was told to."),
             tr("It is blocked, or its motor has too little power."),
             tr("Check that the lidar can turn freely, and check the supply.")}},
           motorFails);
    if (m_unit.status)
        setHealth(!bits.generalOk                           ? Health::Error
                  : laserFails || camerasFail || motorFails ? Health::Warning
                                                            : Health::Good);

    const auto [cause, remedy] = whyNoDataArrives(m_unit);
    report({u"no-scans"_s, Severity::Warning, {tr("The unit answers, but no whole scan arrives."), cause, remedy}},
           m_started.lidar && isDue(m_lidarStartedAt, clock()) && !isRecent(m_lastScan) && bits.laserOk);
    report(
        {u"no-images"_s, Severity::Warning, {tr("The unit answers, but no whole image arrives."), cause, remedy}},
        camerasOn && isDue(m_camerasStartedAt, clock()) && !isRecent(m_lastImage) && bits.camerasOk);
    report({u"no-lidar-calibration"_s,
            Severity::Note,
            {tr("The sweep is drawn with nominal geometry, and may be centimetres off."),
             tr("The unit has given no usable lidar calibration.")}},
           dialect() == Dialect::Adad && !m_calibratedMount && isRecent(m_lastScan));
}

} // namespace lidarscope::multisense
