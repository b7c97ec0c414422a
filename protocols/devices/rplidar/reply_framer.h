#pragma once

#include "protocols/devices/rplidar/node_judge.h"
#include "protocols/wire/framer.h"

namespace lidarscope::rplidar {

/// Frames what a device sends: single replies, the stream that the last descriptor announced, and restart text.
class ReplyFramer : public StreamFramer
{
public:
    void observeRequest(const Frame &frame) override;

protected:
    Match match(QByteArrayView window, bool atEnd) override;

private:
    Match matchDescriptor(QByteArrayView window, bool atEnd);
    Match matchBetweenStreams(QByteArrayView window, bool atEnd) const;
    Match matchNode(QByteArrayView window, bool atEnd);
    Match matchChecked(QByteArrayView window, bool atEnd) const;

    const StreamFormat *m_stream = nullptr;
    qsizetype m_packetSize = 0;
    NodeJudge m_judge;
    bool m_restarting = false;
};

Framers makeFramers();

} // namespace lidarscope::rplidar
