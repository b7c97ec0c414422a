#include "protocols/files/captures/traffic_reader.h"

#include "protocols/files/captures/capture_reader.h"
#include "protocols/files/captures/pcapng.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace lidarscope::recording {
namespace {

/// Reads what `Encoder` writes.
class NativeReader : public TrafficReader
{
public:
    using TrafficReader::TrafficReader;

protected:
    void take(const CapturedFrame &frame, std::deque<Traffic> &traffic) override
    {
        constexpr qsizetype largestMessage = 32 << 20;
        if (frame.isEvent) {
            const QJsonObject stored = QJsonDocument::fromJson(frame.bytes).object();
            if (const auto event = Event::fromStoredJson(stored))
                traffic.push_back(Traffic::of(*event, stored[u"context"].toBool()));
            return;
        }
        if (frame.linkType != link::upperPdu || !frame.bytes.startsWith(pduHeader) || frame.interfaceId > 0xff)
            return;
        m_message.append(QByteArrayView(frame.bytes).sliced(pduHeader.size()));
        if (frame.comments.contains(continuesComment) && m_message.size() < largestMessage)
            return;
        traffic.push_back({frame.time, std::exchange(m_message, {}),
                           (frame.flags & 3) == outboundFlag ? Direction::ToDevice : Direction::FromDevice,
                           static_cast<quint8>(frame.interfaceId), frame.comments.contains(contextComment)});
    }

    void reset() override { m_message.clear(); }

private:
    QByteArray m_message;
};

/// Empty for a capture.
QJsonObject descriptionOf(const CaptureFile &file)
{
    for (const QByteArray &comment : file.comments()) {
        if (QJsonObject object = QJsonDocument::fromJson(comment).object(); object.contains(u"lidarscope"))
            return object;
    }
    return {};
}

Result<OpenRecording> openNative(Source source, const QList<DeviceKind> &kinds, std::unique_ptr<CaptureFile> file)
{
    const QJsonObject description = descriptionOf(*file);
    const QString newer = Text::tr("Open it with a newer Lidarscope.");
    if (const int version = description[u"lidarscope"].toInt(); version != formatVersion)
        return failure(Text::tr("%1 is a recording of format version %2, and this program reads version %3.")
                           .arg(source.location, QString::number(version), QString::number(formatVersion)),
                       {}, newer);
    const QString id = description[u"kind"].toString();
    const auto kind = std::ranges::find(kinds, id, &DeviceKind::id);
    if (kind == kinds.end())
        return failure(Text::tr("%1 is a recording of a \"%2\".").arg(source.location, printable(id)), {},
                       source.kind.isEmpty() ? newer : Text::tr("Leave out --protocol."));
    source.kind = id;
    for (const Setting &known : kind->addressOptions) {
        const QString value = description[u"options"][known.key].toString();
        if (value.isEmpty())
            continue;
        if (const auto accepted = known.accept(value); !accepted)
            return failure(Text::tr("The header of %1 is damaged.").arg(source.location), accepted.error().text());
        source.options.insert(known.key, value);
    }
    return OpenRecording{*kind, source, std::make_unique<NativeReader>(std::move(file)),
                         description[u"events"].toBool()};
}

} // namespace

void TrafficReader::read(std::deque<Traffic> &traffic)
{
    if (const auto frame = m_file->read())
        take(*frame, traffic);
    if (m_file->atEnd())
        finish(traffic);
}

void TrafficReader::seek(const CaptureFile::Position &position)
{
    m_file->seek(position);
    reset();
}

QList<Finding> TrafficReader::findings() const
{
    if (const auto &flaw = m_file->flaw())
        return {{u"file-flaw"_s, Severity::Note, *flaw}};
    return {};
}

Result<OpenRecording> openRecording(Source source, QList<DeviceKind> kinds)
{
    auto file = std::make_unique<CaptureFile>(source.location);
    if (const Status opened = file->open(); !opened)
        return failure(opened.error());
    if (!source.kind.isEmpty())
        kinds.removeIf([&](const DeviceKind &kind) { return kind.id != source.kind; });
    if (!descriptionOf(*file).isEmpty())
        return openNative(std::move(source), kinds, std::move(file));

    const auto routes = findRoutes(*file, kinds, !source.kind.isEmpty());
    if (!routes)
        return failure(routes.error());
    source.kind = routes->kind.id;
    return OpenRecording{routes->kind, source, std::make_unique<CaptureReader>(std::move(file), *routes)};
}

} // namespace lidarscope::recording
