#include "protocols/links/dropped_datagrams.h"

namespace lidarscope {

quint32 droppedDatagrams(qintptr)
{
    return 0;
}

} // namespace lidarscope
