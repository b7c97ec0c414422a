#include "protocols/model/wifi_setup.h"

namespace lidarscope {

QString WifiNetwork::bandName() const
{
    if (frequency >= 2400 && frequency < 2500)
        return Text::tr("2.4 GHz");
    if (frequency >= 4900 && frequency < 5925)
        return Text::tr("5 GHz");
    if (frequency >= 5925 && frequency <= 7125)
        return Text::tr("6 GHz");
    return Text::tr("%1 MHz").arg(frequency);
}

QString WifiNetwork::securityName() const
{
    switch (security) {
    case WifiSecurity::Open: return Text::tr("Open");
    case WifiSecurity::Wep: return Text::tr("WEP");
    case WifiSecurity::Wpa: return Text::tr("WPA");
    case WifiSecurity::Wpa2: return Text::tr("WPA2");
    case WifiSecurity::Wpa3: return Text::tr("WPA3");
    case WifiSecurity::Enterprise: return Text::tr("Enterprise");
    }
    return {};
}

QString WifiStatus::summary() const
{
    const QString name = printable(ssid);
    switch (stage) {
    case Stage::Idle: return Text::tr("Not on any network.");
    case Stage::Searching: return Text::tr("Looking for a network.");
    case Stage::Associating: return Text::tr("Contacting the access point.");
    case Stage::Authenticating: return Text::tr("Checking the password.");
    case Stage::Connected: break;
    }
    return address.isEmpty() ? Text::tr("On \"%1\", waiting for an address.").arg(name)
                             : Text::tr("On \"%1\" with the address %2.").arg(name, address);
}

} // namespace lidarscope
