#pragma once

#include "protocols/devices/multisense/dialect.h"

// The bodies of messages about the cameras. Pixels that were read point into the packet.
namespace lidarscope::multisense {

/// A disparity on the wire counts in these parts of a pixel.
inline constexpr double disparitySteps = 16;

struct CameraControl
{
    float fps = 10;
    float gain = 1;
    /// Microseconds.
    quint32 exposure = 10'000;
    /// Not in `pod`.
    bool autoExposure = false;
    /// Only in `rev7`.
    bool autoGain = false;

    // Only in `adad`, whose command has no mask: these go back as they came.
    quint32 longestAutoExposure = 0;
    quint32 autoExposureDecay = 0;
    float autoExposureThreshold = 0;
    float whiteBalanceRed = 1;
    float whiteBalanceBlue = 1;
    bool autoWhiteBalance = false;
    quint32 whiteBalanceDecay = 0;
    float whiteBalanceThreshold = 0;
    float postFilter = 0;
    bool hdr = false;

    void layout(Wire &wire, Format format);
    QString summary() const;
};

struct CameraConfig
{
    quint16 width = 0;
    quint16 height = 0;
    /// `rev7` does not report it.
    CameraControl control;
    // Those of the rectified images.
    float fx = 0;
    float fy = 0;
    float cx = 0;
    float cy = 0;
    float tx = 0;
    float ty = 0;
    float tz = 0;
    float roll = 0;
    float pitch = 0;
    float yaw = 0;
    /// 0 if the message does not have it.
    qint32 disparities = 0;
    bool reportsHdr = false;

    void layout(Wire &wire, Format format);
    QString summary() const;
};

struct Resolution
{
    quint32 width = 0;
    quint32 height = 0;
    qint32 disparities = 0;

    void layout(Wire &wire, Format format);
    QString summary() const;
};

struct DeviceModes
{
    struct Mode
    {
        quint32 width = 0;
        quint32 height = 0;
        quint32 streams = 0;
        quint32 disparities = 0;
    };

    std::vector<Mode> modes;

    void layout(Wire &wire, Format format);
};

/// The response curve of the imager, as `pod` sets it.
struct HdrCurve
{
    float secondKnee = 0;
    float firstKnee = 0;
    quint8 thirdLevel = 0;
    quint8 secondLevel = 0;
    quint8 slopes = 1;

    void layout(Wire &wire, Format format);
};

struct PairRequest
{
    bool rectified = true;

    void layout(Wire &wire, Format format);
};

struct FrameHistory
{
    std::vector<qint32> frames;

    void layout(Wire &wire, Format format);
};

struct CameraCalibration
{
    struct Camera
    {
        std::array<float, 9> intrinsics{};
        std::array<float, 8> distortion{};
        std::array<float, 9> rectification{};
        std::array<float, 12> projection{};
    };

    Camera left;
    Camera right;

    void layout(Wire &wire, Format format);
};

/// How one frame was taken. It heads the images of the early dialects, and is a message of its own in `adad`.
struct Capture
{
    qint64 frame = 0;
    float fps = 0;
    float gain = 0;
    quint32 exposure = 0;
    DeviceTime time;
    qint32 spindleAngle = 0;
    QByteArrayView histogram;

    static constexpr qsizetype histogramSize = 4096;

    void layout(Wire &wire, Format format);
    QString summary() const;
};

/// The left image, and with it the right one or the disparity.
struct TwoImages
{
    Capture capture;
    quint16 width = 0;
    quint16 height = 0;
    QByteArrayView left;
    QByteArrayView second;

    QString summary() const;

protected:
    void layoutWith(Wire &wire, Format format, const FieldSpec &secondField, int secondPixelSize);
};

struct ImagePair : TwoImages
{
    void layout(Wire &wire, Format format) { layoutWith(wire, format, {"right", Label::tr("Right image")}, 1); }
};

struct ImageWithDisparity : TwoImages
{
    void layout(Wire &wire, Format format) { layoutWith(wire, format, {"disparity", Label::tr("Disparity")}, 2); }
};

struct SingleImage
{
    /// One of `stream`.
    quint32 source = 0;
    quint32 bitsPerPixel = 8;
    qint64 frame = 0;
    quint16 width = 0;
    quint16 height = 0;
    QByteArrayView pixels;

    void layout(Wire &wire, Format format);
    QString summary() const;
};

/// Twelve bits a pixel.
struct PackedDisparity
{
    qint64 frame = 0;
    quint16 width = 0;
    quint16 height = 0;
    QByteArrayView packed;

    /// The bytes of the body that stand before the pixels.
    static constexpr qsizetype leadSize = 12;

    /// From 16-bit little-endian values. One that does not fit becomes "no match".
    static QByteArray pack(QByteArrayView values);
    QByteArray unpack() const;
    void layout(Wire &wire, Format format);
    QString summary() const;
};

} // namespace lidarscope::multisense
