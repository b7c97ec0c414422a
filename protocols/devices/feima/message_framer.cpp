#include "protocols/devices/feima/message_framer.h"

#include "protocols/devices/feima/messages.h"

namespace lidarscope::feima {
namespace {

class MessageFramer : public Framer
{
public:
    explicit MessageFramer(std::shared_ptr<PasswordMask> mask) : m_mask(std::move(mask)) {}

    void observeRequest(const Frame &request) override { m_mask->noteRequest(request.bytes); }

protected:
    const PasswordMask &mask() const { return *m_mask; }

private:
    std::shared_ptr<PasswordMask> m_mask;
};

class RpcFramer : public MessageFramer
{
public:
    using MessageFramer::MessageFramer;

    void feed(QByteArrayView bytes, const FrameSink &sink) override
    {
        if (bytes.isEmpty())
            return;
        const auto message = parseJson(bytes);
        const QJsonValue json = message.value_or(QJsonValue());
        const PacketType &type = rpcTypeOf(json);
        Fault fault = Fault::None;
        if (&type == &unreadableMessageType)
            fault = message ? Fault::Malformed : message.error();
        sink({&type, mask().maskJson(bytes), fault});
    }
};

class HttpRequestFramer : public Framer
{
public:
    void feed(QByteArrayView bytes, const FrameSink &sink) override
    {
        sink({&httpRequestType, PasswordMask::maskHttpHead(bytes)});
    }
};

class HttpReplyFramer : public MessageFramer
{
public:
    using MessageFramer::MessageFramer;

    void feed(QByteArrayView bytes, const FrameSink &sink) override
    {
        const HttpMessage message = splitHttp(bytes);
        Fault fault = Fault::None;
        if (readHttpReply(bytes).kind == Reply::Kind::Unreadable) {
            const auto body = parseJson(message.body);
            fault = body ? Fault::Malformed : body.error();
        }
        const QByteArray masked = PasswordMask::maskHttpHead(message.head) + mask().maskJson(message.body);
        sink({&httpReplyType, masked, fault});
    }
};

} // namespace

Framers makeRpcFramers(const std::shared_ptr<PasswordMask> &mask)
{
    return {std::make_unique<RpcFramer>(mask), std::make_unique<RpcFramer>(mask)};
}

Framers makeHttpFramers(const std::shared_ptr<PasswordMask> &mask)
{
    return {std::make_unique<HttpReplyFramer>(mask), std::make_unique<HttpRequestFramer>()};
}

} // namespace lidarscope::feima
