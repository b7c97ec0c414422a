#include "protocols/files/clouds/pcd.h"

namespace lidarscope {
namespace {

QByteArray pcdHeader(const CloudLayout &layout)
{
    const auto row = [&](const char *start, const char *intensity, const char *colour) {
        return QByteArray(start) + (layout.attributes.intensity ? intensity : "") +
               (layout.attributes.colour ? colour : "") + '\n';
    };
    // The comment is padded against the counts, which keeps the header's size the same.
    const QByteArray count = QByteArray::number(layout.count);
    return "# .PCD v0.7 - Lidarscope" + QByteArray(2 * (20 - count.size()), ' ') + "\nVERSION 0.7\n" +
           row("FIELDS x y z", " intensity", " rgb") +
           row(layout.needsDoubles ? "SIZE 8 8 8" : "SIZE 4 4 4", " 4", " 4") + row("TYPE F F F", " F", " U") +
           row("COUNT 1 1 1", " 1", " 1") + "WIDTH " + count + "\nHEIGHT 1\nVIEWPOINT 0 0 0 1 0 0 0\nPOINTS " +
           count + "\nDATA binary\n";
}

bool appendPcdPoint(QByteArray &bytes, const Vec3 &position, const CloudPoint &point, const CloudLayout &layout)
{
    appendPosition(bytes, position, layout.needsDoubles);
    if (layout.attributes.intensity)
        appendNumber(bytes, point.intensity);
    if (layout.attributes.colour)
        appendPackedColour(bytes, point.colour);
    return true;
}

} // namespace

const CloudFormat pcdFormat{"pcd", pcdHeader, appendPcdPoint, true};

} // namespace lidarscope
