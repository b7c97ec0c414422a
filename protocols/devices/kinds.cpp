#include "protocols/devices/kinds.h"

#include "protocols/devices/feima/kind.h"
#include "protocols/devices/gmapping/kind.h"
#include "protocols/devices/multisense/kind.h"
#include "protocols/devices/rplidar/kind.h"
#include "protocols/devices/slambox/kind.h"

namespace lidarscope {

QList<DeviceKind> deviceKinds()
{
    return {
        rplidar::deviceKind(),    slambox::deviceKind(),  feima::deviceKind(),
        multisense::deviceKind(), gmapping::deviceKind(),
    };
}

Result<DeviceKind> findKind(const QString &id)
{
    QStringList known;
    for (const DeviceKind &kind : deviceKinds()) {
        if (kind.id.compare(id, Qt::CaseInsensitive) == 0)
            return kind;
        known += kind.id;
    }
    return failure(Text::tr("\"%1\" is no kind of device.").arg(printable(id)), {},
                   Text::tr("Choose from: %1.").arg(known.join(u", "_s)));
}

std::optional<DeviceKind> recogniseKind(QByteArrayView sample)
{
    return recogniseKindOfReads({sample.toByteArray()});
}

std::optional<DeviceKind> recogniseKindOfReads(const QList<QByteArray> &reads)
{
    std::optional<DeviceKind> best;
    qsizetype bestBytes = 0;
    for (const QByteArray &read : reads)
        bestBytes += read.size();
    bestBytes /= 4;
    for (const DeviceKind &kind : deviceKinds()) {
        qsizetype validBytes = 0;
        const FrameSink count = [&](const Frame &frame) {
            if (frame.fault == Fault::None && frame.type != &textLine)
                validBytes += frame.bytes.size();
        };
        const Framers framers = kind.makeFramers();
        for (const QByteArray &read : reads)
            framers.fromDevice->feed(read, count);
        framers.fromDevice->flush(count);
        if (validBytes > bestBytes) {
            best = kind;
            bestBytes = validBytes;
        }
    }
    return best;
}

} // namespace lidarscope
