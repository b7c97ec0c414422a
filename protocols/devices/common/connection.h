#pragma once

#include "protocols/devices/common/channel.h"
#include "protocols/devices/common/conversation.h"
#include "protocols/devices/common/host.h"
#include "protocols/devices/common/loss_watch.h"

namespace lidarscope {

struct ConnectionSetup
{
    MeasurementSource *source = nullptr;
    Decoder *decoder = nullptr;
    LinkFactory makeLink;
    std::shared_ptr<Host> host;
};

/// The exchanges with one live device: finding it, keeping it, and stopping it. It never blocks.
///
/// Exchanges are coroutines, which run one at a time and are cancelled when the link goes.
class Connection : public QObject, protected Reporter
{
    Q_OBJECT

public:
    using Step = Task<Result<Outcome>>;

    explicit Connection(ConnectionSetup setup);
    ~Connection() override;

    // Adapter calls these three one at a time, and never from inside an exchange.
    void connectToDevice(Completion done);
    void startStreaming(Completion done = {});
    void disconnectFromDevice(Completion done);
    /// Fails, when its turn comes, if the device is not connected.
    void enqueueWhileConnected(Conversation::Exchange exchange, Completion done);
    /// Destroys the exchanges. It must come before the destructor, as they use the members of the subclass.
    void abandon() { m_conversation.abandon(); }
    /// The next start of streaming also starts the cameras, unless the address says which.
    void wantImages() { m_wantsImages = true; }

    virtual Controls controls() const { return {}; }
    // These two take values that are known to be valid.
    virtual Step writeSettings(Values /*changes*/) { co_return Outcome(); }
    virtual Step perform(ActionId /*action*/, Values /*arguments*/) { co_return Outcome(); }
    Step sendRaw(quint8 channel, QByteArray bytes);
    // For a device whose controls have a drive pad.
    virtual void armDrive(bool) {}
    virtual void drive(Motion) {}

protected:
    /// Opens the channels and identifies the device.
    virtual Step handshake() = 0;
    virtual Step beginStreaming() { co_return Outcome(); }
    /// Stops what was started, just before the link closes. The handshake may not have finished.
    virtual Step shutDown() { co_return Outcome(); }
    /// Sees each packet from the device after the decoder, and before the waiting exchange does.
    virtual void notice(const Packet &) {}
    /// Runs four times a second while connected, for keep-alives and watchdogs.
    virtual void supervise() {}
    virtual void channelsClosed() {}
    /// Whether the connection lives on when this channel fails. The subclass then has to open it again.
    virtual bool expectsLossOf(const Channel &) const { return false; }
    /// Why measurements keep getting lost, unless the receive buffer is to blame. This one judges by the link.
    virtual Error explainLoss() const;

    Channel &channel(quint8 index = 0) const { return *m_channels.at(index); }
    Step open(Channel &channel, Source where);
    Conversation &conversation() { return m_conversation; }
    void enqueue(Conversation::Exchange exchange, Completion done = {});
    /// Explains a handshake that got no answer from a `device`, at any of `baudRates` if the link has a rate.
    Error nothingAnswered(const QString &device, const QList<int> &baudRates) const;
    Error stoppedAnswering() const;
    /// Drops the link for `reason`, and starts trying to get it back. It may be called from anywhere.
    void loseConnection(const Error &reason);
    void noteLoss() { m_lossWatch.noteLoss(); }
    /// Also logs it, so that a recording has it.
    void setDetail(const Detail &detail);
    bool wantsStream() const { return m_wantsStream; }
    void setWantsStream(bool wanted) { m_wantsStream = wanted; }
    bool wantsImages() const { return m_wantsImages; }

private:
    void attemptConnection(Completion done);
    Step reachDevice();
    void becomeUnreachable(const Error &reason);
    void closeChannels();
    void tick();
    void reportLoss();

    /// First, because its link factory may hold an emulator that has to outlive the links.
    ConnectionSetup m_setup;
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
    bool m_wantsImages = false;
    quint64 m_bytesBeforeAttempt = 0;
};

} // namespace lidarscope
