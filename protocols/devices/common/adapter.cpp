#include "protocols/devices/common/adapter.h"

namespace lidarscope {

namespace {

QString shownValue(const Setting &setting, const QVariant &value)
{
    if (setting.secret)
        return u"********"_s;
    return value.isValid() ? printable(value.toString()) : u"?"_s;
}

QString resultText(const Result<Outcome> &result)
{
    constexpr qsizetype longestText = 500;
    if (!result)
        return result.error().text();
    return result->message.isEmpty() ? Text::tr("Done.") : result->message.simplified().left(longestText);
}

} // namespace

Adapter::Adapter(const DeviceKind &kind, const AdapterSetup &setup)
    : MeasurementSource(setup.source, kind.views),
      m_decoder(kind.makeDecoder(*this)),
      m_connection(kind.makeConnection({this, m_decoder.get(), setup.makeLink, setup.host}))
{
    Q_ASSERT(isLive());
}

Adapter::~Adapter()
{
    // Whoever listens may be half destroyed too, and a connection may still send a last stop.
    blockSignals(true);
    m_connection->abandon();
    m_connection.reset();
    blockSignals(false);
}

void Adapter::submit(Request request, Completion done)
{
    constexpr std::size_t mostRequests = 1024;
    if (m_requests.size() >= mostRequests) {
        complete(done, failure(Text::tr("Too many requests are waiting for the device.")));
        return;
    }
    m_requests.emplace_back(std::move(request), std::move(done));
    QMetaObject::invokeMethod(this, &Adapter::passOnRequests, Qt::QueuedConnection);
}

void Adapter::passOnRequests()
{
    while (!m_isStopping && !m_requests.empty()) {
        const auto [request, done] = std::move(m_requests.front());
        m_requests.pop_front();
        request(done);
    }
}

void Adapter::connectToDevice(Completion done)
{
    submit([this](Completion reply) { m_connection->connectToDevice(std::move(reply)); }, std::move(done));
}

void Adapter::startStreaming(Completion done)
{
    submit([this](Completion reply) { m_connection->startStreaming(std::move(reply)); }, std::move(done));
}

void Adapter::start()
{
    connectToDevice();
    startStreaming();
}

void Adapter::stop(Completion done)
{
    submit(
        [this](const Completion &reply) {
            // The note that the first stop has left stays on show.
            if (status().state == DeviceState::Disconnected) {
                complete(reply, Outcome{status().findings.value(0).message.seen});
                return;
            }
            m_isStopping = true;
            Reporter(*this).log({.kind = Event::Kind::Action, .key = u"disconnect"_s, .text = tr("Disconnect")});
            m_connection->disconnectFromDevice([this, reply](const Result<Outcome> &result) {
                m_isStopping = false;
                QMetaObject::invokeMethod(this, &Adapter::passOnRequests, Qt::QueuedConnection);
                complete(reply, result);
            });
        },
        std::move(done));
}

void Adapter::applySettings(const Values &changes, Completion done)
{
    const QList<Setting> settings = controls().settings;
    const auto accepted = acceptValues(settings, changes);
    if (!accepted) {
        complete(done, failure(accepted.error()));
        return;
    }
    QList<Event> events;
    for (const auto &[key, value] : accepted->asKeyValueRange()) {
        const Setting &setting = *findByKey(settings, key);
        events.append({.kind = Event::Kind::Setting,
                       .key = key,
                       .text = tr("Set %1 from %2 to %3.")
                                   .arg(key, shownValue(setting, setting.value), shownValue(setting, value))});
    }
    submitLogged(
        events, [this, values = *accepted] { return m_connection->writeSettings(values); }, std::move(done));
}

void Adapter::runAction(const QString &key, const Values &arguments, Completion done)
{
    const Controls offered = controls();
    const Action *action = findByKey(offered.actions, key);
    const auto accepted = action ? acceptArguments(*action, arguments)
                                 : failure(tr("This device has no action \"%1\".").arg(printable(key)));
    if (!accepted) {
        complete(done, failure(accepted.error()));
        return;
    }
    QString text = action->label;
    for (const Setting &argument : action->arguments)
        text += u", %1=%2"_s.arg(argument.key, shownValue(argument, accepted->value(argument.key)));
    submitLogged(
        {{.kind = Event::Kind::Action, .key = key, .text = text}},
        [this, id = action->id, values = *accepted] { return m_connection->perform(id, values); },
        std::move(done));
}

void Adapter::sendRaw(quint8 channel, const QByteArray &bytes, Completion done)
{
    submitLogged(
        {{.kind = Event::Kind::Action, .key = u"send"_s, .text = tr("Send a composed packet")}},
        [this, channel, bytes] { return m_connection->sendRaw(channel, bytes); }, std::move(done));
}

void Adapter::submitLogged(const QList<Event> &events, Conversation::Exchange exchange, Completion done)
{
    const auto hasBegun = std::make_shared<bool>(false);
    const auto begin = [this, events, hasBegun, exchange = std::move(exchange)] {
        *hasBegun = true;
        for (const Event &event : events)
            Reporter(*this).log(event);
        return exchange();
    };
    const QString key = events.size() == 1 ? events.first().key : QString();
    submit([this, begin](Completion reply) { m_connection->enqueueWhileConnected(begin, std::move(reply)); },
           [this, key, hasBegun, done = std::move(done)](const Result<Outcome> &result) {
               if (*hasBegun)
                   Reporter(*this).log({.kind = Event::Kind::Result, .key = key, .text = resultText(result)});
               complete(done, result);
           });
}

} // namespace lidarscope
