#include "tests/support/adapter_rig.h"

#include "app/pipeline/open_source.h"
#include "protocols/devices/address.h"
#include "protocols/devices/kinds.h"
#include "protocols/links/make_link.h"
#include "tests/support/expectations.h"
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

AdapterRig::AdapterRig(const QString &address) : AdapterRig(required(parseSource(address)), makeLink) {}

AdapterRig::AdapterRig(const Source &source, LinkFactory links, std::shared_ptr<Host> host)
    : adapter(std::make_unique<Adapter>(required(findKind(source.kind)),
                                        AdapterSetup{source, std::move(links), std::move(host)}))
{
    follow(*adapter);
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
    return outcomeOf([this](Completion done) { adapter->stop(std::move(done)); });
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

DecoderRig::DecoderRig(const QString &kind)
    : source({.kind = kind}), decoder(required(findKind(kind)).makeDecoder(source))
{
    follow(source);
    Reporter(source).setState(DeviceState::Streaming);
}

void DecoderRig::replay(const Traffic &traffic)
{
    decoder->replay(traffic, Instant(traffic.time.time_since_epoch()));
}

std::unique_ptr<DecoderRig> replayed(const QString &kind, const QList<Traffic> &traffic)
{
    auto rig = std::make_unique<DecoderRig>(kind);
    for (const Traffic &each : traffic)
        rig->replay(each);
    rig->decoder->finish();
    return rig;
}

FileRig::FileRig(const QString &path, const QString &kind)
{
    auto opened = parseSource(path, kind).and_then(openSource);
    error = problem(opened);
    if (!opened)
        return;
    source = std::move(*opened);
    follow(*source);
    error = problem(readToEnd(*source));
}

} // namespace lidarscope::testing
