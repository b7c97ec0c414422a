#include "app/cli/commands.h"
#include "app/cli/listing.h"
#include "app/cli/password.h"
#include "app/cli/waiting.h"
#include "app/process/interrupt_watcher.h"
#include "protocols/devices/feima/wifi/setup.h"

#include <QLoggingCategory>

namespace lidarscope::cli {
namespace {

struct WifiRequest
{
    QString serial;
    WifiCredentials credentials;
    WifiSetup::Route route = WifiSetup::Route::Usual;
    int id = 0;
    bool json = false;
    bool all = false;
};

/// Waits for one operation, and tells what it has to say.
template <typename Operation, typename... Parameters>
bool carryOut(WifiSetup &setup, Operation operation, const Parameters &...parameters)
{
    const auto outcome = waitFor([&](const Completion &done) { (setup.*operation)(parameters..., done); });
    if (const QString words = outcome ? outcome->message : outcome.error().text(); !words.isEmpty())
        tell(words);
    return outcome.has_value();
}

QString decibels(int signal)
{
    return u"%1 dBm"_s.arg(signal);
}

bool listScanners(WifiSetup &setup, const WifiRequest &request)
{
    tell(Text::tr("Searching over Bluetooth…"));
    if (!carryOut(setup, &WifiSetup::search))
        return false;
    const QList<NearbyDevice> &nearby = setup.state().nearby;
    const bool anyRecognised = std::ranges::any_of(nearby, &NearbyDevice::recognised);
    if (nearby.isEmpty())
        tell(Text::tr("No scanner was found. Switch it on, move closer, and close the vendor's app."));
    else if (!anyRecognised)
        tell(Text::tr("No device says that it is a scanner. Look for its serial number among these."));
    Listing listing;
    for (const NearbyDevice &device : nearby) {
        if (!device.recognised && anyRecognised && !request.all)
            continue;
        listing.add({{u"name"_s, device.name},
                     {u"signal"_s, device.signal ? QJsonValue(*device.signal) : QJsonValue()},
                     {u"recognised"_s, device.recognised}},
                    {device.name, device.signal ? decibels(*device.signal) : Text::tr("not heard")});
    }
    listing.print(request.json);
    return true;
}

bool listNetworks(WifiSetup &setup, const WifiRequest &request)
{
    if (!carryOut(setup, &WifiSetup::scanNetworks))
        return false;
    Listing listing;
    for (const WifiNetwork &network : setup.state().networks) {
        listing.add({{u"ssid"_s, network.ssid},
                     {u"bssid"_s, network.bssid},
                     {u"frequency"_s, network.frequency},
                     {u"signal"_s, network.signal},
                     {u"flags"_s, network.flags}},
                    {decibels(network.signal), network.bandName(), network.securityName(), network.bssid,
                     network.ssid.isEmpty() ? Text::tr("(hidden)") : network.ssid});
    }
    listing.print(request.json);
    return true;
}

bool listSaved(WifiSetup &setup, const WifiRequest &request)
{
    if (!carryOut(setup, &WifiSetup::readSaved))
        return false;
    Listing listing;
    for (const SavedNetwork &network : setup.state().saved) {
        listing.add({{u"id"_s, network.id},
                     {u"ssid"_s, network.ssid},
                     {u"bssid"_s, network.bssid},
                     {u"flags"_s, network.flags}},
                    {QString::number(network.id), network.ssid, network.flags});
    }
    listing.print(request.json);
    return true;
}

bool showWifiStatus(WifiSetup &setup, const WifiRequest &request)
{
    if (!carryOut(setup, &WifiSetup::readStatus))
        return false;
    QList<std::pair<QString, QVariant>> facts;
    for (const auto &[key, value] : setup.state().status.fields)
        facts.append({printable(key), value});
    printFacts(facts, request.json, u"="_s);
    return true;
}

bool joinNetwork(WifiSetup &setup, const WifiRequest &request)
{
    tell(Text::tr("Joining \"%1\"…").arg(request.credentials.ssid));
    if (carryOut(setup, &WifiSetup::join, request.credentials, request.route))
        return printLine(setup.deviceAddress());
    if (request.route == WifiSetup::Route::Usual && setup.state().connected && !InterruptWatcher::wasInterrupted())
        tell(setup.alternativeRouteHelp() + u' ' + Text::tr("To do that, add --alternative."));
    return false;
}

bool selectNetwork(WifiSetup &setup, const WifiRequest &request)
{
    return carryOut(setup, &WifiSetup::select, request.id) && printLine(setup.deviceAddress());
}

bool forgetNetwork(WifiSetup &setup, const WifiRequest &request)
{
    return carryOut(setup, &WifiSetup::forget, request.id);
}

bool saveNetworks(WifiSetup &setup, const WifiRequest &)
{
    return carryOut(setup, &WifiSetup::saveConfiguration);
}

struct WifiVerb
{
    enum class Takes : quint8 { Nothing, Serial, SerialAndSsid, SerialAndId };

    QStringView name;
    Takes takes;
    bool (*run)(WifiSetup &, const WifiRequest &);

    qsizetype wordCount() const { return takes == Takes::Nothing ? 1 : takes == Takes::Serial ? 2 : 3; }
};

constexpr std::array<WifiVerb, 8> wifiVerbs{{
    {u"devices", WifiVerb::Takes::Nothing, listScanners},
    {u"scan", WifiVerb::Takes::Serial, listNetworks},
    {u"status", WifiVerb::Takes::Serial, showWifiStatus},
    {u"saved", WifiVerb::Takes::Serial, listSaved},
    {u"save", WifiVerb::Takes::Serial, saveNetworks},
    {u"join", WifiVerb::Takes::SerialAndSsid, joinNetwork},
    {u"select", WifiVerb::Takes::SerialAndId, selectNetwork},
    {u"forget", WifiVerb::Takes::SerialAndId, forgetNetwork},
}};

Result<WifiRequest> readRequest(const WifiVerb &verb, const Arguments &arguments, const WifiSetup &setup)
{
    const QStringList words = arguments.words();
    WifiRequest request{.serial = words.value(1),
                        .route = arguments.has(u"alternative"_s) ? WifiSetup::Route::Alternative
                                                                 : WifiSetup::Route::Usual,
                        .json = arguments.has(u"json"_s),
                        .all = arguments.has(u"all"_s)};
    if (verb.takes == WifiVerb::Takes::SerialAndId) {
        bool isNumber = false;
        request.id = words.last().toInt(&isNumber);
        if (!isNumber)
            return failure(Text::tr("\"%1\" is not the id of a saved network.").arg(printable(words.last())), {},
                           Text::tr("\"wifi saved\" lists the ids."));
    } else if (verb.takes == WifiVerb::Takes::SerialAndSsid) {
        const auto password = readPassword(Text::tr("Password (empty for an open network):"));
        if (!password)
            return failure(password.error());
        request.credentials = {words.last(), *password};
        if (const Status sendable = setup.check(request.credentials); !sendable)
            return failure(sendable.error());
    }
    return request;
}

Exit runWifi(const Arguments &arguments)
{
    const QStringList words = arguments.words();
    const auto verb = std::ranges::find(wifiVerbs, QStringView(words.first()), &WifiVerb::name);
    if (verb == wifiVerbs.end() || words.size() != verb->wordCount())
        return misuse({Text::tr("Use one of:") + u"\n  wifi "_s + wifiCommand().forms.join(u"\n  wifi "_s)});
    const auto seconds = arguments.number(u"timeout"_s, 0.1, 3600);
    if (!seconds)
        return misuse(seconds.error());
    feima_wifi::Timings timings;
    if (*seconds) {
        (verb->takes == WifiVerb::Takes::Nothing ? timings.search : timings.join) =
            std::chrono::milliseconds(qRound(**seconds * 1000));
    }

    // Qt's notes on its back end would bury the message that says what to do.
    QLoggingCategory::setFilterRules(u"qt.bluetooth*=false"_s);
    const InterruptWatcher interrupts;
    const auto setup = feima_wifi::makeWifiSetup(timings);
    const auto request = readRequest(*verb, arguments, *setup);
    if (!request)
        return misuse(request.error());
    const bool isReady =
        verb->takes == WifiVerb::Takes::Nothing || carryOut(*setup, &WifiSetup::connectToDevice, request->serial);
    const bool succeeded = isReady && verb->run(*setup, *request);
    setup->cancel();
    waitFor([&](const Completion &done) { setup->disconnectFromDevice(done); }, OnInterrupt::CarryOn);
    return succeeded ? Exit::Done : Exit::Fault;
}

} // namespace

Command wifiCommand()
{
    const QList<QCommandLineOption> options{
        jsonOption(),
        {u"all"_s, Text::tr("Also list Bluetooth devices that do not say they are scanners.")},
        {u"alternative"_s, Text::tr("Send the credentials to characteristic 6a05, not 6a04.")},
        {u"timeout"_s, Text::tr("Search for devices (10), or wait for a join (30), for so many seconds."), u"S"_s},
    };
    return {u"wifi"_s,
            {u"devices [--all] [--json] [--timeout S]"_s, u"scan|status|saved SN [--json]"_s,
             u"join SN SSID [--alternative] [--timeout S] < PASSWORD"_s, u"select|forget SN ID"_s, u"save SN"_s},
            Text::tr("Put a Feima scanner on WiFi over Bluetooth."),
            {options, 1, 3},
            runWifi};
}

} // namespace lidarscope::cli
