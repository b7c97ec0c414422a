#include "protocols/model/source.h"

namespace lidarscope {

QString Source::endpoint() const
{
    if (!isNetwork())
        return location;
    const bool isIpv6 = location.contains(u':');
    const QString host = isIpv6 ? u"[%1]"_s.arg(location) : location;
    return port == 0 ? host : host + u':' + QString::number(port);
}

} // namespace lidarscope
