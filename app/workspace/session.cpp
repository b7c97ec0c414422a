#include "app/workspace/session.h"

#include "app/workspace/session_worker.h"

namespace lidarscope {

Session::Session(const Source &source, QObject *parent)
    : QObject(parent),
      m_state{source, {.plots = false}, {.state = DeviceState::Connecting}},
      m_worker(new SessionWorker(source, m_updates))
{
    connect(&m_throttle, &Throttle::due, this, &Session::deliver);
    connect(&m_updates, &UpdateBox::filled, &m_throttle, &Throttle::request);
    connect(&m_updates, &UpdateBox::completed, &m_throttle, &Throttle::hurry);
    connect(&m_thread, &QThread::finished, m_worker, &QObject::deleteLater);
    connect(&m_thread, &QThread::finished, this, [this] { emit closed(m_lastOutcome); });
    m_worker->moveToThread(&m_thread);
    m_thread.setObjectName(u"source"_s);
    m_thread.start();
}

Session::~Session()
{
    closeAndWait();
}

void Session::deliver()
{
    if (m_closing)
        return;
    const SessionUpdate update = m_updates.take();
    m_state = update.state.value_or(m_state);
    if (m_state.source.isLive()) {
        m_history.pushAll(update.packets);
        m_history.dropOldest(m_history.excess());
    }
    emit updated(update);
}

void Session::tellWorker(std::function<void(SessionWorker &)> call)
{
    if (!m_closing)
        QMetaObject::invokeMethod(m_worker, [worker = m_worker, call = std::move(call)] { call(*worker); });
}

void Session::tellAdapter(std::function<void(Adapter &)> call)
{
    tellWorker([call = std::move(call)](SessionWorker &worker) {
        if (worker.adapter())
            call(*worker.adapter());
    });
}

void Session::tellPlayer(std::function<void(Player &)> call)
{
    tellWorker([call = std::move(call)](SessionWorker &worker) {
        if (worker.player())
            call(*worker.player());
    });
}

void Session::ask(std::function<void(Adapter &, Completion)> call, Completion done)
{
    tellWorker([call = std::move(call), reply = onThisThread(std::move(done))](SessionWorker &worker) {
        if (!worker.adapter()) {
            reply(failure(tr("The device is not connected.")));
            return;
        }
        // The state goes first, so that a form shows the values that were read back by the time it says so.
        call(*worker.adapter(), [&worker, reply](const Result<Outcome> &result) {
            worker.afterUpdate([reply, result] { reply(result); });
        });
    });
}

Completion Session::onThisThread(Completion done)
{
    return [this, done = std::move(done)](const Result<Outcome> &result) {
        QMetaObject::invokeMethod(this, [this, done, result] {
            deliver();
            done(result);
        });
    };
}

void Session::connectToDevice()
{
    tellWorker(&SessionWorker::start);
}

void Session::disconnectFromDevice()
{
    tellAdapter([](Adapter &adapter) { adapter.stop({}); });
}

void Session::applySettings(const Values &changes, Completion done)
{
    ask([changes](Adapter &adapter, Completion reply) { adapter.applySettings(changes, std::move(reply)); },
        std::move(done));
}

void Session::runAction(const QString &key, const Values &arguments, Completion done)
{
    ask([key, arguments](Adapter &adapter,
                         Completion reply) { adapter.runAction(key, arguments, std::move(reply)); },
        std::move(done));
}

void Session::startRecording(const QString &path)
{
    tellWorker([path](SessionWorker &worker) {
        if (worker.recorder())
            worker.recorder()->start(path);
    });
}

void Session::stopRecording()
{
    tellWorker([](SessionWorker &worker) {
        if (worker.recorder())
            worker.recorder()->stop();
    });
}

void Session::saveHistory(const recording::Packets &packets, const QString &path, Completion done)
{
    tellWorker([packets, path, reply = onThisThread(std::move(done))](SessionWorker &worker) {
        if (worker.recorder())
            worker.recorder()->save(packets, path, reply);
        else
            reply(failure(tr("This is a file already.")));
    });
}

void Session::setPlacement(Placement placement)
{
    m_placement = placement;
    tellWorker([placement](SessionWorker &worker) { worker.setPlacement(placement); });
}

void Session::clearMap()
{
    tellWorker(&SessionWorker::clearMap);
}

void Session::close()
{
    tellWorker([this](SessionWorker &worker) {
        worker.close([this](const Result<Outcome> &result) {
            m_lastOutcome = result.value_or(Outcome());
            m_thread.quit();
        });
    });
    m_closing = true;
}

void Session::closeAndWait()
{
    close();
    m_thread.wait();
}

} // namespace lidarscope
