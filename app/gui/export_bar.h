#pragma once

#include "app/pipeline/export/export_job.h"
#include "app/workspace/session_update.h"
#include "widgets/style/notice.h"

class QProgressBar;
class QTabWidget;

namespace lidarscope {

class Session;

/// Exports what one tab has, and shows the progress and the outcome.
class ExportBar : public Notice
{
    Q_OBJECT

public:
    /// `views` holds the tab's views. It and the session must outlive the bar.
    ExportBar(const Session &session, QTabWidget &views);

    void askToExport();
    void askToSaveView();
    bool isBusy() const { return m_job != nullptr; }

private:
    void remember(const SessionUpdate &update);
    bool isFile() const { return !m_source.isLive(); }
    bool offers(const ExportFormat &format) const;
    QString suggestedName() const;
    void exportTo(const QString &path);
    void saveViewTo(const QString &path);
    void showButtons();

    const Session *m_session;
    QTabWidget *m_views;
    QProgressBar *m_progress;
    QPushButton *m_cancel;
    QWidget *m_dismiss = nullptr;
    Source m_source;
    ShownData m_shown;
    std::unique_ptr<ExportJob> m_job;
};

} // namespace lidarscope
