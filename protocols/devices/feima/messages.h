#pragma once

#include "protocols/devices/feima/json.h"
#include "protocols/model/controls.h"

// The control protocol: JSON-RPC 2.0 over a WebSocket, and the same methods as HTTP requests.
namespace lidarscope::feima {

extern const PacketType rpcRequestType;
extern const PacketType rpcReplyType;
extern const PacketType notificationType;
/// What came over the WebSocket, and is none of those.
extern const PacketType unreadableMessageType;
extern const PacketType httpRequestType;
extern const PacketType httpReplyType;

inline constexpr int rpcNoSuchMethod = -32601;

struct Request
{
    QString path;
    Values arguments;
    /// JSON-RPC only.
    std::optional<qint64> id;
};

struct Reply
{
    enum class Kind : quint8 {
        Done,
        Refused,
        NoSuchMethod,
        Unreadable,
        /// The request went out, and nothing came back.
        Unanswered,
        NotSent,
    };

    Kind kind = Kind::Unanswered;
    /// Out of its envelope.
    QJsonValue result;
    /// Why it is not done, if anything tells.
    QString reason;
    /// JSON-RPC only. It is null in the error for a request that the device could not parse.
    QJsonValue id;

    bool isDone() const { return kind == Kind::Done; }
    bool arrived() const { return kind != Kind::Unanswered && kind != Kind::NotSent; }
};

struct HttpMessage
{
    /// With the empty line that ends it. Empty if the bytes are not HTTP.
    QByteArrayView head;
    QByteArrayView body;
    /// 0 in a request.
    int status = 0;
};

/// The vendor shows no JSON-RPC call with parameters, so none is ever made.
QByteArray rpcRequest(qint64 id, const QString &path);
QByteArray httpRequest(const QString &endpoint, const QString &path, const Values &arguments);

const PacketType &rpcTypeOf(const QJsonValue &message);
HttpMessage splitHttp(QByteArrayView bytes);
Request readRpcRequest(QByteArrayView bytes);
Request readHttpRequest(QByteArrayView bytes);
Reply readRpcReply(QByteArrayView bytes);
Reply readHttpReply(QByteArrayView bytes);

} // namespace lidarscope::feima
