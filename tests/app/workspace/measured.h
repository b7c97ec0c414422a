#pragma once

#include "app/pipeline/open_source.h"
#include "tests/support/expectations.h"
#include "tests/support/waiting.h"

#include <QCryptographicHash>

namespace lidarscope::testing {

/// A source's measurements in order, each as its sort and a hash of its values.
class Measured : public QObject
{
public:
    void follow(const MeasurementSource &source)
    {
        connect(&source, &MeasurementSource::packetSeen, this,
                [this](const Packet &packet) { packets += packet; });
        connect(&source, &MeasurementSource::scanReady, this, [this](const ScanPtr &scan) {
            std::vector<double> values;
            for (const ScanSample &sample : scan->samples)
                values.insert(values.end(), {sample.angle, sample.range, sample.intensity});
            add(u"scan"_s, scan->time, values);
        });
        connect(&source, &MeasurementSource::cloudReady, this, [this](const CloudPtr &cloud) {
            std::vector<double> values;
            for (const CloudPoint &point : cloud->points) {
                const Vec3 place = cloud->origin + point.offset();
                values.insert(values.end(), {place.x, place.y, place.z, point.intensity, 1.0 * point.colour.red});
            }
            add(u"cloud"_s, cloud->time, values);
        });
        connect(&source, &MeasurementSource::poseReady, this, [this](const Pose &pose) {
            const Vec3 &place = pose.transform.position;
            add(u"pose"_s, pose.time,
                {place.x, place.y, place.z, pose.transform.orientation.yaw(), pose.deviceTime});
        });
        connect(&source, &MeasurementSource::imageReady, this, [this](const ImagePtr &image) {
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
        const auto opened = openSource({.kind = kind, .location = path});
        error = problem(opened);
        if (!opened)
            return;
        MeasurementSource &file = **opened;
        follow(file);
        error = problem(readToEnd(file));
        source = file.source();
        status = file.status();
    }

    QString error;
    Source source;
    DeviceStatus status;
};

} // namespace lidarscope::testing
