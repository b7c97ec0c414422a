#include "protocols/files/clouds/ply.h"

namespace lidarscope {
namespace {

QByteArray plyHeader(const CloudLayout &layout)
{
    // The comment is padded against the count, which keeps the header's size the same.
    const QByteArray count = QByteArray::number(layout.count);
    QByteArray header = "ply\nformat binary_little_endian 1.0\ncomment Lidarscope" +
                        QByteArray(20 - count.size(), ' ') + "\nelement vertex " + count + '\n';
    for (const char *axis : {"x\n", "y\n", "z\n"})
        header += QByteArray(layout.needsDoubles ? "property double " : "property float ") + axis;
    if (layout.attributes.intensity)
        header += "property float intensity\n";
    if (layout.attributes.colour)
        header += "property uchar red\nproperty uchar green\nproperty uchar blue\n";
    return header + "end_header\n";
}

bool appendPlyPoint(QByteArray &bytes, const Vec3 &position, const CloudPoint &point, const CloudLayout &layout)
{
    appendPosition(bytes, position, layout.needsDoubles);
    if (layout.attributes.intensity)
        appendNumber(bytes, point.intensity);
    if (layout.attributes.colour) {
        for (const quint8 channel : {point.colour.red, point.colour.green, point.colour.blue})
            appendNumber(bytes, channel);
    }
    return true;
}

} // namespace

const CloudFormat plyFormat{"ply", plyHeader, appendPlyPoint, true};

} // namespace lidarscope
