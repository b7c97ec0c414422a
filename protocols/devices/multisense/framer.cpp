#include "protocols/devices/multisense/framer.h"

namespace lidarscope::multisense {
namespace {

Reassembler::LossSink lossesTo(const FrameSink &sink)
{
    return [&sink](Dialect dialect, QByteArrayView header) {
        sink({&packetType(dialect, Form::Incomplete), header, Fault::FragmentsMissing});
    };
}

Frame messageFrame(const Header &header, Form form, QByteArrayView bytes)
{
    const auto message = readMessage(header, bytes.sliced(header.size()));
    return {&packetType(header.dialect, form, message ? message->topic() : Topic::Unknown), bytes,
            message && message->isValid() ? Fault::None : Fault::Length};
}

} // namespace

std::optional<Datagram> DatagramFramer::recognise(QByteArrayView bytes) const
{
    auto datagram = readDatagram(bytes, m_lastDialect);
    for (auto dialect = dialects.begin(); !datagram && dialect != dialects.end(); ++dialect)
        datagram = readDatagram(bytes, *dialect);
    return datagram;
}

Frame DatagramFramer::unreadable(QByteArrayView bytes) const
{
    for (const Dialect dialect : {m_lastDialect, Dialect::Adad, Dialect::Pod}) {
        if (!hasMagic(bytes, dialect))
            continue;
        Header header{dialect};
        Wire wire = Wire::reading(bytes);
        header.layout(wire);
        const Fault fault = header.length > largestMessage ? Fault::TooLarge : Fault::Length;
        return {&packetType(dialect, Form::Unreadable), bytes, wire.ok() ? fault : Fault::CutShort};
    }
    return {&skippedBytes, bytes, Fault::Noise};
}

void DatagramFramer::feed(QByteArrayView bytes, const FrameSink &sink)
{
    using Verdict = Reassembler::Verdict;
    if (bytes.isEmpty())
        return;
    const auto datagram = recognise(bytes);
    if (!datagram) {
        sink(unreadable(bytes));
        return;
    }
    const Header &header = datagram->header;
    const PacketType *fragment = &packetType(header.dialect, Form::Fragment);
    m_lastDialect = header.dialect;
    if (datagram->claimedLength() > largestMessage) {
        sink({fragment, bytes, Fault::TooLarge});
        return;
    }

    const Verdict verdict = m_reassembler.add(*datagram, lossesTo(sink));
    if (datagram->isWholeMessage()) {
        // A request or reply does no harm twice, and a peer that has restarted repeats its numbers.
        const auto message = readMessage(header, datagram->payload());
        if (verdict != Verdict::Surplus || !message || !isMeasurement(message->topic())) {
            sink(messageFrame(header, Form::Single, bytes));
            return;
        }
    }
    if (verdict == Verdict::Surplus)
        sink({&packetType(header.dialect, Form::Surplus), bytes});
    else
        sink({fragment, bytes, verdict == Verdict::Conflicting ? Fault::Malformed : Fault::None});
    if (verdict == Verdict::Completed)
        sink(messageFrame(header, Form::Reassembled, m_reassembler.assembled()));
}

void DatagramFramer::flush(const FrameSink &sink)
{
    m_reassembler.flush(lossesTo(sink));
}

Framers makeFramers()
{
    return {std::make_unique<DatagramFramer>(), std::make_unique<DatagramFramer>()};
}

} // namespace lidarscope::multisense
