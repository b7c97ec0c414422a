#pragma once

#include "protocols/devices/feima/records.h"
#include "protocols/wire/framer.h"

namespace lidarscope::feima {

enum class Stream : quint8 { Version2, Version1Cloud, Version1Pose };

/// Frames by length, and takes the delimiter only as a check, because the points can spell it too.
///
/// Records start with no mark. After damage every byte is tried as a start, and must look like one.
class RecordFramer : public StreamFramer
{
public:
    static constexpr qsizetype largestPayload = 16 << 20;
    static constexpr qsizetype mostPosesInRecord = 256;

    explicit RecordFramer(Stream stream) : m_stream(stream) {}

protected:
    Match match(QByteArrayView window, bool atEnd) override;

private:
    /// One way to read the header at the start of a window.
    struct Claim
    {
        const PacketType *type = nullptr;
        qsizetype headerSize = 0;
        qsizetype pointSize = 0;
        qint64 payloadLength = 0;
        /// Whether the rest of the header holds values that a scanner would send.
        bool believable = false;
    };

    bool isRecordDue() const { return streamPosition() == m_nextRecord; }
    Match matchFrame(QByteArrayView window, bool atEnd) const;
    Match matchCloud(QByteArrayView window, bool atEnd, Packing packing) const;
    Match matchPoses(QByteArrayView window, bool atEnd, Packing packing) const;
    Match judge(const Claim &claim, QByteArrayView window, bool atEnd) const;
    static Match better(const Match &first, const Match &second);

    Stream m_stream;
    /// Just past the last delimiter.
    qint64 m_nextRecord = 0;
};

/// The host sends nothing on a stream.
Framers makeStreamFramers(Stream stream);

} // namespace lidarscope::feima
