#pragma once

#include <QObject>

class QAction;
class QMenu;
class QSettings;
class QSplitter;

namespace lidarscope {

class DeviceTab;

/// Which panels are on show and how large they are. All tabs share it, and it is remembered.
class PanelLayout : public QObject
{
    Q_OBJECT

public:
    /// Adds its actions to `menu`. `settings` must outlive it.
    PanelLayout(QSettings &settings, QMenu &menu);

    void adopt(DeviceTab &tab);

signals:
    void panelsToggled();
    void splitterMoved(const QSplitter *moved);
    void resetRequested();

private:
    QAction *addToggle(QMenu &menu, const QString &key, const QString &text, QKeyCombination keys);
    void adopt(QSplitter &splitter);

    QSettings *m_settings;
    QAction *m_sidePanel;
    QAction *m_inspector;
};

} // namespace lidarscope
