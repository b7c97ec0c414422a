#pragma once

#include "app/workspace/device.h"
#include "tests/support/expectations.h"
#include "tests/support/waiting.h"

#include <QCryptographicHash>

namespace lidarscope::testing {

/// An adapter's measurements in order, each as its sort and a hash of its values.
class Measured : public QObject
{
public:
    void follow(const Adapter &adapter)
    {
        connect(&adapter, &Adapter::packetSeen, this, [this](const Packet &packet) { packets += packet; });
        connect(&adapter, &Adapter::scanReady, this, [this](const ScanPtr &scan) {
            std::vector<double> values;
            for (const ScanSample &sample : scan->samples)
                values.insert(values.end(), {sample.angle, sample.range, sample.intensity});
            add(u"scan"_s, scan->time, values);
        });
        connect(&adapter, &Adapter::cloudReady, this, [this](const CloudPtr &cloud) {
            std::vector<double> values;
            for (const CloudPoint &point : cloud->points) {
                const Vec3 place = cloud->origin + point.offset();
                values.insert(values.end(), {place.x, place.y, place.z, point.intensity, 1.0 * point.colour.red});
            }
            add(u"cloud"_s, cloud->time, values);
        });
        connect(&adapter, &Adapter::poseReady, this, [this](const Pose &pose) {
            const Vec3 &place = pose.transform.position;
            add(u"pose"_s, pose.time,
                {place.x, place.y, place.z, pose.transform.orientation.yaw(), pose.deviceTime});
        });
        connect(&adapter, &Adapter::imageReady, this, [this](const ImagePtr &image) {
            add(image->key, image->time, {static_cast<double>(qHash(image->pixels)), image->depthNumerator});
        });
    }

    QList<Packet> packets;
    QStringList digests;
    QList<Timestamp> times;

private:
    void add(const QString &sort, Timestamp time, const std::vector<double> &values)
    {
        const QByteArrayView bytes(reinterpret_cast<const char *>(values.data()),
                                   static_cast<qsizetype>(values.size() * sizeof(double)));
        digests +=
            sort + u' ' + QString::fromLatin1(QCryptographicHash::hash(bytes, QCryptographicHash::Md5).toHex());
        times += time;
    }
};

/// A file, read to its end as the command line reads it.
struct Replayed : Measured
{
    explicit Replayed(const QString &path, const QString &kind = {})
    {
        const auto device = identifySource({.kind = kind, .location = path}).and_then(makeDevice);
        error = problem(device);
        if (!device)
            return;
        Adapter &adapter = *device->adapter;
        follow(adapter);
        adapter.connectToDevice();
        if (!eventually([&] { return adapter.status().state == DeviceState::Ended; }))
            error = u"It did not end."_s;
        source = adapter.source();
        status = adapter.status();
    }

    QString error;
    Source source;
    DeviceStatus status;
};

} // namespace lidarscope::testing
