#include "tests/support/samples/messages.h"

#include "protocols/base/text.h"
#include "protocols/links/discovery/service.h"
#include "tests/support/hand_made.h"

namespace lidarscope::testing {

dns::Message randomAnnouncement(Dice &dice)
{
    using enum dns::Type;
    const dns::Name domain = localDomainOf(u"_slam._tcp"_s);
    const dns::Name instance = domain.child(dice.letters(1 + dice.below(dns::longestLabel)));
    const dns::Name host{{dice.letters(8), "local"}};
    const std::chrono::seconds lifetime(1 + dice.below(5000));
    const QByteArray option = "v2=" + QByteArray::number(dice.any<quint16>());
    return {
        dice.any<quint16>(),
        dice.flip(),
        {{domain, Pointer}, {instance, Any}},
        {{domain, Pointer, lifetime, instance},
         {instance, Service, lifetime, host, dice.any<quint16>()},
         {.name = instance, .type = Text, .lifetime = lifetime, .texts = {option, dice.bytes(dice.below(256))}},
         {.name = host, .lifetime = lifetime, .address = QHostAddress(0xc0000200 + dice.any<quint8>())}}};
}

QByteArray randomHttpReply(Dice &dice, const QByteArray &body)
{
    if (dice.flip())
        return httpOk(body);
    QByteArray reply = "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n";
    for (const QByteArray &chunk : dice.split(body))
        reply += QByteArray::number(chunk.size(), 16) + (dice.flip() ? ";a=b\r\n" : "\r\n") + chunk + "\r\n";
    return reply + "0\r\n\r\n";
}

} // namespace lidarscope::testing
