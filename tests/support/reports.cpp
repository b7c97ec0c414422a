#include "tests/support/reports.h"

namespace lidarscope::testing {

void Reports::follow(const MeasurementSource &source)
{
    m_source = &source;
    QObject::connect(&source, &MeasurementSource::packetSeen, [this](const Packet &packet) { packets += packet; });
    QObject::connect(&source, &MeasurementSource::scanReady, [this](const ScanPtr &scan) { scans += scan; });
    QObject::connect(&source, &MeasurementSource::cloudReady, [this](const CloudPtr &cloud) { clouds += cloud; });
    QObject::connect(&source, &MeasurementSource::imageReady, [this](const ImagePtr &image) { images += image; });
    QObject::connect(&source, &MeasurementSource::poseReady, [this](const Pose &pose) { poses += pose; });
    QObject::connect(&source, &MeasurementSource::eventLogged, [this](const Event &event) { events += event; });
}

QString Reports::findings() const
{
    QStringList texts;
    for (const Finding &finding : status().findings)
        texts += finding.message.text();
    return texts.join(u'\n');
}

QList<QByteArray> Reports::sent() const
{
    QList<QByteArray> bytes;
    for (const Packet &packet : packets) {
        if (packet.direction == Direction::ToDevice)
            bytes += packet.bytes;
    }
    return bytes;
}

} // namespace lidarscope::testing
