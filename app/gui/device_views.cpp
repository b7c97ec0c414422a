#include "app/gui/device_views.h"

#include "app/workspace/session.h"
#include "widgets/cloud/cloud_view.h"
#include "widgets/images/image_view.h"
#include "widgets/plots/reading_plot.h"
#include "widgets/scan/scan_view.h"

namespace lidarscope {

DeviceViews::DeviceViews(Session &session, RendererKind renderer) : m_session(&session), m_renderer(renderer)
{
    setObjectName(u"views"_s);
    setTabBarAutoHide(true);
}

void DeviceViews::addViews(const ViewSet &views)
{
    if (views.cloud) {
        m_cloud = new CloudView(m_renderer);
        connect(m_cloud, &CloudView::placementChosen, m_session, &Session::setPlacement);
        connect(m_cloud, &CloudView::clearRequested, m_session, &Session::clearMap);
        connect(m_cloud, &CloudView::pointClicked, this, &DeviceViews::pointClicked);
        if (views.flatMap)
            m_cloud->lookDown();
        addTab(m_cloud, views.flatMap ? tr("Map") : tr("3D map"));
    }
    if (views.scan) {
        m_scan = new ScanView;
        connect(m_scan, &ScanView::pointClicked, this, &DeviceViews::pointClicked);
        addTab(m_scan, tr("2D scan"));
    }
    if (views.images) {
        m_images = new ImageView;
        addTab(m_images, tr("Cameras"));
    }
    if (views.plots) {
        m_plots = new ReadingPlot;
        addTab(m_plots, tr("Plots"));
    }
}

void DeviceViews::present(const SessionUpdate &update)
{
    // The kind of a file is known only once the session has looked into it.
    if (count() == 0 && update.state)
        addViews(update.state->views);
    if (m_scan && !update.scans.empty())
        m_scan->setScans(update.scans);
    if (m_cloud && update.map)
        m_cloud->setMap(*update.map);
    if (m_cloud && update.state)
        m_cloud->setMarkers(update.state->status.markers);
    if (m_images) {
        for (const ImagePtr &image : update.images)
            m_images->addImage(image);
    }
    if (m_plots) {
        for (const auto &[time, values] : update.readings)
            m_plots->addReadings(time, values);
    }
}

} // namespace lidarscope
