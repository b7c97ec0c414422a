#pragma once

#include "app/workspace/session_update.h"
#include "protocols/devices/common/device_kind.h"
#include "widgets/cloud/renderer.h"

#include <QTabWidget>

namespace lidarscope {

class CloudView;
class ImageView;
class ReadingPlot;
class ScanView;
class Session;

/// The views that a kind of device has.
class DeviceViews : public QTabWidget
{
    Q_OBJECT

public:
    DeviceViews(Session &session, RendererKind renderer);

    void present(const SessionUpdate &update);

signals:
    void pointClicked(const lidarscope::PointOrigin &origin);

private:
    void addViews(const ViewSet &views);

    Session *m_session;
    RendererKind m_renderer;
    ScanView *m_scan = nullptr;
    CloudView *m_cloud = nullptr;
    ImageView *m_images = nullptr;
    ReadingPlot *m_plots = nullptr;
};

} // namespace lidarscope
