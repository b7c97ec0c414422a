#include "protocols/devices/feima/wifi/setup.h"

#include "protocols/devices/common/conversation.h"
#include "protocols/devices/feima/wifi/ble_link.h"
#include "protocols/devices/feima/wifi/ble_search.h"
#include "protocols/devices/feima/wifi/join_watch.h"
#include "protocols/devices/feima/wifi/packets.h"

#include <QElapsedTimer>
#include <QScopeGuard>

namespace lidarscope::feima_wifi {
namespace {

constexpr int readAttempts = 4;
constexpr auto permissionTimeout = 120s;
constexpr auto disconnectTimeout = 2s;
/// A request fails a moment before the system reports that the link has gone.
constexpr auto lossReportTime = 300ms;

class FeimaWifiSetup final : public WifiSetup
{
public:
    explicit FeimaWifiSetup(const Timings &timings) : m_timings(timings), m_search(QBluetoothUuid(serviceUuid))
    {
        connect(&m_search, &BleSearch::changed, this, [this] {
            m_state.nearby = m_search.devices();
            m_conversation.notify();
            emit changed();
        });
    }

    void search(Completion done) override
    {
        run([this] { return lookFor({}); }, done);
    }
    void connectToDevice(const QString &name, Completion done) override
    {
        run([this, name] { return open(name); }, done);
    }
    void disconnectFromDevice(Completion done) override
    {
        run([this] { return close(); }, done);
    }
    void cancel() override { m_conversation.cancelAll({Text::tr("Cancelled.")}); }
    void scanNetworks(Completion done) override
    {
        run([this] { return scan(); }, done);
    }
    void readStatus(Completion done) override
    {
        run([this] { return fetchStatus(); }, done);
    }
    void readSaved(Completion done) override
    {
        run([this] { return fetchSaved(); }, done);
    }
    Status check(const WifiCredentials &credentials) const override
    {
        return joinCommand(credentials).map([](const QByteArray &) {});
    }
    void join(const WifiCredentials &credentials, Route route, Completion done) override
    {
        run([this, credentials, route] { return joinNew(credentials, route); }, done);
    }
    void select(int id, Completion done) override
    {
        run([this, id] { return joinSaved(id); }, done);
    }
    void forget(int id, Completion done) override
    {
        run([this, id] { return remove(id); }, done);
    }
    void saveConfiguration(Completion done) override
    {
        run([this] { return save(); }, done);
    }

    QString alternativeRouteHelp() const override
    {
        return Text::tr(
            "The vendor's pages disagree on where a scanner takes credentials. If the name and password "
            "are right, send them to characteristic 6a05 instead of 6a04.");
    }
    const WifiState &state() const override { return m_state; }
    QString deviceAddress() const override
    {
        return m_state.status.isOnline() ? u"feima://"_s + m_state.status.address : QString();
    }

private:
    using Step = Task<Result<Outcome>>;
    using Answer = Task<Result<QByteArray>>;

    void run(Conversation::Exchange exchange, const Completion &done)
    {
        m_conversation.enqueue(std::move(exchange), done);
    }

    Step lookFor(QString name);
    Step open(QString name);
    Step close();
    Step scan();
    Step fetchStatus();
    Step fetchSaved();
    Task<Result<SavedNetwork>> fetchSavedEntry(int id);
    Step joinNew(WifiCredentials credentials, Route route);
    Step joinSaved(int id);
    Step moveTo(JoinWatch::Target target, Characteristic characteristic, QByteArray command);
    Step remove(int id);
    Step save();

    Answer read(Characteristic characteristic);
    Answer write(Characteristic characteristic, QByteArray value);
    Answer awaitAnswer();
    Conversation::Wait pause(std::chrono::milliseconds duration);
    Error notConnected() const;
    void followLink();
    void report(Packet packet);

    Timings m_timings;
    WifiState m_state;
    BleSearch m_search;
    std::unique_ptr<BleLink> m_link;
    quint64 m_packetCount = 0;
    std::array<qint64, 2> m_offsets{};
    /// Last, so that a running exchange is destroyed before what it uses.
    Conversation m_conversation;
};

/// With no name, it starts a new list and lasts the whole time.
FeimaWifiSetup::Step FeimaWifiSetup::lookFor(QString name)
{
    const auto stop = qScopeGuard([this] { m_search.stop(); });
    if (name.isEmpty())
        m_search.clear();
    m_search.start();
    co_await m_conversation.until([this] { return m_search.error() || m_search.hasBegun(); }, permissionTimeout);
    co_await m_conversation.until([&] { return m_search.error() || m_search.find(name); }, m_timings.search);
    if (m_search.error())
        co_return failure(*m_search.error());
    co_return Outcome();
}

FeimaWifiSetup::Step FeimaWifiSetup::open(QString name)
{
    co_await close();
    m_state = {.nearby = m_state.nearby};
    emit changed();
    // Even one that is listed is looked for again, because BlueZ forgets a device half a minute after a search.
    auto searched = co_await lookFor(name);
    if (!searched)
        co_return searched;
    const auto device = m_search.find(name);
    if (!device) {
        co_return failure(Text::tr("No scanner called \"%1\" was found over Bluetooth.").arg(printable(name)),
                          Text::tr("It is switched off, out of range, or connected to a phone."),
                          Text::tr("Check the serial number on its label, and move closer."));
    }

    auto abandon = qScopeGuard([this] { m_link.reset(); });
    m_link = std::make_unique<BleLink>(*device, QBluetoothUuid(serviceUuid));
    connect(m_link.get(), &BleLink::changed, this, &FeimaWifiSetup::followLink);
    m_link->open();
    co_await m_conversation.until([this] { return m_link->isOpen() || m_link->error(); }, m_timings.answer);
    if (!m_link->isOpen()) {
        const QString silence = Text::tr("%1 did not answer over Bluetooth.").arg(printable(name));
        co_return failure(m_link->error().value_or(m_link->explainNoConnection(silence)));
    }
    abandon.dismiss();
    co_return Outcome();
}

FeimaWifiSetup::Step FeimaWifiSetup::close()
{
    if (m_link) {
        m_link->close();
        followLink();
        co_await m_conversation.until([this] { return m_link->isClosed(); }, disconnectTimeout);
        m_link.reset();
    }
    co_return Outcome();
}

FeimaWifiSetup::Step FeimaWifiSetup::scan()
{
    Result<QByteArray> value = co_await write(Characteristic::Scan, "SCAN"_ba);
    for (int attempt = 0; value && attempt < readAttempts && parseNetworks(*value).isEmpty(); ++attempt) {
        co_await pause(m_timings.scan);
        value = co_await read(Characteristic::Scan);
    }
    if (!value)
        co_return failure(value.error());
    m_state.networks = parseNetworks(*value);
    emit changed();
    if (m_state.networks.isEmpty())
        co_return Outcome{Text::tr("The scanner hears no WiFi network.")};
    if (isCutShort(*value))
        co_return Outcome{
            Text::tr("The list was too long for Bluetooth. A missing network can be joined by name.")};
    co_return Outcome();
}

FeimaWifiSetup::Step FeimaWifiSetup::fetchStatus()
{
    const auto value = co_await read(Characteristic::Status);
    const auto status = value.and_then(parseStatus);
    if (!status)
        co_return failure(status.error());
    m_state.status = *status;
    emit changed();
    co_return Outcome();
}

FeimaWifiSetup::Step FeimaWifiSetup::fetchSaved()
{
    const auto value = co_await read(Characteristic::Saved);
    if (!value)
        co_return failure(value.error());
    m_state.saved = parseSavedNetworks(*value);
    emit changed();
    if (isCutShort(*value))
        co_return Outcome{Text::tr("The list was too long for Bluetooth, so its end is missing."), false};
    co_return Outcome();
}

Task<Result<SavedNetwork>> FeimaWifiSetup::fetchSavedEntry(int id)
{
    const auto fetched = co_await fetchSaved();
    if (!fetched)
        co_return failure(fetched.error());
    const auto entry = std::ranges::find(m_state.saved, id, &SavedNetwork::id);
    if (entry == m_state.saved.end())
        co_return failure(Text::tr("The scanner has no saved network with the id %1.").arg(id));
    co_return *entry;
}

FeimaWifiSetup::Step FeimaWifiSetup::joinNew(WifiCredentials credentials, Route route)
{
    const auto command = joinCommand(credentials);
    if (!command)
        co_return failure(command.error());
    const JoinWatch::Target target{.ssid = credentials.ssid,
                                   .hasSpaces = command->count(' ') > 1,
                                   .withoutPassword = credentials.password.isEmpty()};
    const auto characteristic = route == Route::Usual ? Characteristic::Credentials : Characteristic::Control;
    co_return co_await moveTo(target, characteristic, *command);
}

FeimaWifiSetup::Step FeimaWifiSetup::joinSaved(int id)
{
    const auto entry = co_await fetchSavedEntry(id);
    if (!entry)
        co_return failure(entry.error());
    const JoinWatch::Target target{entry->ssid, id};
    const QByteArray command = "SELECT_NETWORK " + QByteArray::number(id);
    co_return co_await moveTo(target, Characteristic::Control, command);
}

FeimaWifiSetup::Step FeimaWifiSetup::moveTo(JoinWatch::Target target, Characteristic characteristic,
                                            QByteArray command)
{
    Result<QByteArray> value = co_await read(Characteristic::Status);
    if (!value)
        co_return failure(value.error());
    JoinWatch watch(target, parseStatus(*value).value_or(WifiStatus()), m_timings.settle);
    value = co_await write(characteristic, command);

    QElapsedTimer clock;
    clock.start();
    for (auto elapsed = 0ms; value && !watch.isSettled() && elapsed < m_timings.join;) {
        co_await pause(m_timings.poll);
        value = co_await read(Characteristic::Status);
        elapsed = std::chrono::milliseconds(clock.elapsed());
        // A scanner may have no status to give while it restarts its WiFi.
        m_state.status = value.and_then(parseStatus).value_or(WifiStatus());
        watch.see(m_state.status, elapsed);
        emit changed();
    }
    if (!value)
        co_return failure(value.error());
    co_return watch.verdict(m_state.networks);
}

FeimaWifiSetup::Step FeimaWifiSetup::remove(int id)
{
    const auto entry = co_await fetchSavedEntry(id);
    if (!entry)
        co_return failure(entry.error());
    const QByteArray command = "REMOVE_NETWORK " + QByteArray::number(id);
    const auto written = co_await write(Characteristic::Control, command);
    if (!written)
        co_return failure(written.error());
    const auto isListed = [&](const SavedNetwork &each) { return each.id == id && each.ssid == entry->ssid; };
    for (int attempt = 0; attempt < readAttempts; ++attempt) {
        co_await pause(m_timings.poll);
        auto fetched = co_await fetchSaved();
        if (!fetched)
            co_return fetched;
        if (std::ranges::none_of(m_state.saved, isListed))
            co_return Outcome{Text::tr("The scanner has forgotten \"%1\".").arg(printable(entry->ssid))};
    }
    co_return failure(Text::tr("The scanner still lists \"%1\".").arg(printable(entry->ssid)),
                      Text::tr("It did not carry out the command."));
}

FeimaWifiSetup::Step FeimaWifiSetup::save()
{
    Result<QByteArray> value = co_await write(Characteristic::Control, "SAVE_CONFIG"_ba);
    // Requests keep their order, so the answer to a read shows that the write has left.
    if (value)
        value = co_await read(Characteristic::Status);
    if (!value)
        co_return failure(value.error());
    co_return Outcome{Text::tr("The scanner was told to save its networks. It has no way to confirm that."),
                      false};
}

FeimaWifiSetup::Answer FeimaWifiSetup::read(Characteristic characteristic)
{
    if (!m_state.connected)
        co_return failure(notConnected());
    if (const Status started = m_link->read(static_cast<quint16>(characteristic)); !started)
        co_return failure(started.error());
    auto value = co_await awaitAnswer();
    if (!value)
        co_return value;
    const Packet packet = packetOf(characteristic, Direction::FromDevice, *value);
    report(packet);
    co_return packet.bytes;
}

FeimaWifiSetup::Answer FeimaWifiSetup::write(Characteristic characteristic, QByteArray value)
{
    if (!m_state.connected)
        co_return failure(notConnected());
    if (const Status started = m_link->write(static_cast<quint16>(characteristic), value); !started)
        co_return failure(started.error());
    report(packetOf(characteristic, Direction::ToDevice, value));
    co_return co_await awaitAnswer();
}

FeimaWifiSetup::Answer FeimaWifiSetup::awaitAnswer()
{
    co_await m_conversation.until([this] { return m_link->answer() || m_link->error(); }, m_timings.answer);
    const auto answer = m_link->answer();
    if (answer && *answer)
        co_return *answer;
    co_await pause(lossReportTime);
    if (m_link->error())
        co_return failure(*m_link->error());
    if (answer)
        co_return *answer;
    co_return failure(Text::tr("The scanner stopped answering over Bluetooth."), {},
                      Text::tr("Move closer to it, and connect again."));
}

/// Ends early if the link goes.
Conversation::Wait FeimaWifiSetup::pause(std::chrono::milliseconds duration)
{
    return m_conversation.until([this] { return !m_state.connected; }, duration);
}

Error FeimaWifiSetup::notConnected() const
{
    return m_link && m_link->error() ? *m_link->error()
                                     : Error{Text::tr("No scanner is connected over Bluetooth.")};
}

void FeimaWifiSetup::followLink()
{
    const bool wasConnected = std::exchange(m_state.connected, m_link->isOpen());
    m_conversation.notify();
    if (wasConnected == m_state.connected)
        return;
    emit changed();
    if (m_link->error())
        emit linkLost(*m_link->error());
}

void FeimaWifiSetup::report(Packet packet)
{
    qint64 &offset = m_offsets[packet.direction == Direction::FromDevice ? 0 : 1];
    packet.id = PacketId{++m_packetCount};
    packet.time = now();
    packet.offset = std::exchange(offset, offset + packet.bytes.size());
    emit packetSeen(packet);
}

} // namespace

std::unique_ptr<WifiSetup> makeWifiSetup(const Timings &timings)
{
    return std::make_unique<FeimaWifiSetup>(timings);
}

} // namespace lidarscope::feima_wifi
