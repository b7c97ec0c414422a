#include "protocols/devices/rplidar/probe.h"

#include "protocols/devices/rplidar/model.h"
#include "protocols/devices/rplidar/reply_framer.h"

namespace lidarscope::rplidar {
namespace {

bool holdsInfoReply(const QByteArray &heard)
{
    constexpr qsizetype infoSize = 20;
    const qsizetype start = heard.indexOf(encode(Descriptor{infoSize, 0, ReplyType::Info}));
    return start >= 0 && heard.size() >= start + Descriptor::size + infoSize;
}

/// The descriptor of a running scan is long past, so each type is tried in its place.
bool isPartOfStream(const QByteArray &heard, ReplyType type)
{
    constexpr qsizetype fewestBytes = 250;
    const StreamFormat &format = *streamFormat(type);
    qsizetype validBytes = 0;
    const FrameSink count = [&](const Frame &frame) {
        if (frame.type == &format.type && frame.fault == Fault::None)
            validBytes += frame.bytes.size();
    };
    ReplyFramer framer;
    framer.feed(encode(Descriptor{static_cast<quint32>(format.packetSize), 1, type}) + heard, count);
    return validBytes >= std::max(fewestBytes, heard.size() / 2);
}

bool isRplidarOutput(const QByteArray &heard)
{
    using enum ReplyType;
    return holdsInfoReply(heard) ||
           std::ranges::any_of(std::array{Standard, Express, Hq, Ultra, Dense, UltraDense},
                               [&](ReplyType type) { return isPartOfStream(heard, type); });
}

} // namespace

SerialProbe serialProbe()
{
    return {baudRates.front(),
            [](int rate) { return QList<SerialProbe::Query>{{rate, request(Command::GetInfo)}}; },
            isRplidarOutput};
}

} // namespace lidarscope::rplidar
