#include "protocols/devices/feima/wifi/join_watch.h"

namespace lidarscope::feima_wifi {

using Stage = WifiStatus::Stage;

JoinWatch::JoinWatch(Target target, WifiStatus before, std::chrono::milliseconds settleTime)
    : m_target(std::move(target)), m_before(std::move(before)), m_latest(m_before), m_settleTime(settleTime)
{}

void JoinWatch::see(const WifiStatus &status, std::chrono::milliseconds elapsed)
{
    m_latest = status;
    m_elapsed = elapsed;
    m_stirred |= status.stage != m_before.stage || status.networkId != m_before.networkId;
    m_reachedPasswordCheck |= status.stage == Stage::Authenticating && status.ssid == m_target.ssid;
    if (!isOnTarget(status) || !status.isOnline())
        m_onlineSince.reset();
    else if (!m_onlineSince)
        m_onlineSince = elapsed;
}

bool JoinWatch::isSettled() const
{
    return m_onlineSince && (m_latest.address != m_before.address || m_elapsed - *m_onlineSince >= m_settleTime);
}

Result<Outcome> JoinWatch::verdict(const QList<WifiNetwork> &heard) const
{
    if (!m_onlineSince)
        return failure(diagnose(heard));
    const QString name = printable(m_target.ssid);
    if (!m_target.id && isOnTarget(m_before) && m_before.isOnline() && m_latest.networkId == m_before.networkId) {
        return Outcome{Text::tr("The scanner is on \"%1\" with the address %2, as it was before. It may not have "
                                "tried the new password.")
                           .arg(name, m_latest.address),
                       false};
    }
    return Outcome{Text::tr("The scanner is on \"%1\" with the address %2.").arg(name, m_latest.address)};
}

bool JoinWatch::isOnTarget(const WifiStatus &status) const
{
    const bool isOtherEntry = m_target.id && status.networkId && m_target.id != status.networkId;
    return status.stage == Stage::Connected && status.ssid == m_target.ssid && !isOtherEntry;
}

Error JoinWatch::diagnose(const QList<WifiNetwork> &heard) const
{
    const QString name = printable(m_target.ssid);
    if (isOnTarget(m_latest)) {
        return {Text::tr("The scanner is on \"%1\", but was given no address.").arg(name),
                Text::tr("The network's DHCP server is off, or has no address left."),
                Text::tr("Check the router, or use another network.")};
    }

    Error error{m_latest.stage == Stage::Connected
                    ? Text::tr("The scanner has not joined \"%1\": it is still on \"%2\".")
                          .arg(name, printable(m_latest.ssid))
                    : Text::tr("The scanner has not joined \"%1\".").arg(name)};
    const auto network = std::ranges::find(heard, m_target.ssid, &WifiNetwork::ssid);
    const bool isHeard = network != heard.end();
    if (m_reachedPasswordCheck) {
        error.cause = Text::tr("It reached the network and was turned away, so the password is probably wrong.");
        error.remedy = Text::tr("Check the password, and enter it again.");
    } else if (isHeard && network->security == WifiSecurity::Enterprise) {
        error.cause = Text::tr("This network needs a user name, which the scanner cannot be given.");
        error.remedy = Text::tr("Use a network with a shared password, such as a phone's hotspot.");
    } else if (isHeard && network->security != WifiSecurity::Open && m_target.withoutPassword) {
        error.cause = Text::tr("This network needs a password.");
    } else if (!m_stirred && m_latest.stage != Stage::Searching) {
        error.cause = Text::tr("Its status never changed, so it may not have taken the command.");
    } else if (isHeard) {
        error.cause = Text::tr("It can hear the network, so the password may be wrong or the signal too weak.");
        error.remedy = Text::tr("Check the password, and move closer to the access point.");
    } else {
        error.cause = Text::tr("The name or the password may be wrong, or the network out of range.");
        error.remedy = Text::tr("Check both, capitals too, and move closer to the access point.");
    }
    if (m_target.hasSpaces)
        error.cause += u' ' + Text::tr("The scanner may also misread a space in the name or the password.");
    return error;
}

} // namespace lidarscope::feima_wifi
