#include "protocols/devices/multisense/decoder.h"

#include "protocols/devices/multisense/framer.h"

namespace lidarscope::multisense {
namespace {

enum class Eye : quint8 { Left, Right };

ImagePtr greyImage(Eye eye, int width, int height, QByteArrayView pixels, const Packet &packet)
{
    return std::make_shared<Image>(Image{.time = packet.time,
                                         .key = eye == Eye::Left ? u"left"_s : u"right"_s,
                                         .label = eye == Eye::Left ? Text::tr("Left") : Text::tr("Right"),
                                         .width = width,
                                         .height = height,
                                         .pixels = pixels.toByteArray(),
                                         .packet = packet.id});
}

} // namespace

MultisenseDecoder::MultisenseDecoder(MeasurementSource &source) : Decoder(source)
{
    addChannel(u"Data"_s, makeFramers());
}

Fault MultisenseDecoder::interpret(const Packet &packet)
{
    if (packet.direction != Direction::FromDevice)
        return Fault::None;
    if (packet.fault == Fault::FragmentsMissing) {
        ++m_incompleteMessages;
        noteLoss();
    }
    if (!packet.ok())
        return Fault::None;
    const auto message = messageIn(*packet.type, packet.bytes);
    if (!message)
        return Fault::None;
    if (m_unit.dialect != message->format.dialect) {
        if (m_isDialectFixed)
            return Fault::Unexpected;
        m_unit = {message->format.dialect};
        m_calibratedMount.reset();
        setDetail({u"dialect"_s, tr("Dialect"), dialectName(dialect())});
    }
    if (message->topic() == Topic::Status)
        m_lastStatus = clock();
    if (isMeasurement(message->topic()))
        takeMeasurement(*message, packet);
    else
        takeReply(*message);
    return Fault::None;
}

void MultisenseDecoder::takeReply(const MessageView &message)
{
    switch (message.topic()) {
    case Topic::Status: takeStatus(message.as<UnitStatus>()); break;
    case Topic::Version:
        m_unit.version = message.as<Version>();
        setDetail({u"firmware"_s, tr("Firmware"), m_unit.version->summary()});
        if (!m_unit.version->buildDate.isEmpty())
            setDetail({u"firmware_date"_s, tr("Firmware date"), m_unit.version->buildDate});
        break;
    case Topic::DeviceInfo: {
        const auto info = message.as<DeviceInfo>();
        for (const Detail &detail :
             {Detail{u"model"_s, tr("Model"), info.name}, Detail{u"serial"_s, tr("Serial number"), info.serial},
              Detail{u"build_date"_s, tr("Build date"), info.buildDate},
              Detail{u"imager"_s, tr("Imager"), info.imager.name}, Detail{u"lens"_s, tr("Lens"), info.lens.name},
              Detail{u"laser"_s, tr("Laser"), info.laser.name},
              Detail{u"motor"_s, tr("Motor"), info.motor.name}}) {
            if (!detail.value.isEmpty())
                setDetail(detail);
        }
        break;
    }
    case Topic::CameraConfig:
        m_unit.camera = message.as<CameraConfig>();
        if (!message.format.isRev7())
            m_unit.control = m_unit.camera->control;
        break;
    case Topic::LidarCalibration:
        m_unit.lidarCalibration = message.as<LidarCalibration>();
        m_calibratedMount = LidarMount::calibrated(*m_unit.lidarCalibration);
        break;
    case Topic::CameraCalibration: m_unit.cameraCalibration = message.as<CameraCalibration>(); break;
    case Topic::Modes: m_unit.modes = message.as<DeviceModes>(); break;
    case Topic::History: m_unit.history = message.as<FrameHistory>(); break;
    case Topic::Leds: m_unit.leds = message.as<Leds>(); break;
    case Topic::Mtu: m_unit.mtu = message.as<Mtu>().bytes; break;
    default: break;
    }
}

void MultisenseDecoder::takeStatus(const UnitStatus &report)
{
    m_unit.status = report;

    const auto show = [this](const QString &name, const QString &label, const QString &unit, float value,
                             float absent) {
        if (std::isfinite(value) && value != absent)
            setReading({name, label, unit, 1, false, value});
    };
    const auto temperature = [&](const QString &name, const QString &label, float value) {
        show(name, label, tr("°C"), value, UnitStatus::noTemperature);
    };
    constexpr float unmeasured = UnitStatus::noElectricalValue;
    setReading({u"uptime"_s, tr("Uptime"), tr("s"), 0, false, report.uptime.inSeconds()});
    temperature(u"fpga_temperature"_s, tr("FPGA temperature"), report.fpgaTemperature);
    temperature(u"imager_temperature"_s, tr("Imager temperature"), report.imagerTemperature);
    temperature(u"right_imager_temperature"_s, tr("Right imager temperature"), report.rightImagerTemperature);
    temperature(u"supply_temperature"_s, tr("Power supply temperature"), report.supplyTemperature);
    show(u"input_voltage"_s, tr("Input voltage"), tr("V"), report.inputVoltage, unmeasured);
    show(u"input_current"_s, tr("Input current"), tr("A"), report.inputCurrent, unmeasured);
    show(u"fpga_power"_s, tr("FPGA power"), tr("W"), report.fpgaPower, unmeasured);
    show(u"logic_power"_s, tr("Logic power"), tr("W"), report.logicPower, unmeasured);
    show(u"imager_power"_s, tr("Imager power"), tr("W"), report.imagerPower, unmeasured);
    updateHealth();
}

void MultisenseDecoder::takeMeasurement(const MessageView &message, const Packet &packet)
{
    setStreaming(true);
    switch (message.topic()) {
    case Topic::Scan: takeScan(message.as<LidarScan>(), packet); break;
    case Topic::ImageMeta: takeCapture(message.as<Capture>()); break;
    case Topic::Image: takeSingleImage(message.as<SingleImage>(), packet); break;
    case Topic::ImagePair: takeTwoImages(message.as<ImagePair>(), message.topic(), packet); break;
    case Topic::ImageWithDisparity:
        takeTwoImages(message.as<ImageWithDisparity>(), message.topic(), packet);
        break;
    case Topic::Disparity: {
        const auto disparity = message.as<PackedDisparity>();
        showDisparity(disparity.width, disparity.height, disparity.unpack(), packet);
        break;
    }
    default: break;
    }
}

void MultisenseDecoder::takeScan(const LidarScan &scan, const Packet &packet)
{
    // By the counter rather than a clock, because `rev7` has no usable fractions of a second.
    constexpr quint32 longestGap = 10;
    if (const quint32 gap = m_lastSpindle ? scan.counter - m_lastSpindle->first : 0; gap > 0 && gap <= longestGap)
        m_measuredRpm = spindleTurn(m_lastSpindle->second, scan.startAngle) / (2 * pi) * 60 * scansPerSecond / gap;
    m_lastSpindle = {scan.counter, scan.startAngle};
    m_lastScan = clock();
    m_scanRate.add(clock());

    Sweep sweep = sweepOf(scan, dialect(), m_calibratedMount.value_or(LidarMount::nominal(dialect())), packet);
    publish(std::make_shared<const Scan2D>(std::move(sweep.fan)));
    publish(std::make_shared<const CloudFrame>(std::move(sweep.cloud)));
}

void MultisenseDecoder::takeCapture(const Capture &capture)
{
    if (std::exchange(m_lastFrameNumber, capture.frame) != capture.frame)
        m_frameRate.add(clock());
    if (dialect() == Dialect::Rev7 && !m_unit.control)
        m_unit.control = CameraControl{capture.fps, capture.gain, capture.exposure};
    setReading({u"frame_number"_s, tr("Frame number"), {}, 0, false, static_cast<double>(capture.frame)});
    setReading({u"exposure"_s, tr("Exposure"), tr("µs"), 0, false, static_cast<double>(capture.exposure)});
    if (std::isfinite(capture.gain))
        setReading({u"gain"_s, tr("Gain"), {}, 2, false, capture.gain});
}

void MultisenseDecoder::takeTwoImages(const TwoImages &images, Topic topic, const Packet &packet)
{
    takeCapture(images.capture);
    if (images.left.isEmpty())
        return;
    m_lastImage = clock();
    // While both streams run, each carries the left image.
    if (!m_left || m_leftOrigin.first != images.capture.frame || m_leftOrigin.second == topic) {
        m_leftOrigin = {images.capture.frame, topic};
        m_left = greyImage(Eye::Left, images.width, images.height, images.left, packet);
        publish(m_left);
    }
    if (topic == Topic::ImagePair)
        publish(greyImage(Eye::Right, images.width, images.height, images.second, packet));
    else
        showDisparity(images.width, images.height, images.second.toByteArray(), packet,
                      images.second.data() - packet.bytes.constData());
}

void MultisenseDecoder::takeSingleImage(const SingleImage &image, const Packet &packet)
{
    if (image.bitsPerPixel != 8 || image.pixels.isEmpty())
        return;
    m_lastImage = clock();
    if (image.source & (stream::rawLeft | stream::lumaLeft | stream::rectifiedLeft)) {
        m_left = greyImage(Eye::Left, image.width, image.height, image.pixels, packet);
        publish(m_left);
    } else if (image.source & (stream::rawRight | stream::right)) {
        publish(greyImage(Eye::Right, image.width, image.height, image.pixels, packet));
    }
}

void MultisenseDecoder::showDisparity(int width, int height, QByteArray pixels, const Packet &packet,
                                      std::optional<qsizetype> pixelsOffset)
{
    if (pixels.isEmpty())
        return;
    m_lastImage = clock();
    const auto model = m_unit.camera ? StereoModel::of(*m_unit.camera, width, height) : std::nullopt;
    const auto image = std::make_shared<const Image>(Image{.time = packet.time,
                                                           .key = u"disparity"_s,
                                                           .label = tr("Disparity"),
                                                           .format = Image::Format::Disparity16,
                                                           .width = width,
                                                           .height = height,
                                                           .pixels = std::move(pixels),
                                                           .disparityScale = 1 / disparitySteps,
                                                           .depthNumerator = model ? model->depthNumerator() : 0,
                                                           .packet = packet.id});
    report({u"no-camera-calibration"_s,
            Severity::Note,
            {tr("Disparity is shown without depths or points."),
             tr("The unit has given no usable camera calibration.")}},
           !model);
    publish(image);
    if (model)
        publish(std::make_shared<const CloudFrame>(cloudOf(*image, *model, m_left.get(), pixelsOffset)));
}

void MultisenseDecoder::updateHealth()
{
    if (!m_unit.status)
        return;
    const bool hasFault = !m_unit.status->generalOk;
    const bool partFails = status().finding(finding::laser) || status().finding(finding::cameras) ||
                           status().finding(finding::spindle);
    setHealth(hasFault ? Health::Error : partFails ? Health::Warning : Health::Good);
    report({u"unit"_s,
            Severity::Failure,
            {tr("The unit reports a fault."),
             {},
             tr("Check the supply's voltage and current limit, then power-cycle the unit.")}},
           hasFault);
}

void MultisenseDecoder::updateReadings()
{
    report({u"no-lidar-calibration"_s,
            Severity::Note,
            {tr("The sweep is drawn with nominal geometry, and may be centimetres off."),
             tr("The unit has given no usable lidar calibration.")}},
           m_unit.dialect == Dialect::Adad && !m_calibratedMount && clock() - m_lastScan < patience);
    const double scanRate = m_scanRate.rate(clock());
    setReading({u"scan_rate"_s, tr("Scans"), tr("Hz"), 1, true, scanRate});
    setReading({u"spindle_speed"_s, tr("Spindle"), tr("rpm"), 1, true, scanRate > 0 ? m_measuredRpm : 0});
    setReading({u"frame_rate"_s, tr("Images"), tr("Hz"), 1, true, m_frameRate.rate(clock())});
    setReading({u"incomplete_messages"_s,
                tr("Incomplete messages"),
                {},
                0,
                false,
                static_cast<double>(m_incompleteMessages)});
}

} // namespace lidarscope::multisense
