#include "protocols/devices/feima/compose.h"

#include "protocols/devices/feima/message_framer.h"
#include "protocols/devices/feima/messages.h"
#include "protocols/devices/feima/methods.h"
#include "protocols/devices/feima/ports.h"

namespace lidarscope::feima {
namespace {

Framers framersOfChannel(quint8 channel)
{
    if (channel < socketChannel)
        return makeStreamFramers(streamPorts[channel].stream);
    const auto mask = std::make_shared<PasswordMask>();
    return channel == socketChannel ? makeRpcFramers(mask) : makeHttpFramers(mask);
}

Result<QString> reviewCall(quint8 channel, const QByteArray &bytes)
{
    if (channel != socketChannel)
        return failure(Text::tr("Packets can be sent only over the WebSocket."),
                       Text::tr("The streams take no commands, and HTTP is open only during an action."));
    const Request call = readRpcRequest(bytes);
    const auto method = methodAt(call.path);
    if (!method)
        return unknownEffectWarning();
    // Any other spelling, such as a key given twice, may mean something else to the device.
    if (onlyReads(*method))
        return call.id && bytes == rpcRequest(*call.id, call.path) ? QString() : unknownEffectWarning();
    const Action action = describeAction(*method);
    return action.warning.isEmpty() ? Text::tr("This tells the scanner: %1.").arg(action.label) : action.warning;
}

} // namespace

Composer makeComposer(const DeviceStatus &)
{
    QList<PacketForm> forms;
    for (int index = 0; index < methodCount; ++index) {
        const auto method = static_cast<Method>(index);
        if (!describeAction(method).arguments.isEmpty())
            continue;
        forms.append(
            {pathOf(method),
             {numberField(u"id"_s, Text::tr("Request id"), 1e9, 1)},
             [method](const Values &values) { return rpcRequest(values[u"id"_s].toLongLong(), pathOf(method)); },
             socketChannel});
    }
    std::ranges::stable_partition(forms, [](const PacketForm &form) { return onlyReads(*methodAt(form.name)); });
    return {forms, framersOfChannel, reviewCall};
}

} // namespace lidarscope::feima
