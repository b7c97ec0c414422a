#pragma once

#include "protocols/devices/common/channel.h"
#include "protocols/devices/common/conversation.h"
#include "protocols/devices/common/host.h"
#include "protocols/devices/common/loss_watch.h"
#include "protocols/model/device_status.h"
#include "protocols/model/measurements.h"
#include "protocols/model/rate_meter.h"
#include "protocols/wire/traffic.h"

namespace lidarscope {

struct AdapterSetup
{
    Source source;
    LinkFactory makeLink;
    std::shared_ptr<Host> host = std::make_shared<Host>();
};

/// Owns the conversation with one device, and reports it in terms that know no device. It never blocks.
///
/// A subclass has two halves. `interpret` turns packets into measurements, from a device or a file alike.
/// The tasks talk to a live device, one at a time, and are cancelled when the link goes.
/// An adapter must be made on the thread where it is to live.
class Adapter : public QObject
{
    Q_OBJECT

public:
    explicit Adapter(AdapterSetup setup);
    ~Adapter() override;

    /// Opens the link and identifies the device. `done` reports the first attempt; after a failure, and whenever
    /// the link is lost, the adapter keeps trying until it is told to disconnect.
    void connectToDevice(Completion done = {});
    /// Asks for measurements, now and after every reconnection.
    void startStreaming(Completion done = {});
    /// Stops what was started and closes the link.
    void disconnectFromDevice(Completion done = {});
    /// Checks all of `changes` first. Succeeds once the device has acknowledged them and they read back.
    void applySettings(const Values &changes, Completion done);
    void runAction(const QString &key, const Values &arguments, Completion done);
    /// Sends `bytes` as they are, between two of the adapter's own exchanges. It waits for no answer.
    void sendRaw(quint8 channel, const QByteArray &bytes, Completion done);

    // For a device whose controls have a drive pad.
    virtual void armDrive(bool) {}
    /// Must be repeated every `DrivePad::repeatInterval` for as long as the motion is to last.
    virtual void drive(Motion) {}

    // For whoever reads a recording to the adapter.
    void replay(const Traffic &traffic);
    /// From now on packets are only framed and announced, which is enough to index a file or to recognise it.
    void skim() { m_skims = true; }
    void addFileFinding(const Finding &finding) { raise(finding); }

    bool isByteStream(quint8 channel) const { return m_channels.at(channel)->isByteStream(); }
    /// Of both directions, damaged ones too.
    quint64 packetCount() const { return m_packetCount; }
    /// Packet ids go on from `count`, where this adapter takes the place of another.
    void countPacketsFrom(quint64 count) { m_packetCount = count; }
    const Source &source() const { return m_setup.source; }
    bool isLive() const { return source().transport != Transport::File; }
    const DeviceStatus &status() const { return m_status; }
    virtual Controls controls() const = 0;

signals:
    void packetSeen(const lidarscope::Packet &packet);
    void scanReady(const lidarscope::ScanPtr &scan);
    void cloudReady(const lidarscope::CloudPtr &cloud);
    void imageReady(const lidarscope::ImagePtr &image);
    void poseReady(const lidarscope::Pose &pose);
    /// `source`, `status` or `controls` has changed.
    void changed();

protected:
    using Step = Task<Result<Outcome>>;

    /// Sees every packet, damaged ones too. Returns a fault that only decoding it could show.
    virtual Fault interpret(const Packet &packet) = 0;
    /// The input has ended: reports measurements that were waiting for more.
    virtual void finishMeasurements() {}
    /// Runs four times a second while the link is open, and once when it closes.
    virtual void updateReadings() = 0;
    /// Runs four times a second while connected, for keep-alives and watchdogs.
    virtual void supervise() {}
    /// Whether the connection lives on when this channel fails. The subclass then has to open it again.
    virtual bool expectsLossOf(const Channel &) const { return false; }
    /// Why measurements keep getting lost, unless the receive buffer is to blame. This one judges by the link.
    virtual Error explainLoss() const;

    // These run only for a live device, and do nothing unless they are overridden.
    /// Opens the channels and identifies the device.
    virtual Step handshake() { co_return Outcome(); }
    virtual Step beginStreaming() { co_return Outcome(); }
    /// The last words before the link closes. The handshake may not have finished.
    virtual Step shutDown() { co_return Outcome(); }
    /// Takes values that are known to be valid.
    virtual Step writeSettings(Values /*changes*/) { co_return Outcome(); }
    virtual Step perform(QString /*action*/, Values /*arguments*/) { co_return Outcome(); }

    Channel &addChannel(const QString &name, Framers framers);
    Step open(Channel &channel, Source where);
    /// The device has moved: later connections go there.
    void setSource(const Source &source) { m_setup.source = source; }
    Conversation &conversation() { return m_conversation; }
    void enqueue(Conversation::Exchange exchange, Completion done = {});
    /// Explains a handshake that got no answer from a `device`, at any of `baudRates` if the link has a rate.
    Error nothingAnswered(const QString &device, const QList<int> &baudRates) const;
    Error stoppedAnswering() const;
    /// Drops the link for `reason`, and starts trying to get it back. It may be called from anywhere.
    void loseConnection(const Error &reason);
    /// For a loss that leaves no damaged packet, such as a gap in a counter.
    void noteLoss() { m_lossWatch.noteLoss(); }
    bool wantsStream() const { return m_wantsStream; }
    void setWantsStream(bool wanted) { m_wantsStream = wanted; }
    /// The present for a live device, and the time of the last packet for a file.
    Timestamp clock() const { return isLive() ? now() : m_lastPacketTime; }

    void setStreaming(bool streaming);
    void setActivity(const QString &activity);
    void setHealth(Health health);
    void setDetail(const Detail &detail);
    void setReading(const Reading &reading);
    void setProgress(const std::optional<Progress> &progress) { m_status.progress = progress; }
    void setMarkers(const QList<Marker> &markers) { m_status.markers = markers; }
    void setPoseReadings(const Transform &pose);
    void raise(const Finding &finding);
    void withdraw(const QString &findingKey);
    /// Raises or withdraws it.
    void report(const Finding &finding, bool holds);
    /// Emits `changed` if anything has. The setters of state, activity and findings call it, as does each tick.
    void announce();

private:
    void attemptConnection(Completion done);
    Step reachDevice();
    Step readFile();
    void becomeUnreachable(const Error &reason);
    void enqueueWhileConnected(Conversation::Exchange exchange, Completion done);
    void closeChannels();
    void takePacket(Packet packet);
    void tick();
    void refreshReadings();
    void reportLoss();
    void setState(DeviceState state);

    AdapterSetup m_setup;
    DeviceStatus m_status;
    std::tuple<Source, DeviceStatus, Controls> m_announced;
    LossWatch m_lossWatch;
    std::vector<std::unique_ptr<Channel>> m_channels;
    Conversation m_conversation;
    QTimer m_ticker;
    QTimer m_retry;
    std::chrono::milliseconds m_retryDelay{};
    /// Rises whenever the channels close, which tells a late report of a loss from a new one.
    quint64 m_connectionNumber = 0;
    bool m_wantsConnection = false;
    /// The device has answered since the user last asked to connect.
    bool m_hasAnswered = false;
    bool m_wantsStream = false;
    bool m_skims = false;
    quint64 m_bytesBeforeAttempt = 0;
    quint64 m_packetCount = 0;
    Timestamp m_lastPacketTime;
    Timestamp m_lastReplayed;
    RateMeter m_packetRate;
    RateMeter m_byteRate;
};

} // namespace lidarscope
