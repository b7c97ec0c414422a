#include "protocols/core/source.h"

namespace lidarscope {

QString Source::endpoint() const
{
    if (!isNetwork())
        return location;
    const bool isIpv6 = location.contains(u':');
    return (isIpv6 ? u"[%1]:%2"_s : u"%1:%2"_s).arg(location, QString::number(port));
}

} // namespace lidarscope
