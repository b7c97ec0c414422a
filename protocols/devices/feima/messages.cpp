#include "protocols/devices/feima/messages.h"

#include <QRegularExpression>
#include <QUrl>
#include <QUrlQuery>

namespace lidarscope::feima {
namespace {

constexpr qsizetype longestSummary = 160;
constexpr qsizetype longestReason = 300;

/// A recording can hold a message of any size, and a head is cut into words.
QByteArrayView roomForHead(QByteArrayView message)
{
    constexpr qsizetype longestHead = 16 << 10;
    return message.first(std::min(message.size(), longestHead));
}

Reply refusal(const QJsonValue &message, bool noSuchMethod = false)
{
    static const QRegularExpression lacking(u"not support|unsupported|not implemented|unknown method|method not"_s,
                                            QRegularExpression::CaseInsensitiveOption);
    const QString reason = printable(textOf(message).left(longestReason));
    return {.kind = noSuchMethod || reason.contains(lacking) ? Reply::Kind::NoSuchMethod : Reply::Kind::Refused,
            .reason = reason};
}

/// A bare `status` is the envelope's in an HTTP body, but the method's own in a JSON-RPC result.
Reply unwrap(const QJsonValue &value, bool isBody)
{
    const QJsonObject object = value.toObject();
    if (const QJsonValue error = object[u"error"]; isBody && error.isObject())
        return refusal(error[u"message"], error[u"code"] == rpcNoSuchMethod);
    const bool hasContent = object.contains(u"data") || object.contains(u"result");
    const auto status = integerOf(object[u"status"]);
    const bool isEnvelope = hasContent || (status && (isBody || object.contains(u"message")));
    if (!isEnvelope)
        return {Reply::Kind::Done, value};
    if (status.value_or(0) != 0)
        return refusal(object[u"message"]);
    return {Reply::Kind::Done, object.contains(u"result") ? object[u"result"] : object[u"data"]};
}

void addField(Wire &wire, const Field &field, qsizetype base)
{
    const auto addChildren = [&] {
        for (const Field &child : field.children)
            addField(wire, child, base);
    };
    wire.seek(base + field.range.offset);
    switch (field.shape) {
    case Field::Shape::Group: wire.group({}, addChildren); break;
    case Field::Shape::List: wire.list({}, addChildren); break;
    case Field::Shape::Value: wire.note({}, field.value, {base + field.range.offset, field.range.length}); break;
    }
    wire.nameLast(field.ownName);
}

/// Takes the rest of the input.
void dissectJson(Wire &wire)
{
    const qsizetype base = wire.position();
    const QByteArrayView text = wire.input().sliced(base);
    if (!parseJson(text)) {
        wire.note({"text", Label::tr("Text")}, QString::fromUtf8(text), {base, text.size()});
        return;
    }
    Field root = jsonTree(text);
    if (root.shape != Field::Shape::Group) {
        root.ownName = u"value"_s;
        addField(wire, root, base);
        return;
    }
    for (const Field &member : root.children)
        addField(wire, member, base);
}

QByteArrayView firstLine(QByteArrayView bytes)
{
    const QByteArrayView head = roomForHead(bytes);
    return {head.begin(), std::ranges::find(head, '\r')};
}

void dissectHttpRequest(Wire &wire)
{
    const Request request = readHttpRequest(wire.input());
    const ByteRange line{0, firstLine(wire.input()).size()};
    wire.note({"method", Label::tr("Method")}, request.path, line);
    wire.group({"params", Label::tr("Parameters")}, [&] {
        for (const auto &[name, value] : request.arguments.asKeyValueRange()) {
            wire.note({}, value, line);
            wire.nameLast(name);
        }
    });
}

void dissectHttpReply(Wire &wire)
{
    const HttpMessage message = splitHttp(wire.input());
    if (!message.head.isEmpty())
        wire.note({"http_status", Label::tr("HTTP status")}, message.status, {0, firstLine(message.head).size()});
    wire.seek(message.head.size());
    if (!message.body.isEmpty())
        wire.group({"body", Label::tr("Body")}, [&] { dissectJson(wire); });
}

QString shortened(const QString &text)
{
    return text.size() > longestSummary ? text.left(longestSummary) + u'…' : text;
}

QString summariseRpc(QByteArrayView bytes)
{
    const QJsonObject message = objectIn(bytes);
    QStringList parts;
    if (message.contains(u"id"))
        parts += u'#' + textOf(message[u"id"]);
    for (const QString &key : {u"method"_s, u"params"_s, u"result"_s, u"error"_s})
        parts += textOf(message[key]);
    parts.removeAll(QString());
    return shortened(parts.isEmpty() ? QString::fromUtf8(bytes) : parts.join(u' '));
}

QString summariseHttpRequest(QByteArrayView bytes)
{
    return shortened(QString::fromUtf8(firstLine(bytes)).section(u' ', 0, 1));
}

QString summariseHttpReply(QByteArrayView bytes)
{
    const HttpMessage message = splitHttp(bytes);
    const QString body = QString::fromUtf8(message.body).simplified();
    return shortened(message.head.isEmpty() ? body : QString::number(message.status) + u' ' + body);
}

} // namespace

const PacketType rpcRequestType{"rpc_request", dissectJson, summariseRpc};
const PacketType rpcReplyType{"rpc_reply", dissectJson, summariseRpc};
const PacketType notificationType{"notification", dissectJson, summariseRpc};
const PacketType unreadableMessageType{"message", dissectJson, summariseRpc};
const PacketType httpRequestType{"http_request", dissectHttpRequest, summariseHttpRequest};
const PacketType httpReplyType{"http_reply", dissectHttpReply, summariseHttpReply};

QByteArray rpcRequest(qint64 id, const QString &path)
{
    return writeJson(QJsonObject{{u"jsonrpc"_s, u"2.0"_s}, {u"id"_s, id}, {u"method"_s, path}});
}

QByteArray httpRequest(const QString &endpoint, const QString &path, const Values &arguments)
{
    QByteArray target = path.toLatin1();
    char separator = '?';
    for (const auto &[name, value] : arguments.asKeyValueRange()) {
        const QString text = value.typeId() == QMetaType::Bool ? QString::number(value.toInt()) : value.toString();
        target += std::exchange(separator, '&') + name.toLatin1() + '=' + QUrl::toPercentEncoding(text);
    }
    return "GET " + target + " HTTP/1.1\r\nHost: " + endpoint.toUtf8() +
           "\r\nContent-Type: application/json\r\nConnection: close\r\n\r\n";
}

const PacketType &rpcTypeOf(const QJsonValue &message)
{
    const QJsonObject object = message.toObject();
    const bool hasId = object[u"id"].isDouble() || object[u"id"].isString();
    if (object.contains(u"result") || object.contains(u"error"))
        return rpcReplyType;
    if (object[u"method"].isString())
        return hasId && object[u"method"].toString().startsWith(u'/') ? rpcRequestType : notificationType;
    // Some servers leave out a result that is null.
    return hasId ? rpcReplyType : unreadableMessageType;
}

HttpMessage splitHttp(QByteArrayView bytes)
{
    const qsizetype end = roomForHead(bytes).indexOf("\r\n\r\n");
    const bool isReply = bytes.startsWith("HTTP/");
    if (end < 0 || (!isReply && !bytes.startsWith("GET ")))
        return {.body = bytes};
    return {bytes.first(end + 4), bytes.sliced(end + 4),
            isReply ? firstLine(bytes).toByteArray().split(' ').value(1).toInt() : 0};
}

Request readRpcRequest(QByteArrayView bytes)
{
    const QJsonObject message = objectIn(bytes);
    return {message[u"method"].toString(), message[u"params"].toObject().toVariantMap(),
            integerOf(message[u"id"])};
}

Request readHttpRequest(QByteArrayView bytes)
{
    const QString target = QString::fromUtf8(firstLine(bytes)).section(u' ', 1, 1);
    Request request{target.section(u'?', 0, 0)};
    for (const auto &[name, value] : QUrlQuery(target.section(u'?', 1)).queryItems(QUrl::FullyDecoded))
        request.arguments.insert(name, value);
    return request;
}

Reply readRpcReply(QByteArrayView bytes)
{
    const QJsonObject message = objectIn(bytes);
    const QJsonValue error = message[u"error"];
    Reply reply = error.isNull() || error.isUndefined()
                      ? unwrap(message[u"result"], false)
                      : refusal(error.isObject() ? error[u"message"] : error, error[u"code"] == rpcNoSuchMethod);
    reply.id = message.contains(u"id") ? message[u"id"] : QJsonValue();
    return reply;
}

Reply readHttpReply(QByteArrayView bytes)
{
    const HttpMessage message = splitHttp(bytes);
    if (message.status == 0)
        return {.kind = Reply::Kind::Unreadable, .reason = Text::tr("It is not HTTP.")};
    const auto body = parseJson(message.body);
    if (message.status / 100 != 2) {
        const QString said = textOf(body.value_or(QJsonValue()).toObject().value(u"message"));
        return refusal(said.isEmpty() ? u"HTTP %1"_s.arg(message.status) : said,
                       message.status == 404 || message.status == 501);
    }
    if (body)
        return unwrap(*body, true);
    if (message.body.isEmpty())
        return {Reply::Kind::Done};
    return {.kind = Reply::Kind::Unreadable, .reason = Text::tr("It is not JSON, or is too large.")};
}

} // namespace lidarscope::feima
