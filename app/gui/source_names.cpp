#include "app/gui/source_names.h"

#include "protocols/devices/detector.h"
#include "protocols/devices/kinds.h"

#include <QFileInfo>

namespace lidarscope {

QString sourceName(const Source &source)
{
    if (!source.isLive())
        return QFileInfo(source.location).fileName();
    if (source.kind == autoKind)
        return Text::tr("Serial device");
    return findKind(source.kind).value_or(DeviceKind()).name;
}

QString sourceTitle(const Source &source)
{
    if (!source.isLive())
        return sourceName(source);
    if (source.transport == Transport::Demo)
        return Text::tr("%1 demo").arg(sourceName(source));
    return sourceName(source) + u' ' + source.endpoint().remove(u"/dev/"_s);
}

} // namespace lidarscope
