#include "protocols/devices/rplidar/decoder.h"

#include "protocols/devices/rplidar/reply_framer.h"

namespace lidarscope::rplidar {

RplidarDecoder::RplidarDecoder(MeasurementSource &source) : Decoder(source)
{
    addChannel(u"Data"_s, makeFramers());
}

Fault RplidarDecoder::interpret(const Packet &packet)
{
    if (packet.direction != Direction::FromDevice)
        return Fault::None;
    const StreamFormat *stream = streamFormat(*packet.type);
    const PacketId origin = stream && stream->isCapsule() ? m_previousPacket : packet.id;
    m_previousPacket = packet.id;

    const auto samples = m_samples.decode({packet.type, packet.bytes, packet.fault});
    if (stream && !samples.empty()) {
        m_revolutions.add({samples, stream, origin, packet.time},
                          [this](const ScanPtr &scan) { takeRevolution(scan); });
        m_sampleCount += samples.size();
        m_sampleRate.add(clock(), static_cast<double>(samples.size()));
    }
    if (packet.ok() && !stream)
        takeReply(packet);
    return Fault::None;
}

void RplidarDecoder::takeReply(const Packet &packet)
{
    finishMeasurements();
    const auto descriptor = packet.type == &textLine ? std::nullopt : decode<Descriptor>(packet.bytes);
    if (!descriptor)
        return;
    if (descriptor->type == ReplyType::Info) {
        const DeviceInfo info = decodeReply<DeviceInfo>(packet.bytes).value_or(DeviceInfo());
        setDetail({u"model"_s, tr("Model"), modelName(info.model)});
        setDetail({u"firmware"_s, tr("Firmware"), info.firmware.text()});
        setDetail({u"hardware"_s, tr("Hardware revision"), QString::number(info.hardware)});
        setDetail({u"serial"_s, tr("Serial number"), QString::fromLatin1(info.serial.toHex().toUpper())});
    } else if (descriptor->type == ReplyType::Health) {
        takeHealth(decodeReply<HealthReport>(packet.bytes).value_or(HealthReport()));
    } else if (streamFormat(*descriptor)) {
        const bool hasQuality = descriptor->type == ReplyType::Standard || descriptor->type == ReplyType::Hq ||
                                descriptor->type == ReplyType::UltraDense;
        setDetail({u"stream"_s, tr("Stream type"), replyTypeName(descriptor->type)});
        setDetail({u"quality"_s, tr("Intensity"),
                   hasQuality ? tr("Measured, 0 to 255") : tr("Not in this stream type")});
    }
}

void RplidarDecoder::takeHealth(const HealthReport &report)
{
    const QString key = u"health"_s;
    const QString code = hexNumber(report.errorCode, 4);
    if (report.level == HealthReport::Level::Good) {
        setHealth(Health::Good);
        withdraw(key);
    } else if (report.level == HealthReport::Level::Warning) {
        setHealth(Health::Warning);
        raise({key,
               Severity::Warning,
               {tr("The device reports a warning, code %1.").arg(code), tr("It can still scan, but may stop."),
                tr("Check its power supply, and that the head turns freely.")}});
    } else {
        setHealth(Health::Error);
        raise({key,
               Severity::Failure,
               {tr("The device has stopped to protect itself, error code %1.").arg(code),
                {},
                tr("Reset it, or switch its power off and on.")},
               u"reset"_s});
    }
}

void RplidarDecoder::takeRevolution(const ScanPtr &scan)
{
    if (!scan)
        return;
    if (scan->complete) {
        m_revolutionRate.add(clock());
        m_uncounted = scan;
    }
    publish(scan);
}

void RplidarDecoder::finishMeasurements()
{
    takeRevolution(m_revolutions.finish());
}

void RplidarDecoder::updateReadings()
{
    if (const ScanPtr scan = std::exchange(m_uncounted, {})) {
        const auto count = static_cast<double>(scan->samples.size());
        const auto returns = static_cast<double>(
            std::ranges::count_if(scan->samples, [](const ScanSample &sample) { return sample.isReturn(); }));
        setReading({u"samples_per_turn"_s, tr("Samples a turn"), {}, 0, false, count});
        setReading({u"valid_returns"_s, tr("Valid returns"), u"%"_s, 0, false, 100 * returns / count});
    }
    setReading({u"rpm"_s, tr("Rotation"), tr("rpm"), 0, true, 60 * m_revolutionRate.rate(clock())});
    setReading({u"sample_rate"_s, tr("Samples"), tr("/s"), 0, true, m_sampleRate.rate(clock())});
}

} // namespace lidarscope::rplidar
