#pragma once

#include "protocols/model/controls.h"

#include <QPushButton>

class QVBoxLayout;

namespace lidarscope {

/// A button that carries the label, help and state of an action.
QPushButton *actionButton(const Action &action);

/// A button for each of a device's everyday actions, and a menu of the rest.
class ActionPanel : public QWidget
{
    Q_OBJECT

public:
    ActionPanel();

    void setActions(const QList<Action> &actions);

signals:
    void actionRequested(const QString &key);

private:
    QList<Action> m_actions;
    QVBoxLayout *m_column;
};

} // namespace lidarscope
