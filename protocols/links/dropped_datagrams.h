#pragma once

#include <QtGlobal>

namespace lidarscope {

/// How many datagrams the system has dropped at this socket. Only Linux tells, and elsewhere it is 0.
quint32 droppedDatagrams(qintptr socket);

} // namespace lidarscope
