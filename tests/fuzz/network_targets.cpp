#include "protocols/devices/address.h"
#include "protocols/devices/device_services.h"
#include "protocols/devices/feima/wifi/packets.h"
#include "protocols/devices/kinds.h"
#include "protocols/files/captures/web_splitter.h"
#include "protocols/links/discovery/service_cache.h"
#include "protocols/links/http_reply_reader.h"
#include "tests/fuzz/targets.h"
#include "tests/support/captures.h"
#include "tests/support/dice.h"
#include "tests/support/hand_made.h"
#include "tests/support/samples/invariants.h"
#include "tests/support/samples/messages.h"

namespace lidarscope::testing {
namespace {

QByteArrayList dnsSeeds(Dice &dice)
{
    // Our writer makes no pointers, so a second question is added that has one.
    const QByteArray withPointer = dns::serialise({.questions = {{localDomainOf(u"_slam._tcp"_s)}}})
                                       .replace(5, 1, "\2")
                                       .append(QByteArray::fromHex("0161 c00c 0021 0001"));
    return {dns::serialise(randomAnnouncement(dice)), dns::serialise(randomAnnouncement(dice)), withPointer};
}

QString flawInDns(const QList<DeviceKind> &kinds, const QByteArray &input)
{
    const auto message = dns::parse(input);
    if (!message)
        return flawInError(message.error());
    ServiceCache cache(serviceTypesOf(kinds));
    cache.take(message->records, QHostAddress(0xc0000201), {});
    for (const Service &service : cache.services()) {
        const auto source = sourceOf(service, kinds);
        if (!source || parseSource(formatSource(*source)) != *source)
            return u"A service has no address that can be opened"_s;
    }
    if (!dns::parse(dns::serialise({.questions = cache.takeResolvingQuestions({})})) ||
        !dns::parse(dns::serialise(cache.browsingQuery({}))))
        return u"The questions that follow cannot be read"_s;

    const QByteArray written = dns::serialise(*message);
    if (written.size() <= dns::longestMessage && dns::parse(written).map(dns::serialise) != written)
        return u"A message changes when it is written and read"_s;
    return {};
}

QByteArrayList wifiSeeds(Dice &dice)
{
    const QByteArray name = escapedForWifi(dice.bytes(4) + "a \"b\"");
    const QByteArray point = dice.bytes(6).toHex(':');
    return {"bssid / frequency / signal level / flags / ssid\n" + point + "\t2412\t-40\t[WPA2-PSK][ESS]\t" + name,
            point + "  5180  -71  [WEP]  " + name + '\n',
            "network id / ssid / bssid / flags\n0\t" + name + "\tany\t[CURRENT]\n1  b  " + point + "\r\n",
            "ssid=" + name + "\nid=0\nwpa_state=COMPLETED\nip_address=192.0.2.7\npsk=secret\n",
            "ssid=" + dice.letters(5) + " passwd=" + dice.letters(9)};
}

QString flawInWifiText(const QByteArray &input)
{
    using enum feima_wifi::Characteristic;
    QString flaws;
    for (const feima_wifi::Characteristic characteristic : {Scan, Status, Credentials, Saved})
        flaws += flawInPacket(feima_wifi::packetOf(characteristic, Direction::FromDevice, input));
    const QString text = QString::fromUtf8(input);
    const WifiCredentials credentials{text.section(u' ', 0, 0).mid(5), text.section(u' ', 1).mid(7)};
    const auto command = feima_wifi::joinCommand(credentials);
    if (command && !credentials.password.isEmpty() &&
        !feima_wifi::maskPasswords(*command).endsWith(" passwd=********"))
        flaws += u"A password is not masked"_s;
    return flaws;
}

QByteArrayList httpSeeds(Dice &dice)
{
    QByteArrayList inputs{"GET /a HTTP/1.1\r\nUpgrade: websocket\r\n\r\n" + webSocketFrame(dice.letters(130)) +
                              QByteArray::fromHex("0182 01020304 6162  8900  8001 63"),
                          "HTTP/1.0 200 OK\r\n\r\n{}"};
    while (inputs.size() < 8)
        inputs += randomHttpReply(dice, dice.letters(30));
    return inputs;
}

QString flawInHttp(const QByteArray &input)
{
    const QByteArrayList reads = Dice(static_cast<quint32>(input.size())).split(input);
    HttpReplyReader reader;
    for (const QByteArray &read : reads) {
        if (reader.feed(read) != HttpReplyReader::Progress::Reading)
            break;
    }
    recording::WebSplitter splitter;
    QList<recording::WebSplitter::Message> messages;
    for (const QByteArray &read : reads)
        messages += splitter.feed(read);
    qsizetype size = 0;
    for (const auto &message : messages + splitter.feed({}, true))
        size += message.bytes.size();
    return std::max(size, reader.reply().size()) > input.size() ? u"More came out than went in"_s : QString();
}

} // namespace

QList<FuzzTarget> networkTargets()
{
    return {{u"dns"_s, dnsSeeds, std::bind_front(flawInDns, deviceKinds())},
            {u"wifi"_s, wifiSeeds, flawInWifiText},
            {u"http"_s, httpSeeds, flawInHttp}};
}

} // namespace lidarscope::testing
