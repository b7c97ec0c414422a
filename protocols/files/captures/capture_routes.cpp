#include "protocols/files/captures/capture_routes.h"

#include "protocols/files/captures/tcp_stream.h"
#include "protocols/files/captures/web_splitter.h"

#include <set>

namespace lidarscope::recording {
namespace {

constexpr qint64 surveyedBytes = 64 << 20;

/// What one endpoint sends.
struct Sender
{
    Endpoint endpoint;
    /// The latest in the sample that it sends to.
    Endpoint peer;
    TcpStream stream;
    QByteArrayList sample;
    qsizetype sampledBytes = 0;
    qint64 totalBytes = 0;
    bool mayServeWeb = false;

    void add(const Segment &segment)
    {
        constexpr qsizetype largestSample = 1 << 20;
        constexpr qsizetype mostReads = 4096;
        const auto keep = [this](const QByteArray &bytes, bool) {
            sample += bytes;
            sampledBytes += bytes.size();
        };
        totalBytes += segment.payload.size();
        mayServeWeb |= endpoint.transport == Transport::Tcp && WebSplitter::startsLikeServer(segment.payload);
        if (sampledBytes >= largestSample || sample.size() >= mostReads)
            return;
        // A host that starts again comes from another port, and the first visit may have been a short one.
        if (std::exchange(peer, segment.flow.to) != segment.flow.to)
            stream = {};
        if (endpoint.transport == Transport::Tcp)
            stream.add(segment, keep);
        else
            keep(segment.payload, false);
    }
};

struct Candidate
{
    const Sender *sender = nullptr;
    quint8 channel = 0;
    /// An estimate of how many of the sender's bytes are valid packets of that channel.
    double weight = 0;
};

/// The busiest come first.
Result<std::vector<Sender>> surveySenders(CaptureFile &file)
{
    constexpr std::size_t mostSenders = 4096;
    constexpr std::size_t mostTried = 16;
    const CaptureFile::Position start = file.position();
    std::map<Endpoint, Sender> senders;
    IpDecoder decoder;
    std::optional<quint16> unknownLinkType;
    while (!file.atEnd() && file.position().offset < surveyedBytes) {
        const auto frame = file.read();
        if (frame && !IpDecoder::knowsLinkType(frame->linkType))
            unknownLinkType = frame->linkType;
        const auto segment = frame ? decoder.decode(*frame) : std::nullopt;
        if (!segment || segment->payload.isEmpty())
            continue;
        const auto &[from, to] = segment->flow;
        if (senders.size() < mostSenders || senders.contains(from))
            senders.try_emplace(from, Sender{from, to}).first->second.add(*segment);
    }
    const QString flaw = file.flaw().value_or(Error()).seen;
    file.seek(start);

    if (senders.empty() && unknownLinkType)
        return failure(Text::tr("%1 has link type %2, which Lidarscope does not read.")
                           .arg(file.path(), QString::number(*unknownLinkType)),
                       {}, Text::tr("Capture as Ethernet, Linux cooked, loopback or raw IP."));
    if (senders.empty() && decoder.incomplete() > 0)
        return failure(Text::tr("%1 holds only parts of packets.").arg(file.path()), {},
                       Text::tr("Capture with no snapshot length, and filter by host rather than by port."));
    if (senders.empty())
        return failure(Text::tr("%1 holds no UDP or TCP data over IPv4.").arg(file.path()), flaw);
    std::vector<Sender> busiest;
    busiest.reserve(senders.size());
    for (auto &[endpoint, sender] : senders)
        busiest.push_back(std::move(sender));
    std::ranges::stable_sort(busiest, std::greater(), &Sender::totalBytes);
    busiest.resize(std::min(busiest.size(), mostTried));
    return busiest;
}

double validShare(const DeviceKind &kind, quint8 channel, const Sender &sender)
{
    qsizetype validBytes = 0;
    MeasurementSource packets({.kind = kind.id});
    const auto skimmer = kind.makeDecoder(packets);
    skimmer->skim();
    QObject::connect(&packets, &MeasurementSource::packetSeen, [&](const Packet &packet) {
        if (packet.ok() && packet.type != &textLine && !packet.type->reassembled)
            validBytes += packet.bytes.size();
    });
    for (const QByteArray &bytes : sender.sample)
        skimmer->feed(channel, Direction::FromDevice, bytes, {});
    return static_cast<double>(validBytes) / static_cast<double>(std::max<qsizetype>(sender.sampledBytes, 1));
}

bool hasUsualPort(const DeviceKind &kind, const Endpoint &endpoint)
{
    return std::ranges::any_of(kind.network, [&](const NetworkAccess &access) {
        return access.transport == endpoint.transport && access.defaultPort == endpoint.port;
    });
}

/// The heaviest come first.
std::vector<Candidate> candidatesFor(const DeviceKind &kind, const std::vector<Sender> &senders, bool isNamed)
{
    constexpr double convincingShare = 0.25;
    std::vector<Candidate> candidates;
    MeasurementSource unused({.kind = kind.id});
    const quint8 channels = kind.makeDecoder(unused)->channelCount();
    for (const Sender &sender : senders) {
        if (std::ranges::count(kind.network, sender.endpoint.transport, &NetworkAccess::transport) == 0)
            continue;
        for (quint8 channel = 0; channel < channels; ++channel) {
            if (const auto web = kind.webChannels; web && (channel == web->http || channel == web->webSocket))
                continue;
            const double share = validShare(kind, channel, sender);
            const bool isExpected = isNamed && !kind.webChannels && hasUsualPort(kind, sender.endpoint);
            if (share >= convincingShare || isExpected || (isNamed && share > 0))
                candidates.push_back({&sender, channel, 1 + share * static_cast<double>(sender.totalBytes)});
        }
    }
    std::ranges::stable_sort(candidates, std::greater(), &Candidate::weight);
    return candidates;
}

/// Returns the weight of the evidence.
double assignChannels(Routes &routes, const std::vector<Candidate> &candidates)
{
    double weight = 0;
    std::set<Endpoint> settled;
    std::set<quint8> taken;
    for (const Candidate &candidate : candidates) {
        const Endpoint &endpoint = candidate.sender->endpoint;
        const bool isSameDevice = endpoint.address == candidates.front().sender->endpoint.address;
        if (!isSameDevice || settled.contains(endpoint) || !taken.insert(candidate.channel).second)
            continue;
        routes.channels[endpoint] = candidate.channel;
        // Requests can look like replies, but the host says less than the device.
        settled.insert({endpoint, candidate.sender->peer});
        weight += candidate.weight;
    }
    return weight;
}

std::optional<Endpoint> webServerOf(const Routes &routes, const std::vector<Sender> &senders, bool isNamed)
{
    std::optional<Endpoint> found;
    for (const Sender &sender : senders) {
        const Endpoint &endpoint = sender.endpoint;
        const bool hasStreams = !routes.channels.empty();
        if (!sender.mayServeWeb || routes.channels.contains(endpoint) ||
            (hasStreams && endpoint.address != routes.channels.begin()->first.address))
            continue;
        if (hasUsualPort(routes.kind, endpoint))
            return endpoint;
        if (!found && (hasStreams || isNamed))
            found = endpoint;
    }
    return found;
}

} // namespace

Result<Routes> findRoutes(CaptureFile &file, const QList<DeviceKind> &kinds, bool isNamed)
{
    const auto senders = surveySenders(file);
    if (!senders)
        return failure(senders.error());
    Routes best;
    double bestWeight = 0;
    for (const DeviceKind &kind : kinds) {
        Routes routes{kind};
        double weight = assignChannels(routes, candidatesFor(kind, *senders, isNamed));
        if (kind.webChannels)
            routes.webServer = webServerOf(routes, *senders, isNamed);
        weight += routes.webServer ? 1 : 0;
        if (weight > bestWeight) {
            best = std::move(routes);
            bestWeight = weight;
        }
    }
    if (bestWeight > 0)
        return best;
    return failure((isNamed
                        ? Text::tr("No traffic of that kind of device is in the first %1 MiB of %2.")
                        : Text::tr("No traffic of a device that Lidarscope knows is in the first %1 MiB of %2."))
                       .arg(QString::number(surveyedBytes >> 20), file.path()),
                   {},
                   isNamed ? Text::tr("Start the capture before the device is connected.")
                           : Text::tr("Name its kind with --protocol, or start the capture before the device is "
                                      "connected."));
}

} // namespace lidarscope::recording
