#include "tests/support/samples/invariants.h"

#include "protocols/model/point_origin.h"
#include "tests/support/framing.h"

namespace lidarscope::testing {
namespace {

bool isOnOneLine(const QString &text)
{
    return printable(text) == text;
}

bool showOnOneLine(const Fields &fields)
{
    return std::ranges::all_of(fields, [](const Field &field) {
        return isOnOneLine(field.label()) && isOnOneLine(field.display()) && showOnOneLine(field.children);
    });
}

bool leadsToBytes(const PointOrigin &origin, const QList<Packet> &packets)
{
    const auto index = static_cast<qsizetype>(origin.packet) - 1;
    return index >= 0 && index < packets.size() && origin.bytes.offset >= 0 && origin.bytes.length >= 0 &&
           origin.bytes.end() <= packets[index].bytes.size();
}

bool isFinite(const Transform &pose)
{
    return std::isfinite(pose.apply({1, 1, 1}).length());
}

} // namespace

QString flawInAccount(const QList<Packet> &packets, const QByteArray &input)
{
    qsizetype at = 0;
    for (const Packet &packet : packets) {
        if (packet.type->reassembled)
            continue;
        if (packet.offset != at || !QByteArrayView(input).sliced(at).startsWith(packet.bytes))
            return u"%1 is not the input at byte %2"_s.arg(outline({packet}).first()).arg(at);
        at += packet.bytes.size();
    }
    return at == input.size() ? QString() : u"The packets hold %1 of %2 bytes"_s.arg(at).arg(input.size());
}

QString flawInPacket(const Packet &packet)
{
    const QString name = outline({packet}).first();
    if (!fieldsLieInside(packet))
        return u"A field lies outside "_s + name;
    if (!isOnOneLine(packet.summary()) || !showOnOneLine(packet.fields(Wire::Detail::Header)))
        return u"A control character is shown in "_s + name;
    return packet.toJson().contains(u"error") == packet.ok() ? u"JSON misstates the fault of "_s + name
                                                             : QString();
}

QString flawInError(const Error &error)
{
    return error.seen.isEmpty() || !isOnOneLine(error.text())
               ? u"An error is unfit to show: "_s + printable(error.text())
               : QString();
}

QString flawInCloud(const CloudFrame &cloud)
{
    const auto isValid = [&](const CloudPoint &point) {
        return std::isfinite((cloud.origin + point.offset()).length()) && std::isfinite(point.intensity);
    };
    if (!std::ranges::all_of(cloud.points, isValid))
        return u"A point is not finite"_s;
    return isFinite(cloud.sensorPose.value_or(Transform())) ? QString() : u"A cloud's pose is not finite"_s;
}

QString flawInMeasurements(const Reports &rig)
{
    for (const ScanPtr &scan : rig.scans) {
        for (const ScanSample &sample : scan->samples) {
            if (!std::isfinite(sample.position().length()) ||
                !leadsToBytes({sample.packet, sample.bytes}, rig.packets))
                return u"A sample is not finite, or lies outside its packet"_s;
        }
    }
    for (const CloudPtr &cloud : rig.clouds) {
        if (QString flaw = flawInCloud(*cloud); !flaw.isEmpty())
            return flaw;
        for (std::size_t point = 0; point < cloud->points.size(); ++point) {
            if (!leadsToBytes(originOf(*cloud, point), rig.packets))
                return u"A point lies outside its packet"_s;
        }
    }
    for (const ImagePtr &image : rig.images) {
        const qsizetype pixelSize = image->format == Image::Format::Grey8 ? 1 : 2;
        if (image->pixels.size() != pixelSize * image->width * image->height)
            return u"An image has not the pixels of its size"_s;
    }
    return std::ranges::all_of(rig.poses, isFinite, &Pose::transform) ? QString() : u"A pose is not finite"_s;
}

} // namespace lidarscope::testing
