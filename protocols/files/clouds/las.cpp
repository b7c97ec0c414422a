#include "protocols/files/clouds/las.h"

#include <QDate>

namespace lidarscope {
namespace {

constexpr double lasStep = 0.0001;

Vec3 lasOffset(const CloudLayout &layout)
{
    const Vec3 &point = layout.anchor;
    return {std::round(point.x), std::round(point.y), std::round(point.z)};
}

QByteArray lasHeader(const CloudLayout &layout)
{
    constexpr quint16 wktFlag = 0x10;
    const quint8 pointFormat = layout.attributes.colour ? 7 : 6;
    const QDate today = QDateTime::currentDateTimeUtc().date();
    QByteArray header("LASF\0\0", 6);
    appendNumber(header, wktFlag);
    header += QByteArray(16, '\0') + "\x01\x04" + QByteArray("OTHER").leftJustified(32, '\0') +
              QByteArray("Lidarscope").leftJustified(32, '\0');
    appendNumber(header, static_cast<quint16>(today.dayOfYear()));
    appendNumber(header, static_cast<quint16>(today.year()));
    appendNumber(header, fullLasHeader);
    appendNumber<quint32>(header, fullLasHeader);
    appendNumber<quint32>(header, 0); // Variable-length records.
    appendNumber(header, pointFormat);
    appendNumber(header, lasPointFormats[pointFormat].size);
    header += QByteArray(24, '\0'); // The counts of older versions.
    const Vec3 offset = lasOffset(layout);
    for (const double value : {lasStep, lasStep, lasStep, offset.x, offset.y, offset.z})
        appendNumber(header, value);
    const Bounds bounds = layout.bounds.isEmpty() ? Bounds{{}, {}} : layout.bounds;
    for (const double value : {bounds.max.x, bounds.min.x, bounds.max.y, bounds.min.y, bounds.max.z, bounds.min.z})
        appendNumber(header, std::round(value / lasStep) * lasStep);
    header += QByteArray(20, '\0'); // Waveforms and extended records.
    appendNumber(header, layout.count);
    appendNumber(header, layout.count); // All are first returns.
    return header.leftJustified(fullLasHeader, '\0');
}

bool appendLasPoint(QByteArray &bytes, const Vec3 &position, const CloudPoint &point, const CloudLayout &layout)
{
    constexpr quint8 firstOfOneReturn = 0x11;
    const Vec3 steps = (position - lasOffset(layout)) * (1 / lasStep);
    for (const double coordinate : {steps.x, steps.y, steps.z}) {
        if (std::abs(coordinate) >= std::numeric_limits<qint32>::max())
            return false;
        appendNumber(bytes, static_cast<qint32>(std::lround(coordinate)));
    }
    // Intensities from 0 to 1 would all round to one of those two.
    const bool areFractions = layout.intensityRange.first >= 0 && layout.intensityRange.second <= 1;
    const double shift = layout.intensityRange.first < 0 ? 2048 : 0;
    const double intensity = areFractions ? point.intensity * 65535.0 : point.intensity + shift;
    appendNumber(bytes, static_cast<quint16>(std::lround(std::clamp(intensity, 0.0, 65535.0))));
    appendNumber(bytes, firstOfOneReturn);
    bytes.append(15, '\0');
    if (layout.attributes.colour) {
        for (const quint8 channel : {point.colour.red, point.colour.green, point.colour.blue})
            appendNumber(bytes, static_cast<quint16>(channel * 257));
    }
    return true;
}

} // namespace

const CloudFormat lasFormat{"las", lasHeader, appendLasPoint};

} // namespace lidarscope
