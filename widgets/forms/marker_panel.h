#pragma once

#include "protocols/model/controls.h"
#include "protocols/model/device_status.h"

#include <QWidget>

class QVBoxLayout;
class QTreeWidget;

namespace lidarscope {

/// The named places that a device keeps, with the actions that add and change them.
class MarkerPanel : public QWidget
{
    Q_OBJECT

public:
    MarkerPanel();

    void present(const QList<Marker> &markers, const QList<Action> &actions);
    bool isOffered() const { return !m_actions.isEmpty(); }

signals:
    /// `given` names the chosen marker, if the action takes one.
    void actionRequested(const QString &key, const lidarscope::Values &given);

private:
    QString chosenKey() const;
    void listMarkers();
    void makeButtons();

    QList<Marker> m_markers;
    QList<Action> m_actions;
    QTreeWidget *m_list;
    QVBoxLayout *m_buttons;
};

} // namespace lidarscope
