#pragma once

#include "protocols/devices/slambox/frames.h"
#include "protocols/wire/framer.h"

#include <deque>

namespace lidarscope::slambox {

/// Frames either direction: binary frames, and the text of the serial console.
class SlamboxFramer : public StreamFramer
{
public:
    explicit SlamboxFramer(Direction direction) : m_direction(direction) {}

    void observeRequest(const Frame &frame) override { m_consoleAnswers = frame.type == &textLine; }

protected:
    Match match(QByteArrayView window, bool atEnd) override;

private:
    Match matchFrame(QByteArrayView window, bool atEnd);
    bool checksumHolds(QByteArrayView frame);
    quint16 overlappingChecksum(QByteArrayView covered, qint64 start);

    Direction m_direction;
    bool m_consoleAnswers = false;

    /// The end, in the stream, of the furthest frame whose checksum has failed.
    qint64 m_failedUntil = 0;
    /// Both sums before each byte from `m_sumsStart` on, so that false headers inside one another cost no more
    /// than one pass over their bytes.
    std::deque<std::array<quint8, 2>> m_sums;
    qint64 m_sumsStart = 0;
};

Framers makeFramers();

} // namespace lidarscope::slambox
