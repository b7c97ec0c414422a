#pragma once

#include "app/pipeline/export/export_sink.h"
#include "protocols/model/map_snapshot.h"

#include <QThread>

namespace lidarscope {

/// What a tab has on show.
struct ShownData
{
    ViewSet views;
    MapSnapshot map;
    ScanPtr scan;
    QMap<QString, ImagePtr> images;
};

/// One export, on a thread of its own. Its signals arrive on the caller's thread.
class ExportJob : public QObject
{
    Q_OBJECT

public:
    /// Reads the whole of an identified file again.
    ExportJob(const Source &file, const ExportPlan &plan);
    ExportJob(const ShownData &shown, const ExportPlan &plan);
    /// Cancels, and waits for the thread.
    ~ExportJob() override;

    /// No file appears, unless it was complete already.
    void cancel() { m_thread->requestInterruption(); }
    /// Only after `finished`. An outcome that is not `confirmed` means that the job was cancelled.
    const Result<Outcome> &result() const { return m_result; }

signals:
    void progressed(int percent);
    void finished();

private:
    void start(std::function<Result<Outcome>()> work);
    Result<Outcome> exportFile(const Source &file, const ExportPlan &plan);
    Result<Outcome> exportShown(const ShownData &shown, const ExportPlan &plan);
    void report(int percent);

    std::unique_ptr<QThread> m_thread;
    Result<Outcome> m_result;
    int m_percent = -1;
};

} // namespace lidarscope
