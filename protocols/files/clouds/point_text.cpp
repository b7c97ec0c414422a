#include "protocols/files/clouds/point_text.h"

namespace lidarscope {
namespace {

QByteArray csvHeader(const CloudLayout &layout)
{
    return QByteArray("x,y,z") + (layout.attributes.intensity ? ",intensity" : "") +
           (layout.attributes.colour ? ",red,green,blue" : "") + '\n';
}

bool appendCsvPoint(QByteArray &bytes, const Vec3 &position, const CloudPoint &point, const CloudLayout &layout)
{
    bytes += QByteArray::number(position.x, 'f', 6) + ',' + QByteArray::number(position.y, 'f', 6) + ',' +
             QByteArray::number(position.z, 'f', 6);
    if (layout.attributes.intensity)
        bytes += ',' + QByteArray::number(point.intensity, 'g', 8);
    if (layout.attributes.colour) {
        for (const quint8 channel : {point.colour.red, point.colour.green, point.colour.blue})
            bytes += ',' + QByteArray::number(channel);
    }
    bytes += '\n';
    return true;
}

} // namespace

const CloudFormat csvFormat{"csv", csvHeader, appendCsvPoint};

} // namespace lidarscope
