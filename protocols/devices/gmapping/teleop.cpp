#include "protocols/devices/gmapping/teleop.h"

#include "protocols/wire/packet.h"

namespace lidarscope::gmapping {

Teleop::Teleop(Send send) : m_send(std::move(send))
{
    m_watchdog.setSingleShot(true);
    m_watchdog.setInterval(motionLifetime);
    m_watchdog.callOnTimeout([this] { stop(); });
    m_stopPace.setInterval(stopInterval);
    m_stopPace.callOnTimeout([this] { repeatStop(); });
}

void Teleop::disarm()
{
    m_armed = false;
    if (m_watchdog.isActive())
        stop();
}

void Teleop::abandon()
{
    disarm();
    while (m_stopsLeft > 0)
        repeatStop();
}

void Teleop::drive(Motion motion)
{
    if (!m_armed)
        return;
    if (motion == Motion::Stop) {
        stop();
        return;
    }
    m_hasDriven = true;
    m_stopsLeft = 0;
    m_stopPace.stop();
    m_watchdog.start();
    m_send(encode(commandFor(motion), m_variant));
}

void Teleop::stopAgainIfDriven()
{
    if (m_hasDriven)
        scheduleStop();
}

void Teleop::stop()
{
    scheduleStop();
    repeatStop();
}

void Teleop::scheduleStop()
{
    m_watchdog.stop();
    m_stop = encode(commandFor(Motion::Stop), m_variant);
    m_stopsLeft = stopsSent;
    m_stopPace.start();
}

void Teleop::repeatStop()
{
    if (--m_stopsLeft == 0)
        m_stopPace.stop();
    m_send(m_stop);
}

void Teleop::setSettings(const DriveSettings &settings)
{
    if (settings != m_settings)
        disarm();
    m_settings = settings;
}

void Teleop::setStamped(bool stamped)
{
    if (stamped == m_variant.stamped)
        return;
    m_armed = false;
    if (m_watchdog.isActive())
        scheduleStop();
    m_variant.stamped = stamped;
}

Command Teleop::commandFor(Motion motion) const
{
    const auto sign = [motion](Motion positive, Motion negative) {
        return int{motion == positive} - int{motion == negative};
    };
    return {Header::at(m_settings.identifier, now().time_since_epoch()),
            {{sign(Motion::Forward, Motion::Backward) * m_settings.speed,
              sign(Motion::Left, Motion::Right) * m_settings.turnRate}}};
}

QString Teleop::preview(Motion motion) const
{
    const Command command = commandFor(motion);
    const QByteArray payload = encode(command, Variant{.stamped = false}).sliced(identifierSize);
    const QString header = m_variant.stamped ? Text::tr("\"%1\" with the time") : Text::tr("\"%1\" with no time");
    return u"%1, [%2, %3]\n%4"_s.arg(
        header.arg(m_settings.identifier), QString::number(command.arguments.elements[0]),
        QString::number(command.arguments.elements[1]), QString::fromLatin1(payload.toHex(' ').toUpper()));
}

DrivePad Teleop::pad() const
{
    DrivePad pad{m_armed, Text::tr("This moves a real robot with a command whose layout is not documented. "
                                   "Lidarscope guesses [speed in mm/s, turn rate in mrad/s]. Lift the wheels for "
                                   "the first try, and keep the emergency stop in reach.")};
    for (std::size_t index = 0; index < pad.previews.size(); ++index)
        pad.previews[index] = preview(static_cast<Motion>(index));
    return pad;
}

} // namespace lidarscope::gmapping
