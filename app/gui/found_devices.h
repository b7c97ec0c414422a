#pragma once

#include "protocols/model/source.h"

#include <QWidget>

class QLabel;
class QTreeWidget;

namespace lidarscope {

class ServiceBrowser;

/// The devices that announce themselves on the network. It browses only while it is on show.
class FoundDevices : public QWidget
{
    Q_OBJECT

public:
    /// `browser` must outlive it.
    explicit FoundDevices(ServiceBrowser &browser);

signals:
    void picked(const lidarscope::Source &source);
    /// The picked one is to be opened at once.
    void confirmed();

protected:
    void showEvent(QShowEvent *) override;
    void hideEvent(QHideEvent *) override;

private:
    void list();

    ServiceBrowser *m_browser;
    QTreeWidget *m_list;
    QLabel *m_state;
    QList<Source> m_sources;
};

} // namespace lidarscope
