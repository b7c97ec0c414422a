#include "protocols/links/socket_buffers.h"

namespace lidarscope {

int negotiateBufferSize(int present, int wanted, const std::function<int(int)> &request)
{
    int granted = request(wanted);
    for (int size = wanted / 2; granted == present && size > std::max(present, 0); size /= 2)
        granted = request(size);
    return granted;
}

int resizeBuffer(QAbstractSocket &socket, QAbstractSocket::SocketOption buffer, int wanted)
{
    return negotiateBufferSize(socket.socketOption(buffer).toInt(), wanted, [&](int size) {
        socket.setSocketOption(buffer, size);
        return socket.socketOption(buffer).toInt();
    });
}

} // namespace lidarscope
