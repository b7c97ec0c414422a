#include "tests/support/adapter_rig.h"

#include "protocols/devices/address.h"
#include "protocols/devices/kinds.h"
#include "protocols/links/make_link.h"
#include "tests/support/system.h"
#include "tests/support/waiting.h"

namespace lidarscope::testing {
namespace {

template <typename T>
T required(Result<T> result)
{
    if (!result)
        qFatal("%s", qPrintable(result.error().text()));
    return std::move(*result);
}

} // namespace

AdapterRig::AdapterRig(const QString &address, const QString &protocol)
    : AdapterRig(required(parseSource(address, protocol)), makeLink)
{}

AdapterRig::AdapterRig(const Source &source, LinkFactory links, std::shared_ptr<Host> host)
    : adapter(required(findKind(source.kind)).makeAdapter({source, std::move(links), std::move(host)}))
{
    QObject::connect(adapter.get(), &Adapter::packetSeen, [this](const Packet &packet) { packets += packet; });
    QObject::connect(adapter.get(), &Adapter::scanReady, [this](const ScanPtr &scan) { scans += scan; });
    QObject::connect(adapter.get(), &Adapter::cloudReady, [this](const CloudPtr &cloud) { clouds += cloud; });
    QObject::connect(adapter.get(), &Adapter::imageReady, [this](const ImagePtr &image) { images += image; });
    QObject::connect(adapter.get(), &Adapter::poseReady, [this](const Pose &pose) { poses += pose; });
}

Result<Outcome> AdapterRig::connect()
{
    return outcomeOf([this](Completion done) { adapter->connectToDevice(std::move(done)); });
}

Result<Outcome> AdapterRig::stream()
{
    return connect().and_then([this](const Outcome &) {
        return outcomeOf([this](Completion done) { adapter->startStreaming(std::move(done)); });
    });
}

Result<Outcome> AdapterRig::disconnect()
{
    return outcomeOf([this](Completion done) { adapter->disconnectFromDevice(std::move(done)); });
}

Result<Outcome> AdapterRig::apply(const Values &changes)
{
    return outcomeOf([&](Completion done) { adapter->applySettings(changes, std::move(done)); });
}

Result<Outcome> AdapterRig::run(const QString &action, const Values &arguments)
{
    return outcomeOf([&](Completion done) { adapter->runAction(action, arguments, std::move(done)); });
}

QVariant AdapterRig::setting(const QString &key) const
{
    const Controls controls = adapter->controls();
    const Setting *found = findByKey(controls.settings, key);
    return found ? found->value : QVariant();
}

QString AdapterRig::findings() const
{
    QStringList texts;
    for (const Finding &finding : status().findings)
        texts += finding.message.text();
    return texts.join(u'\n');
}

QList<QByteArray> AdapterRig::sent() const
{
    QList<QByteArray> bytes;
    for (const Packet &packet : packets) {
        if (packet.direction == Direction::ToDevice)
            bytes += packet.bytes;
    }
    return bytes;
}

ServedEmulator::ServedEmulator(const QString &kind, Transport transport, const EmulatorSetup &setup, quint16 port)
    : emulator(required(required(findKind(kind)).makeEmulator(setup)))
{
    if (transport == Transport::Serial)
        skipWithoutPosix();
    source = required(transport == Transport::Serial ? emulator->openTerminal()
                                                     : emulator->listen(transport, {}, port));
    source.kind = kind;
}

QString ServedEmulator::address(const QString &options) const
{
    if (options.isEmpty())
        return formatSource(source);
    return formatSource(source) + (source.options.isEmpty() ? u'?' : u'&') + options;
}

std::unique_ptr<AdapterRig> replayed(const QString &kind, const QList<Traffic> &traffic)
{
    auto rig = std::make_unique<AdapterRig>(Source{.kind = kind}, LinkFactory());
    for (const Traffic &each : traffic)
        rig->adapter->replay(each);
    rig->adapter->disconnectFromDevice();
    return rig;
}

} // namespace lidarscope::testing
