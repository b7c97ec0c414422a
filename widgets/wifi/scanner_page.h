#pragma once

#include "protocols/model/wifi_setup.h"

#include <QWidget>

class QPushButton;

namespace lidarscope {

class WifiTable;

/// The first step: which scanner.
class ScannerPage : public QWidget
{
    Q_OBJECT

public:
    ScannerPage();

    void present(const QList<NearbyDevice> &nearby, bool searching);
    /// Empty if none is chosen.
    QString chosenName() const;

signals:
    void choiceChanged();
    void choiceConfirmed();
    void searchWanted();

private:
    WifiTable *m_table;
    QPushButton *m_search;
    QList<NearbyDevice> m_nearby;
};

} // namespace lidarscope
