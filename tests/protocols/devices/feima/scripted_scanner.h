#pragma once

#include "protocols/base/text.h"

#include <QMap>
#include <QPointer>
#include <QTcpServer>
#include <QTcpSocket>
#include <QWebSocket>
#include <QWebSocketServer>

namespace lidarscope::feima {

/// A scanner on loopback that says what a test tells it to, with none of the codec.
/// Its JSON is written with single quotes.
class ScriptedScanner : public QObject
{
public:
    ScriptedScanner();
    ~ScriptedScanner() override;

    QString address() const;
    void push(const QByteArray &json);
    /// Makes the port refuse connections.
    static void shut(QTcpServer &server);
    /// Waits for the client of a stream.
    static QTcpSocket *clientOf(QTcpServer &server);
    /// How often a method was asked for, either way.
    qsizetype count(const QByteArray &path) const;

    /// By path. Other methods do not exist.
    QMap<QByteArray, QByteArray> results{{"/slam/get_serial_number", "{'serialNo':'SN1'}"}};
    /// Whole HTTP replies, in place of `results`. The connection is closed after each.
    QMap<QByteArray, QByteArray> httpReplies;
    /// Not answered over the WebSocket. The id of the last such call is kept.
    QList<QByteArray> ignored;
    qint64 ignoredId = 0;
    bool acceptsWebSocket = true;

    /// "ws PATH" or "http TARGET" for each call.
    QList<QByteArray> calls;
    QPointer<QWebSocket> socket;
    QTcpServer version2;
    QTcpServer clouds;
    QTcpServer poses;

private:
    void serve(QTcpSocket *client);
    void answerRpc(const QString &text);

    QTcpServer m_control;
    QWebSocketServer m_upgrader{QString(), QWebSocketServer::NonSecureMode};
    QString m_address;
};

} // namespace lidarscope::feima
