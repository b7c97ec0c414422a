#include "app/workspace/port_detection.h"

#include "app/pipeline/open_source.h"
#include "protocols/devices/detector.h"

#include <QEventLoop>

namespace lidarscope {

PortDetection::PortDetection(const QString &path) : m_thread(QThread::create([this, path] { detect(path); }))
{
    m_thread->setObjectName(u"detection"_s);
    m_thread->start();
}

PortDetection::~PortDetection()
{
    m_thread->quit();
    m_thread->wait();
}

/// Runs on the thread.
void PortDetection::detect(const QString &path)
{
    const auto result = openDevice({autoKind, Transport::Serial, path}).and_then([](const auto &detector) {
        Result<Source> found = failure(Error());
        QEventLoop loop;
        detector->connectToDevice([&](const Result<Outcome> &outcome) {
            found = outcome.map([&](const Outcome &) { return detector->source(); });
            loop.quit();
        });
        loop.exec();
        return found;
    });
    QMetaObject::invokeMethod(this, [this, result] { emit finished(result); });
}

} // namespace lidarscope
