#pragma once

#include "protocols/model/wifi_setup.h"

#include <QWidget>

class QLineEdit;
class QPushButton;
class QTabWidget;

namespace lidarscope {

class WifiTable;

/// The second step: which network. It also shows the saved ones, and the scanner's status.
class NetworkPage : public QWidget
{
    Q_OBJECT

public:
    NetworkPage();

    void present(const WifiState &state, bool scanning);
    /// Whether the tab for a new network is in front, and has a name in it.
    bool isReadyToJoin() const;
    WifiCredentials credentials() const;
    void clearPassword();
    void focusPassword();

signals:
    void choiceChanged();
    void refreshWanted();
    void selectWanted(const lidarscope::SavedNetwork &network);
    void forgetWanted(const lidarscope::SavedNetwork &network);
    void saveWanted();

private:
    QWidget *makeJoinTab();
    QWidget *makeSavedTab();
    void takeChosenNetwork();
    void enableSavedButtons();

    QTabWidget *m_tabs;
    WifiTable *m_networkTable;
    WifiTable *m_savedTable;
    WifiTable *m_statusTable;
    QLineEdit *m_ssid;
    QLineEdit *m_password;
    QPushButton *m_refresh;
    QPushButton *m_select;
    QPushButton *m_forget;
    QList<WifiNetwork> m_networks;
    QList<SavedNetwork> m_saved;
};

} // namespace lidarscope
