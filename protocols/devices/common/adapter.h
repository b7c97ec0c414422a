#pragma once

#include "protocols/devices/common/device_kind.h"

namespace lidarscope {

struct AdapterSetup
{
    Source source;
    LinkFactory makeLink;
    std::shared_ptr<Host> host = std::make_shared<Host>();
};

/// A live device: a Decoder that reads its packets, and a Connection that talks to it.
///
/// Requests return at once and are carried out in order, from the event loop. So they may be made from any slot.
class Adapter : public MeasurementSource
{
    Q_OBJECT

public:
    Adapter(const DeviceKind &kind, const AdapterSetup &setup);
    ~Adapter() override;

    /// Opens the link and identifies the device. `done` reports the first attempt; after a failure, and whenever
    /// the link is lost, the adapter keeps trying until it is stopped.
    void connectToDevice(Completion done = {});
    /// Asks for measurements, now and after every reconnection.
    void startStreaming(Completion done = {});
    /// Both of those.
    void start() override;
    /// Stops what was started and closes the link. Nothing that is asked for later can cut that short.
    void stop(Completion done) override;
    /// Streaming is to start the cameras too, unless the address says which.
    void wantImages() { m_connection->wantImages(); }

    Controls controls() const override { return m_connection->controls(); }
    /// Checks all of `changes` first. Succeeds once the device has acknowledged them and they read back.
    void applySettings(const Values &changes, Completion done);
    void runAction(const QString &key, const Values &arguments, Completion done);
    /// Sends `bytes` as they are, between two of the adapter's own exchanges. It waits for no answer.
    void sendRaw(quint8 channel, const QByteArray &bytes, Completion done);

    // For a device whose controls have a drive pad. These act at once.
    void armDrive(bool armed) { m_connection->armDrive(armed); }
    /// Must be repeated every `DrivePad::repeatInterval` for as long as the motion is to last.
    void drive(Motion motion) { m_connection->drive(motion); }

    bool isByteStream(quint8 channel) const { return m_decoder->isByteStream(channel); }

private:
    using Request = std::function<void(Completion)>;

    void submit(Request request, Completion done);
    void passOnRequests();
    /// Logs `events` when the exchange begins, and its result when it has ended.
    void submitLogged(const QList<Event> &events, Conversation::Exchange exchange, Completion done);

    std::unique_ptr<Decoder> m_decoder;
    std::unique_ptr<Connection> m_connection;
    std::deque<std::pair<Request, Completion>> m_requests;
    bool m_isStopping = false;
};

} // namespace lidarscope
