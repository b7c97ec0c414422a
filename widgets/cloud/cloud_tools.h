#pragma once

#include "widgets/cloud/scene/camera.h"

#include <QHash>
#include <QWidget>

class QLabel;

namespace lidarscope {

class CameraControl;

/// The bar above the 3D view.
class CloudTools : public QWidget
{
    Q_OBJECT

public:
    explicit CloudTools(CameraControl &control);

    /// Keys come this way because Qt 3D's window is outside the reach of a widget's shortcuts.
    bool triggerByKey(int key) const;
    /// Following the sensor and starting afresh make no sense for every source.
    void offer(bool hasPose, bool isGrowing);
    void setReadout(const QString &text);

    QAction *const ruler;
    QAction *const slice;
    QAction *const lighting;

signals:
    void clearRequested();

private:
    QAction *makeViewMenu(CameraControl &control);

    QAction *m_follow = nullptr;
    QAction *m_clear = nullptr;
    QLabel *m_readout;
    QHash<int, QAction *> m_byKey;
};

} // namespace lidarscope
