#include "protocols/files/captures/decoder_context.h"

namespace lidarscope::recording {

void DecoderContext::note(const Packet &packet)
{
    constexpr std::size_t mostNames = 128;
    constexpr std::size_t mostVersions = 16;
    constexpr qsizetype largestPacket = 64 << 10;
    if (!m_nameOf || !packet.ok() || packet.type->reassembled || packet.bytes.size() > largestPacket)
        return;
    QString name = m_nameOf(packet);
    if (name.isEmpty())
        return;
    if (packet.direction == Direction::ToDevice) {
        m_requests[packet.channel] = packet;
        return;
    }
    Entry entry{.reply = packet};
    if (const auto request = m_requests.extract(packet.channel)) {
        entry.request = request.mapped();
        name += u' ' + m_nameOf(request.mapped());
    }
    if (m_named.size() >= mostNames && !m_named.contains(name))
        return;
    Versions &versions = m_named[name];
    versions.entries.push_back(std::move(entry));
    if (versions.entries.size() > mostVersions) {
        versions.entries.pop_front();
        versions.lostOldest = true;
    }
}

QList<Traffic> DecoderContext::before(PacketId first) const
{
    std::map<PacketId, const Packet *> chosen;
    const auto choose = [&](const Packet &packet) { chosen[packet.id] = &packet; };
    for (const auto &[name, versions] : m_named) {
        // Where the right one has gone, a later calibration is better than none.
        const Entry *best = versions.lostOldest ? &versions.entries.front() : nullptr;
        for (const Entry &entry : versions.entries) {
            if (entry.reply.id < first)
                best = &entry;
            else if (entry.request && entry.request->id < first)
                choose(*entry.request);
        }
        if (best && best->request)
            choose(*best->request);
        if (best)
            choose(best->reply);
    }
    for (const auto &[channel, request] : m_requests) {
        if (request.id < first)
            choose(request);
    }
    QList<Traffic> context;
    for (const auto &[id, packet] : chosen)
        context.append({packet->time, packet->bytes, packet->direction, packet->channel, true});
    return context;
}

QList<Traffic> asContext(const QList<Event> &events)
{
    QList<Traffic> context;
    for (const Event &event : events)
        context += Traffic::of(event, true);
    return context;
}

} // namespace lidarscope::recording
