#include "app/workspace/session_worker.h"

#include "protocols/devices/detector.h"
#include "protocols/devices/kinds.h"

namespace lidarscope {

void SessionWorker::start()
{
    if (m_source || open())
        m_source->start();
}

bool SessionWorker::open()
{
    auto opened = openSource(m_address);
    if (!opened) {
        const DeviceStatus status{.findings = {{u"source"_s, Severity::Failure, opened.error()}}};
        m_updates->post([&](SessionUpdate &update) { update.state = {m_address, {.plots = false}, status}; });
        return false;
    }
    (*opened)->countPacketsFrom(m_source ? m_source->packetCount() : 0);
    m_source = std::move(*opened);
    if (m_pipeline) {
        m_pipeline->attach(*m_source);
    } else {
        const bool isCloudFile = m_source->source().kind == cloudKind;
        m_view = std::make_unique<ViewSink>(*m_updates, isCloudFile ? MapBudget::forCloudFile() : MapBudget());
        m_pipeline = std::make_unique<Pipeline>(*m_source, *m_view);
    }
    connect(m_source.get(), &MeasurementSource::restarted, this, &SessionWorker::clearMap);
    if (player()) {
        connect(player(), &Player::replayChanged, this, [this] {
            afterUpdate([updates = m_updates, replay = player()->replayState()] {
                updates->post([&](SessionUpdate &update) { update.replay = replay; });
            });
        });
        player()->pace();
    } else if (m_address.kind == autoKind) {
        connect(adapter(), &Adapter::changed, this, &SessionWorker::openDetectedDevice, Qt::QueuedConnection);
    } else if (adapter()) {
        m_recorder = std::make_unique<Recorder>(
            *adapter(), findKind(m_address.kind).value(), [updates = m_updates](const RecordingState &state) {
                updates->post([&](SessionUpdate &update) { update.recording = state; });
            });
    }
    return true;
}

void SessionWorker::openDetectedDevice()
{
    if (m_isClosing || m_address.kind != autoKind || !m_source->status().isConnected())
        return;
    m_address = m_source->source();
    if (open())
        start();
}

void SessionWorker::close(const Completion &done)
{
    m_isClosing = true;
    // Queued, because the source cannot be destroyed from inside its own call.
    const Completion release = [this, done](const Result<Outcome> &result) {
        QMetaObject::invokeMethod(
            this,
            [this, done, result] {
                m_recorder.reset();
                m_pipeline.reset();
                m_view.reset();
                m_source.reset();
                done(result);
            },
            Qt::QueuedConnection);
    };
    if (m_source)
        m_source->stop(release);
    else
        release(Outcome());
}

void SessionWorker::setPlacement(Placement placement)
{
    if (!m_source)
        return;
    m_pipeline->setPlacement(placement);
    clearMap();
    m_source->readAgain();
}

void SessionWorker::clearMap()
{
    if (m_pipeline)
        m_pipeline->post([view = m_view.get()] { view->clearMap(); });
}

void SessionWorker::afterUpdate(const std::function<void()> &call)
{
    if (m_pipeline)
        m_pipeline->post(call);
    else
        call();
}

} // namespace lidarscope
