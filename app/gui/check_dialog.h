#pragma once

#include "app/analysis/check/report.h"

#include <QDialog>
#include <QFutureWatcher>

class QLabel;
class QProgressBar;
class QSpinBox;
class QTextBrowser;

namespace lidarscope {

class DeviceTab;
class Notice;

/// Runs the commissioning check on one tab's device, shows the report and saves it.
class CheckDialog : public QDialog
{
    Q_OBJECT

public:
    /// Brings up the tab's dialog. It is not modal, so that several devices can be checked at once.
    static void showFor(DeviceTab &tab);

private:
    explicit CheckDialog(DeviceTab &tab);
    QWidget *makeOptions();
    QLayout *makeButtons();
    void setProfilePath(const QString &path);
    void start();
    void showProgress(int percent);
    void showResult();
    void showRunning(bool isRunning);
    void askToSave(const QString &typeName, const QString &extension, QByteArray (*encode)(const CheckReport &));

    DeviceTab *m_tab;
    QString m_profilePath;
    QFutureWatcher<Result<CheckReport>> m_watcher;
    std::optional<CheckReport> m_report;

    QSpinBox *m_seconds;
    QLabel *m_profileName;
    QPushButton *m_clearProfile;
    QWidget *m_options;
    Notice *m_notice;
    QProgressBar *m_progress;
    QTextBrowser *m_page;
    QPushButton *m_start;
    QPushButton *m_cancel;
    QPushButton *m_saveHtml;
    QPushButton *m_savePdf;
};

} // namespace lidarscope
