#include "protocols/devices/multisense/camera_messages.h"

#include "protocols/wire/narrow_number.h"

namespace lidarscope::multisense {
namespace {

constexpr FieldSpec fpsField{"fps", Label::tr("Frame rate"), "Hz"};
constexpr FieldSpec gainField{"gain", Label::tr("Gain")};
constexpr FieldSpec exposureField{"exposure", Label::tr("Exposure"), "µs"};
constexpr FieldSpec frameField{"frame", Label::tr("Frame number")};
constexpr FieldSpec disparitiesField{"disparities", Label::tr("Disparities")};
constexpr FieldSpec postFilterField{"post_filter", Label::tr("Stereo post-filter")};
constexpr FieldSpec hdrField{"hdr", Label::tr("HDR")};

template <typename Number>
void sizeFields(Wire &wire, Number &width, Number &height)
{
    wire.number({"width", Label::tr("Width"), "px"}, width);
    wire.number({"height", Label::tr("Height"), "px"}, height);
}

QString frameSummary(qint64 frame, int width, int height)
{
    return Text::tr("Frame %1, %2 × %3").arg(frame).arg(width).arg(height);
}

/// The run of fields that the command and the report share.
void exposureFields(Wire &wire, Format format, CameraControl &control)
{
    wire.number(fpsField, control.fps);
    wire.number(gainField, control.gain);
    wire.number(exposureField, control.exposure);
    if (!format.isAdad())
        return;
    wire.group({"auto_exposure", Label::tr("Automatic exposure")}, [&] {
        wire.flag({"on", Label::tr("On")}, control.autoExposure);
        wire.number({"maximum", Label::tr("Maximum"), "µs"}, control.longestAutoExposure);
        wire.number({"decay", Label::tr("Decay")}, control.autoExposureDecay);
        wire.number({"threshold", Label::tr("Threshold")}, control.autoExposureThreshold);
    });
    wire.group({"white_balance", Label::tr("White balance")}, [&] {
        wire.number({"red", Label::tr("Red")}, control.whiteBalanceRed);
        wire.number({"blue", Label::tr("Blue")}, control.whiteBalanceBlue);
        wire.flag({"automatic", Label::tr("Automatic")}, control.autoWhiteBalance);
        wire.number({"decay", Label::tr("Decay")}, control.whiteBalanceDecay);
        wire.number({"threshold", Label::tr("Threshold")}, control.whiteBalanceThreshold);
    });
}

void rev7ControlFields(Wire &wire, CameraControl &control)
{
    constexpr float automatic = -1;
    constexpr float longestExposure = 1e9F;
    float exposure = control.autoExposure ? automatic : static_cast<float>(control.exposure);
    float gain = control.autoGain ? automatic : control.gain;
    auto fps = static_cast<quint32>(std::lround(control.fps));
    wire.number(exposureField, exposure);
    wire.number(gainField, gain);
    wire.number(fpsField, fps);
    control.autoExposure = exposure == automatic;
    control.autoGain = gain == automatic;
    if (exposure >= 0 && exposure <= longestExposure)
        control.exposure = static_cast<quint32>(exposure);
    if (!control.autoGain)
        control.gain = gain;
    control.fps = static_cast<float>(fps);
}

void calibrationFields(Wire &wire, const FieldSpec &spec, CameraCalibration::Camera &camera)
{
    wire.group(spec, [&] {
        wire.numbers({"intrinsics", Label::tr("Intrinsics")}, camera.intrinsics);
        wire.numbers({"distortion", Label::tr("Distortion")}, camera.distortion);
        wire.numbers({"rectification", Label::tr("Rectification")}, camera.rectification);
        wire.numbers({"projection", Label::tr("Projection")}, camera.projection);
    });
}

qsizetype packedSize(qsizetype pixels)
{
    return (pixels * 3 + 1) / 2;
}

} // namespace

void CameraControl::layout(Wire &wire, Format format)
{
    if (format.isRev7())
        rev7ControlFields(wire, *this);
    else
        exposureFields(wire, format, *this);
    if (format.version >= 2)
        wire.number(postFilterField, postFilter);
    if (format.version >= 3)
        wire.flag(hdrField, hdr);
}

QString CameraControl::summary() const
{
    const QString automatic = Text::tr("automatic");
    return Text::tr("%1 Hz, gain %2, exposure %3")
        .arg(QString::number(fps), autoGain ? automatic : QString::number(gain),
             autoExposure ? automatic : Text::tr("%1 µs").arg(exposure));
}

void CameraConfig::layout(Wire &wire, Format format)
{
    sizeFields(wire, width, height);
    if (!format.isRev7())
        exposureFields(wire, format, control);
    wire.number({"fx", Label::tr("Focal length x"), "px"}, fx);
    wire.number({"fy", Label::tr("Focal length y"), "px"}, fy);
    wire.number({"cx", Label::tr("Centre x"), "px"}, cx);
    wire.number({"cy", Label::tr("Centre y"), "px"}, cy);
    wire.number({"tx", Label::tr("Translation x"), "m"}, tx);
    wire.number({"ty", Label::tr("Translation y"), "m"}, ty);
    wire.number({"tz", Label::tr("Translation z"), "m"}, tz);
    wire.number({"roll", Label::tr("Roll")}, roll);
    wire.number({"pitch", Label::tr("Pitch")}, pitch);
    wire.number({"yaw", Label::tr("Yaw")}, yaw);
    if (format.version >= 2)
        wire.number(disparitiesField, disparities);
    if (format.version >= 3)
        wire.number(postFilterField, control.postFilter);
    reportsHdr = format.version >= 4;
    if (reportsHdr)
        wire.flag(hdrField, control.hdr);
}

QString CameraConfig::summary() const
{
    return Resolution{width, height}.summary();
}

void Resolution::layout(Wire &wire, Format format)
{
    sizeFields(wire, width, height);
    if (format.version >= 2)
        wire.number(disparitiesField, disparities);
}

QString Resolution::summary() const
{
    return u"%1x%2"_s.arg(width).arg(height);
}

void DeviceModes::layout(Wire &wire, Format)
{
    constexpr quint32 mostModes = 256;
    auto count = static_cast<quint32>(modes.size());
    wire.number({"count", Label::tr("Count")}, count);
    if (count > mostModes) {
        wire.fail();
        return;
    }
    modes.resize(count);
    wire.list({"modes", Label::tr("Modes")}, [&] {
        for (Mode &mode : modes) {
            wire.group({}, [&] {
                sizeFields(wire, mode.width, mode.height);
                wire.number({.key = "streams", .label = Label::tr("Streams"), .hex = true}, mode.streams);
                wire.number(disparitiesField, mode.disparities);
            });
        }
    });
}

void HdrCurve::layout(Wire &wire, Format)
{
    wire.number({"knee2", Label::tr("Second knee")}, secondKnee);
    wire.number({"knee1", Label::tr("First knee")}, firstKnee);
    wire.number({"vlow3", Label::tr("Level of the third slope")}, thirdLevel);
    wire.number({"vlow2", Label::tr("Level of the second slope")}, secondLevel);
    wire.number({"slopes", Label::tr("Slopes")}, slopes);
}

void PairRequest::layout(Wire &wire, Format)
{
    wire.flag({"rectified", Label::tr("Rectified")}, rectified);
}

void FrameHistory::layout(Wire &wire, Format format)
{
    frames.resize(format.isRev7() ? 1 : 50);
    wire.list({"frames", Label::tr("Frame numbers")}, [&] {
        for (qint32 &frame : frames)
            wire.number({}, frame);
    });
}

void CameraCalibration::layout(Wire &wire, Format)
{
    calibrationFields(wire, {"left", Label::tr("Left camera")}, left);
    calibrationFields(wire, {"right", Label::tr("Right camera")}, right);
}

void Capture::layout(Wire &wire, Format format)
{
    if (format.isAdad())
        wire.number(frameField, frame);
    wire.number(fpsField, fps);
    wire.number(gainField, gain);
    wire.number(exposureField, exposure);
    if (!format.isAdad())
        narrowNumber<quint32>(wire, frameField, frame);
    time.layout(wire, format, {"time", Label::tr("Time")});
    wire.number({"spindle_angle", Label::tr("Spindle angle"), "µrad"}, spindleAngle);
    if (format.isAdad())
        wire.bulk({"histogram", Label::tr("Histogram")}, histogram, histogramSize);
}

QString Capture::summary() const
{
    return Text::tr("Frame %1").arg(frame);
}

void TwoImages::layoutWith(Wire &wire, Format format, const FieldSpec &secondField, int secondPixelSize)
{
    capture.layout(wire, format);
    sizeFields(wire, width, height);
    const qsizetype pixels = qsizetype{width} * height;
    wire.bulk({"left", Label::tr("Left image")}, left, pixels);
    wire.bulk(secondField, second, pixels * secondPixelSize);
}

QString TwoImages::summary() const
{
    return frameSummary(capture.frame, width, height);
}

void SingleImage::layout(Wire &wire, Format)
{
    constexpr quint32 deepestPixel = 64;
    wire.number({.key = "source", .label = Label::tr("Source"), .hex = true}, source);
    wire.number({"bits_per_pixel", Label::tr("Bits a pixel")}, bitsPerPixel);
    wire.number(frameField, frame);
    sizeFields(wire, width, height);
    if (bitsPerPixel > deepestPixel)
        wire.fail();
    else
        wire.bulk({"pixels", Label::tr("Pixels")}, pixels, (qsizetype{width} * height * bitsPerPixel + 7) / 8);
}

QString SingleImage::summary() const
{
    return frameSummary(frame, width, height);
}

QByteArray PackedDisparity::pack(QByteArrayView values)
{
    const qsizetype count = values.size() / 2;
    const auto valueAt = [&](qsizetype index) {
        const quint32 value = index < count ? littleAt<quint16>(values, index * 2) : 0;
        return value > 0xFFF ? 0 : value;
    };
    QByteArray bytes;
    bytes.reserve(packedSize(count) + 1);
    for (qsizetype index = 0; index < count; index += 2) {
        const quint32 both = valueAt(index) | valueAt(index + 1) << 12;
        for (const int shift : {0, 8, 16})
            bytes.append(static_cast<char>(both >> shift));
    }
    bytes.truncate(packedSize(count));
    return bytes;
}

QByteArray PackedDisparity::unpack() const
{
    const qsizetype count = qsizetype{width} * height;
    QByteArray values(count * 2, Qt::Uninitialized);
    char *out = values.data();
    for (qsizetype index = 0; index < count; ++index) {
        const auto around = littleAt<quint16>(packed, index * 3 / 2);
        qToLittleEndian(static_cast<quint16>(index % 2 == 0 ? around & 0xFFF : around >> 4), out + index * 2);
    }
    return values;
}

void PackedDisparity::layout(Wire &wire, Format)
{
    wire.number(frameField, frame);
    sizeFields(wire, width, height);
    wire.bulk({"disparity", Label::tr("Disparity")}, packed, packedSize(qsizetype{width} * height));
}

QString PackedDisparity::summary() const
{
    return frameSummary(frame, width, height);
}

} // namespace lidarscope::multisense
