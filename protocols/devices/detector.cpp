#include "protocols/devices/detector.h"

namespace lidarscope {
namespace {

/// Holds a few messages of the slowest stream, and any reply.
constexpr auto listeningTime = 350ms;
/// Long enough for a query to leave a USB adapter before the rate changes under it.
constexpr auto queryDrainTime = 50ms;
constexpr qsizetype mostBytesHeard = 16 << 10;

const PacketType unframedBytes{"bytes", [](Wire &wire) { skippedBytes.dissect(wire); }};

/// No protocol is known yet, so each read is a packet.
class ReadFramer : public Framer
{
public:
    void feed(QByteArrayView bytes, const FrameSink &sink) override { sink({&unframedBytes, bytes}); }
};

class ReadDecoder : public Decoder
{
public:
    explicit ReadDecoder(MeasurementSource &source) : Decoder(source)
    {
        addChannel(u"Data"_s, {std::make_unique<ReadFramer>(), std::make_unique<ReadFramer>()});
    }

protected:
    Fault interpret(const Packet &) override { return Fault::None; }
};

/// Listens first, and then sends harmless queries.
class Detector : public Connection
{
public:
    Detector(const ConnectionSetup &setup, QList<DeviceKind> kinds) : Connection(setup), m_kinds(std::move(kinds))
    {}

protected:
    Step handshake() override;
    void notice(const Packet &packet) override
    {
        m_heardAnything = true;
        m_heard += packet.bytes.left(mostBytesHeard - m_heard.size());
    }

private:
    struct Guess
    {
        const DeviceKind *kind = nullptr;
        int baudRate = 0;

        bool isLikeliest() const { return baudRate == kind->serialProbe->likeliestRate; }
    };

    QList<Guess> guesses() const;
    Task<std::optional<Guess>> listen();
    Task<std::optional<Guess>> ask();
    Task<bool> sendQueries(QList<SerialProbe::Query> queries);
    bool tuneTo(int baudRate);
    Task<bool> hears(Guess guess);
    Error nothingFound() const;

    QList<DeviceKind> m_kinds;
    /// Since the rate was last set.
    QByteArray m_heard;
    bool m_heardAnything = false;
};

QList<Detector::Guess> Detector::guesses() const
{
    QList<Guess> all;
    for (const DeviceKind &kind : m_kinds) {
        for (const int rate : source().baudRate() != 0 ? QList{source().baudRate()} : kind.baudRates)
            all.append({&kind, rate});
    }
    std::ranges::stable_partition(all, &Guess::isLikeliest);
    return all;
}

Connection::Step Detector::handshake()
{
    m_heardAnything = false;
    auto opened = co_await open(channel(), source());
    if (!opened)
        co_return opened;
    std::optional<Guess> found = co_await listen();
    if (!found)
        found = co_await ask();
    channel().close();
    if (!found)
        co_return failure(nothingFound());
    Source detected = source();
    detected.kind = found->kind->id;
    detected.options.insert(u"baud"_s, QString::number(found->baudRate));
    setSource(detected);
    co_return Outcome{describeDetected(*found->kind, found->baudRate)};
}

Task<std::optional<Detector::Guess>> Detector::listen()
{
    const QList<Guess> all = guesses();
    for (const Guess &guess : all) {
        setActivity(Text::tr("Listening at %1 baud").arg(guess.baudRate));
        if (!tuneTo(guess.baudRate))
            continue;
        const bool isThere = co_await hears(guess);
        if (isThere)
            co_return guess;
        // A device that talks makes noise at any rate.
        if (!m_heardAnything)
            break;
    }
    co_return std::nullopt;
}

Task<std::optional<Detector::Guess>> Detector::ask()
{
    // The likeliest are asked again at the end, for a device that was still starting or missed its wake-up.
    const QList<Guess> once = guesses();
    QList<Guess> all = once;
    std::ranges::copy_if(once, std::back_inserter(all), &Guess::isLikeliest);
    for (const Guess &guess : std::as_const(all)) {
        setActivity(Text::tr("Asking for %1 at %2 baud").arg(guess.kind->name).arg(guess.baudRate));
        const QList<SerialProbe::Query> queries = guess.kind->serialProbe->queriesAt(guess.baudRate);
        const bool isSent = co_await sendQueries(queries);
        if (!isSent)
            continue;
        bool isThere = co_await hears(guess);
        // What was heard may have been on its way since the rate before.
        if (isThere) {
            m_heard.clear();
            channel().send(queries.last().bytes);
            isThere = co_await hears(guess);
        }
        if (isThere)
            co_return guess;
    }
    co_return std::nullopt;
}

/// False if the port refuses one of their rates.
Task<bool> Detector::sendQueries(QList<SerialProbe::Query> queries)
{
    for (qsizetype index = 0; index < queries.size(); ++index) {
        if (index > 0)
            co_await conversation().pause(queryDrainTime);
        if (!tuneTo(queries[index].baudRate))
            co_return false;
        channel().send(queries[index].bytes);
    }
    co_return true;
}

bool Detector::tuneTo(int baudRate)
{
    const bool isTaken = channel().setBaudRate(baudRate);
    m_heard.clear();
    return isTaken;
}

Task<bool> Detector::hears(Guess guess)
{
    // Judged once, at the end, since a fast stream comes in hundreds of reads.
    co_await conversation().until([this] { return m_heard.size() == mostBytesHeard; }, listeningTime);
    co_return guess.kind->serialProbe->recognises(m_heard);
}

Error Detector::nothingFound() const
{
    QStringList names;
    for (const DeviceKind &kind : m_kinds)
        names += kind.name;
    const QString seen = Text::tr("The port %1 opened, but none of these kinds of device answered: %2.")
                             .arg(source().location, names.join(u", "_s));
    if (m_heardAnything)
        return {seen,
                Text::tr("Bytes do arrive, but they are another protocol, or are sent at another baud rate."),
                Text::tr("Check that this is the right port.")};
    return {seen, Text::tr("Nothing arrives at all."),
            Text::tr("Check that this is the right port, and that the device is connected and powered.")};
}

} // namespace

QString describeDetected(const DeviceKind &kind, int baudRate)
{
    return Text::tr("Found %1 at %2 baud.").arg(kind.name).arg(baudRate);
}

DeviceKind detectingKind(QList<DeviceKind> kinds)
{
    kinds.removeIf([](const DeviceKind &kind) { return !kind.serialProbe; });
    return {.id = autoKind,
            .views = {.plots = false},
            .makeDecoder = newDecoder<ReadDecoder>,
            .makeConnection = [kinds](const ConnectionSetup &setup) {
                return std::make_unique<Detector>(setup, kinds);
            }};
}

} // namespace lidarscope
