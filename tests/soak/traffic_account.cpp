#include "tests/soak/traffic_account.h"

#include "protocols/files/captures/capture_file.h"
#include "protocols/files/captures/pcapng.h"

#include <zlib.h>

namespace lidarscope::soak {

void TrafficAccount::add(quint32 channel, Direction direction, QByteArrayView bytes)
{
    // zlib takes a null pointer as the wish to start again.
    if (bytes.isEmpty())
        return;
    Lane &lane = m_lanes[{channel, direction}];
    lane.bytes += bytes.size();
    lane.checksum = static_cast<quint32>(crc32_z(lane.checksum, unsignedData(bytes), bytes.size()));
}

Status TrafficAccount::addRecording(const QString &path)
{
    recording::CaptureFile file(path);
    if (const Status opened = file.open(); !opened)
        return failure(opened.error());
    while (!file.atEnd()) {
        const auto frame = file.read();
        // Context repeats what an earlier file holds.
        if (!frame || frame->isEvent || frame->comments.contains(recording::contextComment.toByteArray()))
            continue;
        add(frame->interfaceId,
            frame->flags == recording::inboundFlag ? Direction::FromDevice : Direction::ToDevice,
            frame->bytes.mid(recording::pduHeader.size()));
    }
    return file.flaw() ? failure(*file.flaw()) : Status();
}

qint64 TrafficAccount::bytes() const
{
    qint64 total = 0;
    for (const auto &[key, lane] : m_lanes)
        total += lane.bytes;
    return total;
}

} // namespace lidarscope::soak
