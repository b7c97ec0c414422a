#include "app/workspace/session.h"

#include "app/workspace/session_worker.h"

namespace lidarscope {

Session::Session(const Source &source, QObject *parent) : QObject(parent), m_worker(new SessionWorker(source))
{
    connect(&m_throttle, &Throttle::due, this, &Session::deliver);
    connect(m_worker, &SessionWorker::updateWaiting, &m_throttle, &Throttle::request);
    connect(m_worker, &SessionWorker::sourceEnded, &m_throttle, &Throttle::hurry);
    connect(&m_thread, &QThread::finished, m_worker, &QObject::deleteLater);
    m_worker->moveToThread(&m_thread);
    m_thread.setObjectName(u"session"_s);
    m_thread.start();
}

Session::~Session()
{
    m_thread.quit();
    m_thread.wait();
}

void Session::deliver()
{
    if (!m_closing)
        emit updated(m_worker->takeUpdate());
}

void Session::connectToDevice()
{
    if (!m_closing)
        QMetaObject::invokeMethod(m_worker, &SessionWorker::start);
}

void Session::disconnectFromDevice()
{
    tellAdapter([](Adapter &adapter) { adapter.disconnectFromDevice(); });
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

void Session::tellAdapter(std::function<void(Adapter &)> call)
{
    if (m_closing)
        return;
    QMetaObject::invokeMethod(m_worker, [worker = m_worker, call = std::move(call)] {
        if (worker->adapter())
            call(*worker->adapter());
    });
}

void Session::tellPlayer(std::function<void(recording::Player &)> call)
{
    tellAdapter([worker = m_worker, call = std::move(call)](Adapter &) {
        if (worker->player())
            call(*worker->player());
    });
}

void Session::startRecording(const QString &path)
{
    tellAdapter([worker = m_worker, path](Adapter &) {
        if (worker->recorder())
            worker->recorder()->start(path);
    });
}

void Session::stopRecording()
{
    tellAdapter([worker = m_worker](Adapter &) {
        if (worker->recorder())
            worker->recorder()->stop();
    });
}

void Session::saveHistory(const PacketLog &history, const QString &path, Completion done)
{
    ask(
        [worker = m_worker, history, path](Adapter &, Completion reply) {
            if (worker->recorder())
                worker->recorder()->save(history, path, std::move(reply));
            else
                reply(failure(tr("This is a file already.")));
        },
        std::move(done));
}

void Session::setPlacement(Placement placement)
{
    if (!m_closing)
        QMetaObject::invokeMethod(m_worker, [worker = m_worker, placement] { worker->setPlacement(placement); });
}

void Session::clearMap()
{
    if (!m_closing)
        QMetaObject::invokeMethod(m_worker, &SessionWorker::clearMap);
}

void Session::ask(std::function<void(Adapter &, Completion)> call, Completion done)
{
    if (m_closing)
        return;
    // The state goes first, so that a form shows the values that were read back by the time it says so.
    const Completion reply = [this, worker = m_worker, done = std::move(done)](const Result<Outcome> &result) {
        worker->publishState();
        QMetaObject::invokeMethod(this, [this, done, result] {
            deliver();
            done(result);
        });
    };
    QMetaObject::invokeMethod(m_worker, [worker = m_worker, call = std::move(call), reply] {
        if (worker->adapter())
            call(*worker->adapter(), reply);
        else
            reply(failure(tr("The device is not connected.")));
    });
}

void Session::close()
{
    ask(
        [worker = m_worker](Adapter &adapter, Completion reply) {
            // A recording takes in the farewell.
            adapter.disconnectFromDevice([worker, reply = std::move(reply)](const Result<Outcome> &result) {
                if (worker->recorder())
                    worker->recorder()->stop();
                reply(result);
            });
        },
        [this](const Result<Outcome> &result) {
            connect(&m_thread, &QThread::finished, this,
                    [this, result] { emit closed(result.value_or(Outcome())); });
            m_thread.quit();
        });
    m_closing = true;
}

} // namespace lidarscope
