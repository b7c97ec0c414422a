#include "protocols/files/captures/capture_file.h"

#include "protocols/base/files.h"
#include "protocols/files/captures/pcapng.h"

#include <QFileInfo>

#include <cmath>

namespace lidarscope::recording {
namespace {

constexpr quint32 pcapMicroseconds = 0xA1B2C3D4;
constexpr quint32 pcapNanoseconds = 0xA1B23C4D;
constexpr qint64 largestBlock = 16 << 20;

std::optional<ByteOrder> pcapOrder(QByteArrayView start)
{
    for (const ByteOrder order : {ByteOrder::Little, ByteOrder::Big}) {
        const auto magic = numberAt<quint32>(start, 0, order);
        if (magic == pcapMicroseconds || magic == pcapNanoseconds)
            return order;
    }
    return std::nullopt;
}

bool startsLikeCapture(QByteArrayView start)
{
    return start.size() >= 4 && (littleAt<quint32>(start, 0) == block::section || pcapOrder(start));
}

QByteArrayList optionsIn(QByteArrayView bytes, ByteOrder order, quint16 wanted)
{
    QByteArrayList values;
    while (bytes.size() >= 4) {
        const auto code = numberAt<quint16>(bytes, 0, order);
        const auto length = numberAt<quint16>(bytes, 2, order);
        if (code == option::end || 4 + padded(length) > bytes.size())
            break;
        if (code == wanted)
            values += bytes.sliced(4, length).toByteArray();
        bytes = bytes.sliced(4 + padded(length));
    }
    return values;
}

Timestamp timeOf(quint64 ticks, quint8 resolution)
{
    // Beyond this a time is nonsense, and sums of times could overflow. It is exact in a double.
    constexpr double latest = 9e15;
    constexpr quint8 nanoseconds = 9;
    if (resolution == nanoseconds)
        return timeOf(ticks / 1000, 6);
    const double scale =
        resolution & 0x80 ? std::ldexp(1e6, -(resolution & 0x7f)) : std::pow(10.0, 6 - resolution);
    const double microseconds = std::min(static_cast<double>(ticks) * scale, latest);
    return Timestamp(std::chrono::microseconds(static_cast<qint64>(microseconds)));
}

} // namespace

bool isCaptureFile(const QString &path)
{
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && startsLikeCapture(file.read(4));
}

Status CaptureFile::open()
{
    if (Status opened = openForReading(m_file); !opened)
        return opened;
    const QByteArray start = m_file.peek(4);
    if (!startsLikeCapture(start))
        return failure(Text::tr("%1 is neither a pcap nor a pcapng file.").arg(path()));
    const auto order = pcapOrder(start);
    m_isPcapng = !order;
    if (m_isPcapng) {
        readBlock();
    } else if (const auto header = take(24)) {
        m_position = {header->size(), *order};
        m_position.interfaces.append({static_cast<quint16>(wordAt(*header, 20)),
                                      wordAt(*header, 0) == pcapNanoseconds ? quint8{9} : quint8{6}});
    }
    if (m_flaw)
        return failure(m_flaw->seen, Text::tr("Not even its header is whole."));
    return {};
}

void CaptureFile::seek(const Position &position)
{
    m_position = position;
    m_flaw.reset();
    m_atEnd = !m_file.seek(position.offset);
}

std::optional<CapturedFrame> CaptureFile::read()
{
    m_atEnd = m_atEnd || m_file.atEnd();
    if (m_atEnd)
        return std::nullopt;
    return m_isPcapng ? readBlock() : readRecord();
}

std::optional<QByteArray> CaptureFile::take(qint64 length)
{
    QByteArray bytes = m_file.read(length);
    if (bytes.size() == length)
        return bytes;
    m_atEnd = true;
    m_flaw = m_file.error() != QFileDevice::NoError
                 ? readError(m_file)
                 : Error{Text::tr("%1 was cut short.").arg(path()),
                         Text::tr("Its writer was stopped, the disk was full, or the copy is not complete."),
                         Text::tr("Every whole packet before the cut is read.")};
    return std::nullopt;
}

void CaptureFile::stopAtDamage()
{
    m_atEnd = true;
    m_flaw = {Text::tr("%1 is damaged at byte %2.").arg(path(), QString::number(m_position.offset)),
              {},
              Text::tr("Every packet before that is read.")};
}

std::optional<CapturedFrame> CaptureFile::readRecord()
{
    const auto header = take(16);
    if (!header)
        return std::nullopt;
    if (wordAt(*header, 8) > largestBlock) {
        stopAtDamage();
        return std::nullopt;
    }
    const auto bytes = take(wordAt(*header, 8));
    if (!bytes)
        return std::nullopt;
    m_position.offset = m_file.pos();
    const Interface &only = m_position.interfaces.constFirst();
    return CapturedFrame{.time = timeOf(wordAt(*header, 4), only.resolution) +
                                 std::chrono::seconds(wordAt(*header, 0)),
                         .linkType = only.linkType,
                         .bytes = *bytes};
}

std::optional<CapturedFrame> CaptureFile::readBlock()
{
    constexpr qsizetype frameSize = 12;
    constexpr qsizetype sectionFields = 16;
    const auto head = take(frameSize);
    if (!head)
        return std::nullopt;
    const quint32 type = wordAt(*head, 0);
    if (type == block::section)
        m_position.order = littleAt<quint32>(*head, 8) == byteOrderMagic ? ByteOrder::Little : ByteOrder::Big;
    const qint64 length = wordAt(*head, 4);
    const bool isBadSection =
        type == block::section && (wordAt(*head, 8) != byteOrderMagic || length < frameSize + sectionFields);
    if (isBadSection || length < frameSize || length % 4 != 0 || length > largestBlock) {
        stopAtDamage();
        return std::nullopt;
    }
    const auto rest = take(length - frameSize);
    if (!rest)
        return std::nullopt;
    const QByteArray whole = *head + *rest;
    const QByteArrayView body = QByteArrayView(whole).sliced(8, length - frameSize);
    std::optional<CapturedFrame> frame;
    if (wordAt(whole, length - 4) != length) {
        stopAtDamage();
    } else if (type == block::section) {
        m_position.interfaces.clear();
        m_comments = optionsIn(body.sliced(sectionFields), m_position.order, option::comment);
    } else if (type == block::interfaceDescription) {
        addInterface(body);
    } else if (type == block::enhancedPacket) {
        frame = packetIn(body);
    } else if (type == block::event && body.size() >= 4 && wordAt(body, 0) <= body.size() - 4) {
        frame = {.bytes = body.sliced(4, wordAt(body, 0)).toByteArray(), .isEvent = true};
    }
    m_position.offset = m_file.pos();
    return frame;
}

void CaptureFile::addInterface(QByteArrayView body)
{
    constexpr qsizetype fields = 8;
    constexpr qsizetype mostInterfaces = 1024;
    if (body.size() < fields || m_position.interfaces.size() >= mostInterfaces) {
        stopAtDamage();
        return;
    }
    Interface added{numberAt<quint16>(body, 0, m_position.order)};
    const QByteArray resolution =
        optionsIn(body.sliced(fields), m_position.order, option::timeResolution).value(0);
    if (!resolution.isEmpty())
        added.resolution = byteAt(resolution, 0);
    m_position.interfaces.append(added);
}

std::optional<CapturedFrame> CaptureFile::packetIn(QByteArrayView body)
{
    constexpr qsizetype fields = 20;
    if (body.size() < fields || wordAt(body, 0) >= m_position.interfaces.size() ||
        padded(wordAt(body, 12)) > body.size() - fields) {
        stopAtDamage();
        return std::nullopt;
    }
    const Interface &from = m_position.interfaces.at(wordAt(body, 0));
    const qsizetype length = wordAt(body, 12);
    const QByteArrayView options = body.sliced(fields + padded(length));
    const QByteArray flags = optionsIn(options, m_position.order, option::packetFlags).value(0);
    return CapturedFrame{.time = timeOf(quint64{wordAt(body, 4)} << 32 | wordAt(body, 8), from.resolution),
                         .interfaceId = wordAt(body, 0),
                         .linkType = from.linkType,
                         .bytes = body.sliced(fields, length).toByteArray(),
                         .flags = flags.size() == 4 ? wordAt(flags, 0) : 0,
                         .comments = optionsIn(options, m_position.order, option::comment)};
}

} // namespace lidarscope::recording
