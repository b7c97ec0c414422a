#pragma once

#include "protocols/devices/common/connection.h"
#include "protocols/devices/feima/decoder.h"

#include <QDeadlineTimer>

namespace lidarscope::feima {

class FeimaConnection : public Connection
{
    Q_OBJECT

public:
    FeimaConnection(const ConnectionSetup &setup, FeimaDecoder &decoder);

    Controls controls() const override;
    Step writeSettings(Values changes) override;
    Step perform(ActionId action, Values arguments) override;

protected:
    Step handshake() override;
    Step beginStreaming() override;
    Step shutDown() override;
    void supervise() override;
    /// Each channel can go while the scanner stays. Only unanswered calls tell that it has gone.
    bool expectsLossOf(const Channel &) const override { return true; }

private:
    // Keeping the connection: connection.cpp.
    Channel &channelOf(Stream stream) const { return channel(static_cast<quint8>(stream)); }
    Source controlSource(Transport transport) const;
    Source streamSource(Stream stream) const;
    Task<Reply> call(Method method, Values parameters = {});
    Task<Reply> callOverHttp(Method method, Values parameters);
    Task<Reply> exchange(Channel &channel, QByteArray request, Method method);
    Task<void> openSocket();
    Step poll(Method method);
    Step openStreams();
    bool areStreamsOpen() const;
    bool isDataArriving() const;
    std::optional<Method> nextPoll() const;
    void giveUp(const Error &reason);
    void explainLinks();

    // Doing what the user asks: connection_commands.cpp.
    Error explain(Method method, const Reply &reply) const;
    qint64 presentTimestamp() const;
    Step write(Write planned);
    Step completeParameters(Method method, Values *parameters);
    Step readBack(Write written);
    Step conclude(Method method, QJsonValue result);
    Step confirmControlPoints(Method method, Values parameters, qsizetype countBefore);

    Scanner *m_scanner;
    PasswordMask *m_mask;
    Channel *m_socket;
    Channel *m_http;
    std::map<Method, QDeadlineTimer> m_nextPoll;
    QDeadlineTimer m_nextSocketAttempt;
    QDeadlineTimer m_nextStreamAttempt;
    /// How many calls in a row the WebSocket has left unanswered.
    int m_socketSilences = 0;
    /// Since when points could have been arriving.
    Instant m_dataDueSince;
};

} // namespace lidarscope::feima
